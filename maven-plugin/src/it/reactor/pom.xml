<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>all</artifactId>
  <version>1.0</version>
  <name>All shapes</name>
  <description>Shapes of
    every kind.</description>
  <packaging>pom</packaging>
  <modules>
    <module>parent</module>
    <module>squares</module>
    <module>core</module>
    <module>tools</module>
  </modules>
  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
</project>
