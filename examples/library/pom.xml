<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own that uses the installed libraries. Run "mvn install" in winrate first, then "mvn compile exec:java",
     or "mvn test" for a test that passes only most of the time. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>honest-win-rate</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <junit.version>5.14.4</junit.version>
    <exec.mainClass>example.HonestWinRate</exec.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.winrate</groupId>
      <artifactId>winrate-core</artifactId>
      <version>0.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.winrate</groupId>
      <artifactId>winrate-records</artifactId>
      <version>0.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.winrate</groupId>
      <artifactId>winrate-junit</artifactId>
      <version>0.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
      </plugin>
    </plugins>
  </build>
</project>
