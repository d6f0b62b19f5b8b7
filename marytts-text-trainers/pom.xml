<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>marytts.plugins</groupId>
    <artifactId>marytts-ptbr-vi</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>marytts-text-trainers</artifactId>
  <description>Trains the models of the text front ends. Not shipped.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-lang-ptbr</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-lang-vi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>marytts.plugins</groupId>
      <artifactId>marytts-lang-es</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- mvn -q compile -pl marytts-text-trainers -am -Dtrain=all -->
    <profile>
      <id>train</id>
      <activation>
        <property>
          <name>train</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${maven.multiModuleProjectDirectory}</workingDirectory>
                  <arguments>
                    <argument>-Dshared.dir=${shared.dir}</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>marytts.trainers.Train</argument>
                    <argument>${train}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
