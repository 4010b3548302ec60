package dev.docspan.internal.doctest;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Examples find the service providers that they would find under plain `java`. */
class JdkServicesIT {
  private static final String PROBE =
      """
      package p;
      import java.util.*;
      public class Probe {
        public static int runs;
        public static void main(String[] arguments) throws Exception {
          for (Class<?> service : List.of(
              java.nio.file.spi.FileSystemProvider.class,
              java.util.spi.ToolProvider.class,
              javax.script.ScriptEngineFactory.class,
              javax.tools.JavaCompiler.class,
              com.sun.source.util.Plugin.class)) {
            System.out.println(names(ServiceLoader.load(service)));
            System.out.println(names(ServiceLoader.load(service, Probe.class.getClassLoader())));
          }
          System.out.println(java.util.random.RandomGenerator.getDefault().getClass());
          System.out.println(java.util.random.RandomGeneratorFactory.all().count());
          System.out.println(java.util.spi.ToolProvider.findFirst("jar").isPresent());
          ClassLoader loader = Thread.currentThread().getContextClassLoader();
          System.out.println(loader.getResource("com/sun/source/tree/Tree.class"));
          System.out.println(Collections.list(loader.getResources("java/sql/Driver.class")));
          System.out.println(loader.getResource("dev/docspan/Main.class"));
          System.out.println(Class.forName(loader.getUnnamedModule(), "dev.docspan.Main"));
          try {
            System.out.println(Class.forName("dev.docspan.Main"));
          } catch (ClassNotFoundException expected) {
            System.out.println(++runs);
          }
        }
        static List<String> names(ServiceLoader<?> providers) {
          return providers.stream().map(provider -> provider.type().getName()).sorted().toList();
        }
      }
      """;

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anExampleSeesTheJdksProvidersAndNothingOfDocSpan(boolean modular) throws Exception {
    Project project = new Project(temp).write("p/Probe.java", PROBE);
    if (modular) {
      project.write(
          "module-info.java",
          """
          module m {
            requires java.scripting;
            requires jdk.compiler;
            exports p;
            uses java.nio.file.spi.FileSystemProvider;
            uses java.util.spi.ToolProvider;
            uses javax.script.ScriptEngineFactory;
            uses javax.tools.JavaCompiler;
            uses com.sun.source.util.Plugin;
          }
          """);
    }
    project.compile().assertClean();
    String[] command =
        modular
            ? new String[] {"-p", "classes", "--add-modules=ALL-DEFAULT", "-m", "m/p.Probe"}
            : new String[] {"-cp", "classes", "p.Probe"};
    Tools.Result plain = Tools.run(Tools.THIS_JDK, temp, "java", command);
    assertWithMessage(plain.output()).that(plain.exitCode()).isEqualTo(0);
    assertPassesTwice(
        project, "```\nProbe.main(null);\n```\n```output\n" + plain.output() + "```\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachExampleHasItsOwnJdbcDriver(boolean modular) throws Exception {
    Project project =
        new Project(temp)
            .write(
                "p/Store.java",
                """
                package p;
                import java.sql.*;
                import java.util.Properties;
                public class Store implements Driver {
                  public Store() throws SQLException { DriverManager.registerDriver(this); }
                  public boolean acceptsURL(String url) { return url.equals("jdbc:store"); }
                  public Connection connect(String url, Properties given) { return null; }
                  public DriverPropertyInfo[] getPropertyInfo(String url, Properties given) { return null; }
                  public int getMajorVersion() { return 1; }
                  public int getMinorVersion() { return 0; }
                  public boolean jdbcCompliant() { return false; }
                  public java.util.logging.Logger getParentLogger() { return null; }
                }
                """);
    if (modular) {
      project.write(
          "module-info.java",
          "module m { requires transitive java.sql; exports p; provides java.sql.Driver with p.Store; }");
    } else {
      Path services = Files.createDirectories(project.classes.resolve("META-INF/services"));
      Files.writeString(services.resolve("java.sql.Driver"), "p.Store");
    }
    assertPassesTwice(
        project,
        "```\nassert java.sql.DriverManager.getDriver(\"jdbc:store\") instanceof Store;\n```\n");
  }

  private void assertPassesTwice(Project project, String example)
      throws IOException, InterruptedException {
    project
        .write(
            "p/A.java",
            "package p;\n" + example.repeat(2).replaceAll("(?m)^", "/// ") + "public class A {}")
        .compile()
        .assertClean();
    assertThat(Tools.docSpan(temp, "test", "-cp", "classes", "site").output())
        .contains("2 passed, 0 failed");
  }
}
