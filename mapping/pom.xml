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
  <artifactId>bibmodels-mapping</artifactId>
  <description>The mapping API and the mappings between all the models.</description>

  <properties>
    <module.name>org.bibmodels.mapping</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bibmodels</groupId>
      <artifactId>bibmodels-bibframe</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bibmodels</groupId>
      <artifactId>bibmodels-rda</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bibmodels</groupId>
      <artifactId>bibmodels-frbr</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bibmodels</groupId>
      <artifactId>bibmodels-edm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bibmodels</groupId>
      <artifactId>bibmodels-dc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bibmodels</groupId>
      <artifactId>bibmodels-schemaorg</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.immutables</groupId>
      <artifactId>value-annotations</artifactId>
    </dependency>
  </dependencies>
</project>
