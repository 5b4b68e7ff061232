<project default="archive" basedir="../..">
  <property name="folder" location="target/archive"/>
  <property name="home" location="${folder}/clausecheck-${project.version}"/>
  <condition property="windows"><os family="windows"/></condition>
  <condition property="system" value="macos" else="linux"><os family="mac"/></condition>

  <target name="lay-out">
    <delete dir="${folder}"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg value="--add-modules"/>
      <!-- jdk.compiler serves a firm's own rules; jdk.charsets the code pages of spreadsheets. -->
      <arg value="java.desktop,java.instrument,java.logging,java.management,java.naming,java.rmi,java.scripting,java.security.jgss,java.sql,java.xml,jdk.charsets,jdk.compiler,jdk.crypto.ec,jdk.management,jdk.naming.dns,jdk.net,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
      <arg line="--strip-debug --no-header-files --no-man-pages --output"/>
      <arg value="${home}/runtime"/>
    </exec>
    <exec executable="${home}/runtime/bin/java" failonerror="true">
      <arg value="-Xshare:dump"/>
    </exec>
    <copy file="target/clausecheck.jar" todir="${home}/lib"/>
    <copy todir="${home}">
      <fileset dir="." includes="README.md LICENSE* NOTICE* docs/**" excludes="**/target/**"/>
    </copy>
    <copy todir="${home}/worked-examples">
      <fileset dir="src/main/resources/clausecheck/worked-examples"/>
    </copy>
  </target>

  <target name="zip" if="windows">
    <fixcrlf srcdir="src/archive" includes="clausecheck.cmd" destdir="${home}/bin" eol="crlf"/>
    <zip destfile="target/clausecheck-${project.version}-windows-${os.arch}.zip" basedir="${folder}"/>
  </target>

  <target name="tar" unless="windows">
    <copy file="src/archive/clausecheck" todir="${home}/bin"/>
    <tar destfile="target/clausecheck-${project.version}-${system}-${os.arch}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${folder}" excludes="**/bin/* **/jspawnhelper"/>
      <tarfileset dir="${folder}" includes="**/bin/* **/jspawnhelper" filemode="755"/>
    </tar>
  </target>

  <target name="archive" depends="lay-out, zip, tar">
    <checksum algorithm="SHA-256" fileext=".sha256" format="MD5SUM" forceOverwrite="true">
      <fileset dir="target" includes="clausecheck-*.tar.gz clausecheck-*.zip"/>
    </checksum>
  </target>
</project>
