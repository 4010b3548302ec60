package dev.docspan.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/// One run of Maven that goes through `compile` many times, as a reactor or mvnd does in one JVM.
/// Before each time, it waits for a line on its standard input.
final class MavenJvm implements WarmBuild {
  private static final int MOST_COMPILES = 250;
  private static final String PROMPT = "Waiting for the benchmark";
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>benchmark</groupId>
        <artifactId>library</artifactId>
        <version>1</version>
        <properties>
          <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
          <maven.compiler.release>17</maven.compiler.release>
        </properties>
        <build>
          <sourceDirectory>../src</sourceDirectory>
          <plugins>
            <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
            <plugin>
              <artifactId>maven-antrun-plugin</artifactId>
              <version>3.1.0</version>
              <executions>
                <execution>
                  <phase>validate</phase>
                  <goals><goal>run</goal></goals>
                  <configuration><target><input message="%s"/></target></configuration>
                </execution>
              </executions>
            </plugin>
            %s
          </plugins>
        </build>
      </project>
      """;
  private static final String PLUGIN =
      "<plugin><groupId>dev.docspan</groupId><artifactId>docspan-maven-plugin</artifactId>"
          + "<version>%s</version><extensions>true</extensions></plugin>";

  private final Process process;
  private final BufferedReader output;
  private final Writer input;

  MavenJvm(Path project, boolean withDocSpan, String version) throws IOException {
    Files.writeString(
        project.resolve("pom.xml"),
        POM.formatted(PROMPT, withDocSpan ? PLUGIN.formatted(version) : ""));
    List<String> command = new ArrayList<>(List.of("mvn", "-B", "-ntp"));
    command.addAll(Collections.nCopies(MOST_COMPILES, "compile"));
    process =
        new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true).start();
    output = process.inputReader(UTF_8);
    input = process.outputWriter(UTF_8);
    awaitPrompt();
  }

  private String awaitPrompt() throws IOException {
    StringBuilder log = new StringBuilder();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.contains(PROMPT)) {
        return log.toString();
      }
      log.append(line).append('\n');
    }
    throw new IOException("Maven has ended:\n" + log);
  }

  @Override
  public String output() {
    return "target";
  }

  @Override
  public String site() {
    return "docspan";
  }

  @Override
  public double compile() throws IOException {
    long start = System.nanoTime();
    input.append('\n').flush();
    String log = awaitPrompt();
    if (!log.contains("Compiling ") || log.contains("[docspan:internal]")) {
      throw new IOException("Maven did not compile as it should:\n" + log);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  @Override
  public long pid() {
    return process.pid();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
