<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.docspan</groupId>
    <artifactId>docspan-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>docspan-templates</artifactId>
  <name>DocSpan templates</name>
  <description>The page templates and style sheets that docspan.jar bundles.</description>

  <build>
    <plugins>
      <plugin>
        <!-- highlight.js goes beside the scripts that are DocSpan's own. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars</groupId>
                  <artifactId>highlightjs</artifactId>
                  <version>11.11.1</version>
                  <overWrite>true</overWrite>
                  <includes>**/11.11.1/highlight.min.js,**/11.11.1/languages/groovy.min.js,**/11.11.1/languages/properties.min.js</includes>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                  <outputDirectory>${project.build.outputDirectory}/dev/docspan/internal/templates/highlight</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
