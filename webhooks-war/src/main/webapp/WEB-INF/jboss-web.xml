<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps the console's sign-in off the API. The server's configure.cli defines the domain. -->
<jboss-web xmlns="http://www.jboss.com/xml/ns/javaee">
  <security-domain>api</security-domain>
</jboss-web>
