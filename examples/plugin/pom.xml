<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>example-plugin</artifactId>
  <version>1.0.0</version>
  <description>A plugin for Locus: a backend, a term order, solvers and a kind of problem.</description>

  <properties>
    <locus.version>0.1.0</locus.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- Locus brings these two at run time. -->
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-api</artifactId>
      <version>${locus.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-testkit</artifactId>
      <version>${locus.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.locus</groupId>
      <artifactId>locus-la-ejml</artifactId>
      <version>${locus.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <dependencyManagement>
    <dependencies>
      <!-- The version that Locus runs Guice with. -->
      <dependency>
        <groupId>com.google.guava</groupId>
        <artifactId>guava</artifactId>
        <version>33.7.2-jre</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <systemPropertyVariables>
            <guice_bytecode_gen_option>DISABLED</guice_bytecode_gen_option>
            <!-- No such file: it silences the notices that jqwik logs. -->
            <java.util.logging.config.file>none</java.util.logging.config.file>
          </systemPropertyVariables>
          <properties>
            <configurationParameters>
              jqwik.tries.default = 100
              jqwik.database =
              jqwik.reporting.onlyfailures = true
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
      <plugin>
        <!-- Locus lists a plugin under the title and version in its jar's manifest. -->
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
