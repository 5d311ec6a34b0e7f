<?xml version="1.0" encoding="UTF-8"?>
<!-- Not the H2 that WildFly ships, so that a server upgrade cannot change the file format. -->
<module xmlns="urn:jboss:module:1.9" name="org.h2">
  <resources>
    <resource-root path="h2.jar"/>
    <resource-root path="tillhouse-h2-driver.jar"/>
  </resources>
  <dependencies>
    <module name="java.se"/>
  </dependencies>
</module>
