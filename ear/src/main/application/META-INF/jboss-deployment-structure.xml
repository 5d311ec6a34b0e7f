<?xml version="1.0" encoding="UTF-8"?>
<!-- The EAR brings the Jackson that Square's SDK needs, and reads and writes JSON itself. -->
<jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.3">
  <ear-exclusions-cascaded-to-subdeployments>true</ear-exclusions-cascaded-to-subdeployments>
  <deployment>
    <exclusions>
      <module name="com.fasterxml.jackson.core.jackson-annotations"/>
      <module name="com.fasterxml.jackson.core.jackson-core"/>
      <module name="com.fasterxml.jackson.core.jackson-databind"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jdk8"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jsr310"/>
      <module name="com.fasterxml.jackson.jakarta.jackson-jakarta-json-provider"/>
      <module name="org.jboss.resteasy.resteasy-jackson2-provider"/>
      <module name="org.jboss.resteasy.resteasy-json-binding-provider"/>
      <module name="org.jboss.resteasy.resteasy-json-p-provider"/>
    </exclusions>
    <!-- For the handlers in server/http. -->
    <dependencies>
      <module name="io.undertow.core"/>
      <module name="io.undertow.servlet"/>
      <module name="org.jboss.xnio"/>
    </dependencies>
  </deployment>
</jboss-deployment-structure>
