<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent, so that importing this manages nothing but bibmodels. -->
  <groupId>org.bibmodels</groupId>
  <artifactId>bibmodels-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>The versions of the bibmodels artifacts.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-bibframe</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-rda</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-frbr</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-edm</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-dc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-schemaorg</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-mapping</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-marc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-validation</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-codegen</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bibmodels</groupId>
        <artifactId>bibmodels-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- Lets spotless:apply run on the whole build. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
