<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.propwright</groupId>
    <artifactId>propwright-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>propwright-annotations</artifactId>
  <name>Propwright annotations</name>
  <description>The annotations that declare dependency properties.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
