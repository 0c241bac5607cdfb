<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.winrate</groupId>
    <artifactId>winrate-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>winrate-junit</artifactId>
  <description>Repeats a JUnit Jupiter test until it is clear whether it succeeds often enough.</description>

  <dependencies>
    <dependency>
      <groupId>org.winrate</groupId>
      <artifactId>winrate-core</artifactId>
    </dependency>
    <!-- The user's project brings its own version, 5 or 6. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
