<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.docspan</groupId>
    <artifactId>docspan-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>docspan-templates</artifactId>
  <name>DocSpan templates</name>
  <description>The page templates and style sheets that docspan.jar bundles.</description>
</project>
