<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bibmodels</groupId>
    <artifactId>bibmodels-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bibmodels-dc</artifactId>
  <description>Typed Dublin Core with BIBO, and its oai_dc files.</description>

  <properties>
    <module.name>org.bibmodels.dc</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bibmodels</groupId>
      <artifactId>bibmodels-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>org.bibmodels.codegen.Codegen</mainClass>
              <includePluginDependencies>true</includePluginDependencies>
              <includeProjectDependencies>false</includeProjectDependencies>
              <arguments>
                <argument>generate</argument>
                <argument>${basedir}/src/main/resources/org/bibmodels/dc/dc.properties</argument>
                <argument>${project.build.directory}/generated-sources/model</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/model</sourceRoot>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.bibmodels</groupId>
            <artifactId>bibmodels-codegen</artifactId>
            <version>${project.version}</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
