<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.locus</groupId>
    <artifactId>locus-parent</artifactId>
    <version>1</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>locus-api</artifactId>
  <version>${revision}</version>
  <description>Values, problems, results, errors and the SPIs.</description>

  <properties>
    <revision>${api.version}</revision>
  </properties>
</project>
