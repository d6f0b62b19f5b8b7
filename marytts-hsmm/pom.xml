<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>marytts.plugins</groupId>
    <artifactId>marytts-ptbr-vi</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>marytts-hsmm</artifactId>
  <description>The HSMM run time: context labels, trees, parameter generation and the vocoder.</description>

  <dependencies>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-lang-common</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
