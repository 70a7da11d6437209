<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.amalgamcad</groupId>
    <artifactId>amalgam</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>amalgam-dsl</artifactId>
  <description>The words and builders of the script language; it brings the whole Java library</description>

  <dependencies>
    <dependency>
      <groupId>org.amalgamcad</groupId>
      <artifactId>amalgam-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.groovy</groupId>
      <artifactId>groovy</artifactId>
      <version>${groovy.version}</version>
    </dependency>
  </dependencies>
</project>
