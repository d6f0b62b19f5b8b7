<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>marytts.plugins</groupId>
    <artifactId>marytts-ptbr-vi</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>marytts-cli</artifactId>
  <description>The commands and the server.</description>

  <dependencies>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-voicebuilder</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-voice-ptbr-hsmm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-voice-vi-hsmm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal</artifactId>
      <version>3.29.0</version>
    </dependency>
    <!-- The host's import tools, for voice-import. Its own dependencies do not resolve. -->
    <dependency>
      <groupId>de.dfki.mary</groupId>
      <artifactId>marytts-builder</artifactId>
      <version>${marytts.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>marytts-cli</finalName>
    <plugins>
      <!-- The launcher runs this jar and lib/, and takes the jar's age as that of the build. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>launcher-libraries</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
