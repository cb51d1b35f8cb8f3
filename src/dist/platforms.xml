<!-- Cuts the archive for all platforms down to one for each, and adds Java to that of the building platform. -->
<project name="platforms" default="all">
  <condition property="os" value="darwin"><os family="mac"/></condition>
  <condition property="os" value="win32" else="linux"><os family="windows"/></condition>
  <condition property="architecture" value="aarch64" else="x86-64"><os arch="aarch64"/></condition>

  <macrodef name="archive">
    <attribute name="platform"/>
    <attribute name="suffix" default=""/>
    <attribute name="compress" default="false"/>
    <element name="more" optional="true" implicit="true"/>
    <sequential>
      <delete file="${target}/${name}-@{platform}@{suffix}.zip"/>
      <zip destfile="${target}/${name}-@{platform}@{suffix}.zip" compress="@{compress}" level="1">
        <zipfileset src="${target}/${name}.zip" excludes="*/lib/ortools-linux-*,*/lib/ortools-darwin-*,*/lib/ortools-win32-*"/>
        <zipfileset src="${target}/${name}.zip" includes="*/lib/ortools-@{platform}-*"/>
        <more/>
      </zip>
    </sequential>
  </macrodef>

  <target name="all">
    <archive platform="linux-x86-64"/>
    <archive platform="linux-aarch64"/>
    <archive platform="darwin-x86-64"/>
    <archive platform="darwin-aarch64"/>
    <archive platform="win32-x86-64"/>

    <delete dir="${target}/jlink"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--no-header-files --no-man-pages --strip-java-debug-attributes --add-modules"/>
      <arg value="java.compiler,java.desktop,java.logging,java.management,java.naming,java.sql,java.xml.crypto,jdk.charsets,jdk.httpserver,jdk.unsupported,jdk.zipfs"/>
      <arg value="--output"/>
      <arg file="${target}/jlink"/>
    </exec>
    <archive platform="${os}-${architecture}" suffix="-with-java" compress="true">
      <zipfileset dir="${target}/jlink" prefix="${name}/runtime" includes="bin/**,lib/jspawnhelper" filemode="755"/>
      <zipfileset dir="${target}/jlink" prefix="${name}/runtime" excludes="bin/**,lib/jspawnhelper"/>
    </archive>
  </target>
</project>
