# All that the tests add to the server's configuration: the port that Arquillian deploys through,
# and the HTTP port, which the launcher would open.
wildfly-configuration:
  core-service:
    management:
      management-interface:
        http-interface:
          socket-binding: management-http
          http-authentication-factory: management-http-authentication
          http-upgrade:
            enabled: true
            sasl-authentication-factory: management-sasl-authentication
  subsystem:
    jmx:
      remoting-connector:
        jmx:
          use-management-endpoint: true
    undertow:
      server:
        default-server:
          http-listener:
            default:
              enabled: true
