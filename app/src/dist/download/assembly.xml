<?xml version="1.0" encoding="UTF-8"?>
<!-- The download for people with no Java. runtime.xml makes its runtime, and sets the download.* properties. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>download</id>
  <formats>
    <format>${download.format}</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>src/dist/contents.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>src/dist/download/${download.opener}</source>
      <destName>Open winrate.${download.opener.ending}</destName>
      <fileMode>0755</fileMode>
      <lineEnding>${download.opener.lineEnding}</lineEnding>
    </file>
    <file>
      <source>src/dist/download/RUNTIME.txt</source>
      <outputDirectory>licenses</outputDirectory>
      <fileMode>0644</fileMode>
      <filtered>true</filtered>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/download/runtime</directory>
      <outputDirectory>runtime</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
      <excludes>
        <exclude>bin/**</exclude>
        <exclude>lib/jspawnhelper</exclude>
      </excludes>
    </fileSet>
    <!-- Java starts other programs, such as the browser, through jspawnhelper. -->
    <fileSet>
      <directory>${project.build.directory}/download/runtime</directory>
      <outputDirectory>runtime</outputDirectory>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
      <includes>
        <include>bin/**</include>
        <include>lib/jspawnhelper</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
