<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>marytts.plugins</groupId>
    <artifactId>marytts-ptbr-vi</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>marytts-voicebuilder</artifactId>
  <description>Trains, evaluates and packages voices.</description>

  <dependencies>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-hsmm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-psola</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jflac</groupId>
      <artifactId>jflac-codec</artifactId>
      <version>1.5.2</version>
    </dependency>
    <!-- Draws the report's charts in the browser. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
    </dependency>
    <dependency>
      <groupId>de.dfki.mary</groupId>
      <artifactId>marytts-builder</artifactId>
      <version>${marytts.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-voice-ptbr-hsmm</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-voice-vi-hsmm</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
