<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>marytts.plugins</groupId>
    <artifactId>marytts-ptbr-vi</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>marytts-lang-es</artifactId>
  <description>Castilian Spanish text analysis.</description>

  <dependencies>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-lang-common</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../allophones</directory>
        <includes>
          <include>allophones.es_ES.xml</include>
        </includes>
        <targetPath>marytts/language/es</targetPath>
      </resource>
      <resource>
        <directory>../lexicon/es_ES</directory>
        <targetPath>marytts/language/es/internal/lexicon</targetPath>
      </resource>
    </resources>
  </build>
</project>
