package dev.docspan.internal.lookup.serve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.docspan.internal.lookup.testing.Repository;
import dev.docspan.internal.lookup.testing.Sandbox;
import dev.docspan.internal.lookup.testing.Served;
import dev.docspan.internal.lookup.testing.Shapes;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server, by HTTP and in a browser. */
class ServeIT {
  private static final String ROOM = "app/Room.html";

  @TempDir Path temp;
  private Sandbox sandbox;

  @BeforeEach
  void start() throws Exception {
    sandbox = new Sandbox(temp);
    Shapes.publish(sandbox.repository);
    Shapes.writeProject(
        sandbox,
        "<build><plugins><plugin>"
            + Repository.ids(
                "dev.docspan:docspan-maven-plugin:" + System.getProperty("docspan.version"))
            + "<configuration><guides>guides</guides><title>Rooms</title></configuration></plugin></plugins></build>");
    sandbox.write("app/guides/start.md", "# Start\n\nEnter a [app.Room].");
  }

  private Served serve(String folder, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(Sandbox.docspan("serve", "--port", "0"));
    command.addAll(List.of(arguments));
    return new Served(sandbox.process(folder, command));
  }

  @Test
  void aLibraryHasItsWholeSiteAndNothingElseIsServed() throws Exception {
    sandbox.environment.put(
        "BROWSER", sandbox.write("browser", "#!/bin/sh\necho $1 > opened").toString());
    assertThat(temp.resolve("browser").toFile().setExecutable(true)).isTrue();
    try (Served site = serve("", "--library", Shapes.SHAPES, "--open")) {
      assertThat(site.page("")).containsMatch("(?s)<title>org.example:shapes:2.0.*Flat figures");
      assertThat(site.page("shapes/Square.html")).contains("href=\"/units/Sized.html\"");
      assertThat(site.page("units/Sized.html")).contains("../shapes/Square.html");
      assertThat(site.page("src-html/shapes/Square.html"))
          .contains("href=\"../units/Sized.html#Sized\"");
      assertThat(site.page("site-data/site-names.js")).contains("cSquare.Builder");
      assertThat(site.page("site-data/shapes/Square.js")).startsWith("docspan(");
      assertThat(site.get("java/util/function/Supplier.html").headers().firstValue("Location"))
          .hasValue("/java.base/java/util/function/Supplier.html");
      assertThat(site.page("java.base/java/util/function/Supplier.html")).contains("id=\"get()\"");

      assertThat(site.raw("GET /", "localhost:1")).isEqualTo(200);
      assertThat(site.raw("GET /", "localhost.example.org")).isEqualTo(403);
      assertThat(site.raw("POST /", "localhost")).isEqualTo(405);
      for (String path :
          List.of(
              "/.docspan/format",
              "/../.m2/settings.xml",
              "/%2e%2e/browser",
              "/browser",
              "/" + temp + "/browser")) {
        assertWithMessage("%s", path).that(site.raw("GET " + path, "localhost")).isEqualTo(404);
      }
      assertThat(Files.readString(temp.resolve("opened")).strip()).isEqualTo(site.url);
      String port = Integer.toString(URI.create(site.url).getPort());
      sandbox.run("serve", "--port", port).failedWith(2, "cannot listen on port " + port);
    }
  }

  @Test
  void aProjectsPagesFollowItsFiles() throws Exception {
    String door = "app/src/main/java/app/Door.java";
    sandbox.write(
        door,
        "package app;\n/** Opens on a {@link Room#floor()}. */\npublic class Door { Object of = new Room().floor(); }");
    try (Served site = serve("app")) {
      assertThat(site.page("guides/start.html"))
          .containsMatch("(?s)Start – Rooms.*href=\"../app/Room.html\"");
      assertThat(site.page("site-data/site-names.js")).contains(Shapes.SHAPES);
      sandbox.edit("app/guides/start.md", "Enter", "Leave");
      assertThat(site.page("guides/start.html")).contains("Leave a");

      sandbox.edit(Shapes.APP, "live in. */", "sleep in. */ {");
      assertThat(site.page(ROOM)).contains("A place to live in.");
      assertThat(site.page(".docspan/state"))
          .containsMatch("\n\\+src/main/java/app/Room.java:3: error: .*last good");
      sandbox.edit(Shapes.APP, "*/ {", "*/ @Unknown");
      assertThat(site.page(ROOM)).contains("A place to live in.");
      sandbox.edit(Shapes.APP, " @Unknown", "");
      assertThat(site.page(ROOM)).contains("A place to sleep in.");
      assertThat(site.page(".docspan/state").lines()).hasSize(1);

      assertThat(site.page("app/Door.html")).contains("Room.html#floor()");
      sandbox.edit(Shapes.APP, "floor()", "ground()");
      assertThat(site.page("app/Door.html")).doesNotContain("Room.html#floor()");
      assertThat(site.page(".docspan/state"))
          .containsMatch("Door.java:3: error: cannot find symbol");
      Files.delete(temp.resolve(door));
      assertThat(site.get("app/Door.html").statusCode()).isEqualTo(404);
      assertThat(site.page(".docspan/state").lines()).hasSize(1);
      assertThat(Files.exists(temp.resolve("app/target"))).isFalse();
    }
  }

  @Test
  @Tag("oneJdk")
  void anOpenPageReloadsInPlaceInChromium() throws Exception {
    Sandbox.requireOnPath("npm");
    String templates = Sandbox.ROOT.resolve("templates").toString();
    if (!Files.isDirectory(Path.of(templates, "node_modules"))) {
      sandbox.runIn(templates, List.of("npm", "ci")).text();
    }
    try (Served site = serve("app")) {
      sandbox.environment.put("DOCSPAN_URL", site.url);
      sandbox.environment.put("DOCSPAN_FILE", temp.resolve(Shapes.APP).toString());
      String output =
          sandbox
              .runIn(
                  templates,
                  List.of("node", "--test", "--test-reporter=tap", "src/test/js/serve.test.mjs"))
              .text();
      Matcher skipped = Pattern.compile("# SKIP (.*)").matcher(output);
      assumeTrue(!skipped.find(), () -> skipped.group(1));
      assertThat(output).contains("# pass 2");
    }
  }

  @Test
  void theMavenGoalServesWithTheOptionsOfItsCommandLine() throws Exception {
    // What the plugin needs is in the local repository of this build.
    sandbox.settings(
        "<mirrors>"
            + Sandbox.mirror(Path.of(System.getProperty("maven.repository")).toUri().toString())
                .replace("*", "central")
            + "</mirrors>");
    sandbox.edit(
        "app/pom.xml",
        "<build>",
        "<repositories><repository><id>files</id><url>"
            + sandbox.repository.folder.toUri()
            + "</url></repository></repositories><build>");
    sandbox.environment.put("MAVEN_BASEDIR", temp.resolve("app").toString());
    List<String> command =
        List.of(
            Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
            "-B",
            "-Dmaven.repo.local=" + System.getProperty("docspan.repository"),
            "-Ddocspan.port=0",
            "-Ddocspan.title=Given",
            "docspan:serve");
    try (Served site = new Served(sandbox.process("app", command))) {
      assertThat(site.page(ROOM)).containsMatch("(?s)Room – Given.*Gives the floor.");
      assertThat(site.page("shapes/Square.html")).contains("four equal sides");
    }
  }
}
