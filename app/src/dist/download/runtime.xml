<?xml version="1.0" encoding="UTF-8"?>
<!-- An Ant script that makes the download's Java runtime, with jlink from the JDK that runs Maven.
     It leaves the runtime in target/download, beside download.properties, which tells assembly.xml what to make.
     Not every JDK can make a runtime. The download is then skipped with a warning, and the build goes on. -->
<project name="runtime" default="describe" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <!-- jdk.charsets has the rarer encodings of input files, and apfloat asks java.management for the size of the heap.
       Charts are written as SVG without java.desktop or any font, and no output depends on jdk.localedata. -->
  <property name="modules" value="java.base,java.management,java.xml,jdk.charsets,jdk.httpserver"/>
  <property name="folder" location="${project.build.directory}/download"/>
  <property environment="env"/>

  <condition property="system" value="windows"><os family="windows"/></condition>
  <condition property="system" value="macos"><os family="mac"/></condition>
  <condition property="system" value="linux" else="${os.name}"><os name="linux"/></condition>
  <condition property="processor" value="x64" else="${os.arch}">
    <or><os arch="amd64"/><os arch="x86_64"/></or>
  </condition>
  <condition property="format" value="zip" else="tar.gz"><os family="windows"/></condition>
  <property name="name" value="winrate-${project.version}-${system}-${processor}"/>

  <!-- The script that opens the page, and the ending that makes it run on a double click. -->
  <condition property="opener" value="open-page.cmd" else="open-page.sh"><os family="windows"/></condition>
  <condition property="line.ending" value="crlf" else="lf"><os family="windows"/></condition>
  <condition property="ending" value="cmd"><os family="windows"/></condition>
  <condition property="ending" value="command" else="sh"><os family="mac"/></condition>

  <!-- Some Linux JDKs keep hundreds of megabytes of native debug symbols, which jlink can only remove with objcopy. -->
  <condition property="strip" value="--strip-debug" else="--strip-java-debug-attributes">
    <available file="objcopy" filepath="${env.PATH}"/>
  </condition>

  <target name="link" unless="${assembly.skipAssembly}">
    <delete dir="${folder}"/>
    <delete file="${project.build.directory}/${name}.${format}"/>
    <exec executable="${java.home}/bin/jlink" failifexecutionfails="false" resultproperty="status" outputproperty="reason">
      <arg line="--add-modules ${modules} ${strip} --no-header-files --no-man-pages --output"/>
      <arg file="${folder}/runtime"/>
    </exec>
    <condition property="linked"><equals arg1="${status}" arg2="0"/></condition>
    <property name="reason" value=""/>
    <echo level="warning" unless:set="linked">Skipping ${name}.${format}, the download with its own Java. The rest of the build is not affected.
The JDK at ${java.home} could not make a runtime. It needs jlink and the jmods folder, which some systems put in a package of their own.
${reason}</echo>
  </target>

  <!-- A JDK comes with a class-data archive that speeds up every start, and jlink in Java 17 leaves it out.
       Only G1 can archive objects as well as classes. With a small heap, the archive suits a machine of any size. -->
  <target name="archive-classes" depends="link" if="linked">
    <exec executable="${folder}/runtime/bin/java" failonerror="true">
      <arg line="-Xshare:dump -XX:+UseG1GC -Xms128m -Xmx128m -Xlog:disable -Xlog:all=error"/>
    </exec>
  </target>

  <target name="describe" depends="archive-classes">
    <condition property="skipped" value="false" else="true"><isset property="linked"/></condition>
    <echo file="${folder}/download.properties">
download.skipped=${skipped}
download.name=${name}
download.format=${format}
download.opener=${opener}
download.opener.ending=${ending}
download.opener.lineEnding=${line.ending}
</echo>
  </target>
</project>
