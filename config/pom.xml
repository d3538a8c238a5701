<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.tombolo</groupId>
    <artifactId>tombolo</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tombolo-config</artifactId>
  <description>Every option, typed and defined once.</description>

  <dependencies>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <!-- The version that Flink brings. -->
      <version>2.6</version>
    </dependency>
  </dependencies>
</project>
