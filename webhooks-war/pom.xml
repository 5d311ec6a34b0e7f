<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tillhouse</groupId>
    <artifactId>tillhouse</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>webhooks-war</artifactId>
  <packaging>war</packaging>
  <description>The app's API and the providers' webhook endpoints.</description>

  <dependencies>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.microprofile.openapi</groupId>
      <artifactId>microprofile-openapi-api</artifactId>
    </dependency>
    <!-- The scanner's index of classes, which only the build sees. -->
    <dependency>
      <groupId>io.smallrye</groupId>
      <artifactId>jandex</artifactId>
      <version>3.5.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>swagger-ui</artifactId>
      <version>5.25.3</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.tillhouse</groupId>
      <artifactId>http</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.tillhouse</groupId>
      <artifactId>catalog-ejb</artifactId>
      <version>${project.version}</version>
      <type>ejb</type>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Writes the document that GET /openapi.json serves. -->
      <plugin>
        <groupId>io.smallrye</groupId>
        <artifactId>smallrye-open-api-maven-plugin</artifactId>
        <version>4.2.3</version>
        <configuration>
          <outputDirectory>${project.build.outputDirectory}/openapi</outputDirectory>
          <outputFileTypeFilter>JSON</outputFileTypeFilter>
          <infoTitle>Tillhouse</infoTitle>
          <infoVersion>${project.version}</infoVersion>
          <filter>io.tillhouse.api.openapi.Conventions</filter>
          <includeDependenciesScopes>provided</includeDependenciesScopes>
          <includeDependenciesTypes>ejb</includeDependenciesTypes>
          <operationIdStrategy>CLASS_METHOD</operationIdStrategy>
          <!--
            Not systemPropertyVariables: in a parallel build, Surefire puts back the system properties
            when another module's tests end, and the scan would lose these settings halfway.
          -->
          <configProperties>${project.basedir}/src/main/openapi/scanner.properties</configProperties>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate-schema</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
