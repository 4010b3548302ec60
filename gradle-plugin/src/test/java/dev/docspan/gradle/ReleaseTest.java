package dev.docspan.gradle;

import static com.google.common.truth.Truth.assertThat;
import static org.gradle.testkit.runner.TaskOutcome.SKIPPED;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/// Releases the projects of `src/test/projects/release`, each of which publishes in its own way.
class ReleaseTest {
  private static final String PUBLISH = "publishAllPublicationsToLocalRepository";

  @TempDir Path temporary;

  private Build release() throws IOException {
    Build build = new Build(temporary.resolve("release")).with("release");
    build.append(
        "settings.gradle",
        "include 'core', 'web', 'tools', 'plain', 'scripts', 'kotlin', 'android', 'extra'");
    // It stands in for gpg, and its "signature" is a checksum of the file.
    build
        .write("gpg", "#!/bin/sh\nexec cksum\n")
        .folder
        .resolve("gpg")
        .toFile()
        .setExecutable(true);
    // With isolated projects, Gradle's signing fails if it has to look for one of its properties.
    for (String name :
        List.of("executable", "keyName", "homeDir", "optionsFile", "passphrase", "useLegacyGpg")) {
      build.append(
          "gradle.properties", "signing.gnupg." + name + "=" + build.folder.resolve("gpg"));
    }
    return build.replace("build.gradle", "VERSION", Build.VERSION);
  }

  private static String jar(String project) {
    return "repository/com/acme/%s/1.0/%1$s-1.0-javadoc.jar".formatted(project);
  }

  @Test
  void withIsolatedProjects() throws IOException {
    releasesTwice(
        release().append("gradle.properties", "org.gradle.unsafe.isolated-projects=true"));
  }

  @Test
  void onGradle8() throws IOException {
    releasesTwice(release().onGradle8());
  }

  private static void releasesTwice(Build build) throws IOException {
    BuildResult first = build.run(PUBLISH, "docspan", "-Prelease=1.0");
    checkJars(build, first);
    checkLinks(build);
    checkNotes(first);

    // `extra` is new in the next release, and `core` has a new class.
    build.delete("repository/com/acme/extra");
    // javadoc makes a jar without pages for a project that has no Java sources.
    build.write("kotlin/empty/README", "");
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            build.folder.resolve(jar("kotlin")).toString(),
            "-C",
            build.folder.resolve("kotlin/empty").toString(),
            ".");
    build.write(
        "core/src/main/java/core/Fresh.java", "package core; /** New. */ public class Fresh {}");
    String[] next = {
      "check", "docspan", "-Prelease=1.1", "-Pdocspan.baseline=1.0", "-Pdocspan.previous=1.0"
    };
    BuildResult second = build.run(next);
    assertThat(second.getOutput()).doesNotContain("warning");
    assertThat(second.getOutput()).contains("There is no javadoc jar of com.acme:extra:1.0");
    assertThat(build.read("core/" + Build.SITE + "new-list.html"))
        .containsMatch("(?s)added-1.1.*Fresh");
    assertThat(build.read(Build.SITE + "new-list.html")).containsMatch("(?s)added-1.1.*Extra");

    build.replace("tools/src/main/java/tools/Tool.java", "use()", "wield()");
    String lost = build.fail(next).getOutput();
    assertThat(lost).contains("Reusing configuration cache");
    assertThat(lost).containsMatch("(?s)lose URLs of com.acme:tools:1.0.*Tool.html#use\\(\\)");
  }

  private static void checkJars(Build build, BuildResult result) throws IOException {
    // `withJavadocJar()` keeps all but javadoc's pages.
    assertThat(result.task(":core:javadoc").getOutcome()).isEqualTo(SKIPPED);
    assertThat(build.entries(jar("core")))
        .containsAtLeast("META-INF/LICENSE", "src-html/core/Base.html");
    assertThat(build.entries(jar("core"))).containsNoDuplicates();
    assertThat(build.entries(jar("core")).stream().filter(name -> name.contains(".docspan")))
        .isEmpty();
    assertThat(build.entry(jar("core"), "META-INF/MANIFEST.MF"))
        .contains("Implementation-Vendor: Acme");
    assertThat(build.files("core/build/docs/javadoc")).isEqualTo(build.files("core/" + Build.SITE));
    // DocSpan's own jar, and one that is made by hand.
    assertThat(build.entries(jar("web")))
        .containsAtLeast("META-INF/LICENSE", "src-html/web/Page.html");
    assertThat(build.entries(jar("tools"))).containsAtLeast("NOTICE", "src-html/tools/Tool.html");
    assertThat(build.entries(jar("extra"))).contains("src-html/extra/Extra.html");
    assertThat(build.entries(jar("plain"))).contains("src-html/plain/Plain.html");
    // One with the pages of another tool stays as it is.
    assertThat(build.entry(jar("scripts"), "index.html")).contains("By groovydoc");
    assertThat(build.entries(jar("scripts"))).doesNotContain("scripts/Shell.html");
    assertThat(build.entry(jar("kotlin"), "index.html")).contains("cannot read its Kotlin sources");
    assertThat(build.entry(jar("android"), "index.html"))
        .contains("cannot read its Android sources");
    for (String project : List.of("core", "web", "tools", "kotlin", "android")) {
      assertThat(build.read(jar(project) + ".asc")).contains("BEGIN PGP");
    }
  }

  private static void checkLinks(Build build) throws IOException {
    String page = build.entry(jar("web"), "web/Page.html");
    assertThat(page).contains("https://acme.example/core/core/Base.html");
    assertThat(page).contains("Opens it wide.");
    assertThat(page).contains("https://javadoc.io/doc/com.acme/tools/1.0/tools/Tool.html");
    assertThat(page).contains("Tells it plainly.");
    assertThat(page).doesNotContain("Plain.html");
    assertThat(build.entry(jar("tools"), "tools/Tool.html")).doesNotContain("javadoc.io");
    assertThat(build.entry(jar("extra"), "extra/Extra.html"))
        .contains("https://acme.example/plain/plain/Plain.html");

    assertThat(build.read(Build.SITE + "web/Page.html")).contains("\"../core/Base.html");
    assertThat(build.read(Build.SITE + "web/Page.html")).doesNotContain("acme.example");
    assertThat(build.read(Build.SITE + "index.html")).doesNotContain("About ");
    assertThat(build.entry(jar("web"), "index.html")).contains("About web.");
  }

  private static void checkNotes(BuildResult result) {
    assertThat(
            result
                .getOutput()
                .lines()
                .filter(line -> line.matches(".*\\[docspan.*|  :.*"))
                .map(line -> line.replace("note: [docspan] ", "")))
        .containsExactly(
            "the docs of scripts lack its Groovy sources, which DocSpan cannot read",
            "the docs of kotlin lack its Kotlin sources, which DocSpan cannot read",
            "the docs of android lack its Android sources, which DocSpan cannot read",
            "`:scripts:javadocJar` keeps its pages, as they are not javadoc's; to publish DocSpan's"
                + " site, take them out of that jar",
            "`exclude=*.nowhere` matches no package of the site",
            "`hide=Tolo` matches no type of the site",
            "the names of these dependencies are not linked:",
            "  :plain: a module of this build that has no `url`, and does not evidently go to Maven"
                + " Central");
  }

  @Test
  void withVanniktechsPlugin() throws IOException {
    Build build =
        new Build(temporary.resolve("lib"))
            .with("modules")
            .append("settings.gradle", "include 'a', 'b'")
            .replace("b/src/main/java/pb/B.java", "class B", "class B extends pa.A")
            .write("b/build.gradle", "dependencies { api project(':a') }")
            .write(
                "build.gradle",
                """
                plugins {
                  id 'dev.docspan' version '%s'
                  id 'com.vanniktech.maven.publish' version '0.34.0' apply false
                }
                subprojects {
                  apply plugin: 'java-library'
                  apply plugin: 'dev.docspan'
                  apply plugin: 'com.vanniktech.maven.publish'
                  group = 'com.acme'
                  version = '1.0'
                  mavenPublishing.publishToMavenCentral()
                  publishing.repositories.maven { name = 'local'; url = file('../repository') }
                }
                project(':b').docspan.replaceJavadoc = true
                """
                    .formatted(Build.VERSION));
    BuildResult result = build.run(PUBLISH);
    assertThat(result.getOutput())
        .contains(
            "leaves the javadoc jar to `plainJavadocJar`; to publish its site instead, set"
                + " `replaceJavadoc = true`");
    assertThat(Build.count(result, "[docspan")).isEqualTo(1);
    assertThat(build.entries(jar("a"))).contains("member-search-index.js");
    assertThat(build.entries(jar("b"))).doesNotContain("member-search-index.js");
    assertThat(build.entry(jar("b"), "pb/B.html"))
        .contains("https://javadoc.io/doc/com.acme/a/1.0/pa/A.html");
  }
}
