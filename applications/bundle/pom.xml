<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.locus</groupId>
    <artifactId>locus-parent</artifactId>
    <version>1</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>locus</artifactId>
  <version>${revision}</version>
  <description>The one dependency that brings the facade, the readers and every built-in plugin.</description>

  <properties>
    <revision>${applications.version}</revision>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-workbench</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-la-simd</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-la-ejml</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-la-ojalgo</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-la-openblas</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-vanishing</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
