<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.locus</groupId>
    <artifactId>locus-parent</artifactId>
    <version>1</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>locus-workbench</artifactId>
  <version>${revision}</version>
  <description>The Locus facade, configuration, plugin loading, experiments and reports.</description>

  <properties>
    <revision>${applications.version}</revision>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-la-ejml</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
