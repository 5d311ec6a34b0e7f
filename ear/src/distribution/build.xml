<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the two archives. They are not compressed, because they hold little but jars. -->
<project name="distribution" default="archives">
  <dirname property="here" file="${ant.file.distribution}"/>
  <property name="checkout" location="${here}/../../.."/>
  <property name="target" location="${project.build.directory}"/>
  <property name="whole" value="tillhouse-${project.version}"/>
  <property name="bare" value="tillhouse-ear-${project.version}"/>

  <!-- The build that ./tillhouse runs for itself has no use for them. -->
  <condition property="unwanted">
    <and>
      <isset property="quick"/>
      <isset property="skipTests"/>
    </and>
  </condition>

  <target name="archives" unless="unwanted">
    <tar destfile="${target}/${whole}.tar" longfile="posix">
      <tarfileset prefix="${whole}" file="${checkout}/tillhouse" filemode="755"/>
      <tarfileset prefix="${whole}" dir="${checkout}" includes="README.md LICENSE .env.example docs/* examples/**"/>
      <tarfileset prefix="${whole}/lib" file="${target}/tillhouse.ear"/>
      <tarfileset prefix="${whole}/lib" file="${checkout}/server/launcher/target/tillhouse-launcher.jar"/>
      <tarfileset prefix="${whole}/lib" file="${checkout}/sandbox/target/tillhouse-sandbox.jar"/>
      <tarfileset prefix="${whole}/lib" file="${checkout}/ear/src/server/jvm.options"/>
      <tarfileset prefix="${whole}/lib/wildfly" dir="${target}/wildfly">
        <include name="jboss-modules.jar"/>
        <include name="modules/**"/>
        <include name="bin/product.conf"/>
        <include name="standalone/configuration/standalone.xml"/>
        <include name="standalone/configuration/*.properties"/>
        <include name="LICENSE.txt"/>
        <include name="copyright.txt"/>
        <include name="docs/licenses/**"/>
      </tarfileset>
    </tar>

    <tar destfile="${target}/${bare}.tar" longfile="posix">
      <tarfileset prefix="${bare}" file="${target}/tillhouse.ear"/>
      <tarfileset prefix="${bare}" file="${checkout}/ear/src/server/configure.cli"/>
      <tarfileset prefix="${bare}" dir="${target}/wildfly" includes="modules/org/postgresql/**"/>
      <tarfileset prefix="${bare}" dir="${checkout}" includes="README.md LICENSE docs/* examples/nginx.conf"/>
    </tar>
  </target>
</project>
