<?xml version="1.0" encoding="UTF-8"?>
<!-- Unpacks and configures WildFly. Maven runs this, and supplies the paths of the artifacts. -->
<project name="server" default="server">
  <dirname property="source" file="${ant.file.server}"/>
  <property name="home" location="${project.build.directory}/wildfly"/>

  <uptodate property="configured" targetfile="${home}/.configured">
    <srcfiles dir="${source}/../../.." includes="pom.xml ear/pom.xml ear/src/server/** server/*-driver/src/main/**"/>
  </uptodate>

  <macrodef name="cli">
    <attribute name="script"/>
    <sequential>
      <java jar="${home}/jboss-modules.jar" fork="true" output="${home}/configure.log" resultproperty="@{script}.status">
        <jvmarg value="@${source}/jvm.options"/>
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <env key="JBOSS_HOME" value="${home}"/>
        <arg value="-mp"/>
        <arg value="${home}/modules"/>
        <arg value="org.jboss.as.cli"/>
        <arg value="--echo-command"/>
        <arg value="--file=${source}/@{script}"/>
      </java>
      <fail message="@{script} failed: see ${home}/configure.log">
        <condition>
          <isfailure code="${@{script}.status}"/>
        </condition>
      </fail>
    </sequential>
  </macrodef>

  <target name="server" unless="configured">
    <delete dir="${home}"/>
    <unzip src="${org.wildfly:wildfly-dist:zip}" dest="${home}">
      <cutdirsmapper dirs="1"/>
    </unzip>
    <copy todir="${home}">
      <fileset dir="${source}" includes="modules/**"/>
    </copy>
    <copy file="${com.h2database:h2:jar}" tofile="${home}/modules/org/h2/main/h2.jar"/>
    <copy file="${io.tillhouse:h2-driver:jar}" tofile="${home}/modules/org/h2/main/tillhouse-h2-driver.jar"/>
    <copy file="${org.postgresql:postgresql:jar}" tofile="${home}/modules/org/postgresql/main/postgresql.jar"/>
    <copy file="${io.tillhouse:postgresql-driver:jar}" tofile="${home}/modules/org/postgresql/main/tillhouse-postgresql-driver.jar"/>

    <cli script="configure.cli"/>
    <cli script="bundle.cli"/>

    <copy file="${source}/logging.properties" todir="${home}/standalone/configuration" overwrite="true"/>
    <touch file="${home}/.configured"/>
  </target>
</project>
