<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tillhouse</groupId>
    <artifactId>tillhouse</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>ear</artifactId>
  <packaging>ear</packaging>
  <description>The EAR, the configured server, and tests of the deployed whole.</description>

  <dependencies>
    <dependency>
      <groupId>io.tillhouse</groupId>
      <artifactId>payments-ejb</artifactId>
      <version>${project.version}</version>
      <type>ejb</type>
    </dependency>
    <dependency>
      <groupId>io.tillhouse</groupId>
      <artifactId>catalog-ejb</artifactId>
      <version>${project.version}</version>
      <type>ejb</type>
    </dependency>
    <dependency>
      <groupId>io.tillhouse</groupId>
      <artifactId>webhooks-war</artifactId>
      <version>${project.version}</version>
      <type>war</type>
    </dependency>
    <dependency>
      <groupId>io.tillhouse</groupId>
      <artifactId>pages-war</artifactId>
      <version>${project.version}</version>
      <type>war</type>
    </dependency>

    <!-- The server and its drivers, for src/server/build.xml. -->
    <dependency>
      <groupId>org.wildfly</groupId>
      <artifactId>wildfly-dist</artifactId>
      <version>39.0.1.Final</version>
      <type>zip</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.h2database</groupId>
      <artifactId>h2</artifactId>
      <version>2.5.252</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <version>42.7.15</version>
      <scope>provided</scope>
    </dependency>

    <!-- Not in the EAR, but built before it: ./tillhouse runs them. -->
    <dependency>
      <groupId>io.tillhouse</groupId>
      <artifactId>launcher</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.tillhouse</groupId>
      <artifactId>sandbox</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>tillhouse</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-ear-plugin</artifactId>
        <configuration>
          <version>10</version>
          <applicationName>tillhouse</applicationName>
          <defaultLibBundleDir>lib</defaultLibBundleDir>
          <skinnyWars>true</skinnyWars>
          <!-- The plugin must know the type of even a dependency that it leaves out. -->
          <artifactTypeMappings>
            <artifactTypeMapping type="zip" mapping="jar"/>
          </artifactTypeMappings>
          <modules>
            <ejbModule>
              <groupId>io.tillhouse</groupId>
              <artifactId>payments-ejb</artifactId>
              <bundleFileName>payments-ejb.jar</bundleFileName>
            </ejbModule>
            <ejbModule>
              <groupId>io.tillhouse</groupId>
              <artifactId>catalog-ejb</artifactId>
              <bundleFileName>catalog-ejb.jar</bundleFileName>
            </ejbModule>
            <webModule>
              <groupId>io.tillhouse</groupId>
              <artifactId>webhooks-war</artifactId>
              <bundleFileName>webhooks-war.war</bundleFileName>
              <contextRoot>/api</contextRoot>
            </webModule>
            <webModule>
              <groupId>io.tillhouse</groupId>
              <artifactId>pages-war</artifactId>
              <bundleFileName>pages-war.war</bundleFileName>
              <contextRoot>/</contextRoot>
            </webModule>
          </modules>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>server</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/src/server/build.xml"/>
                <!-- The last step of a build. ./tillhouse builds again when a source is newer. -->
                <touch file="${project.build.directory}/built"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
