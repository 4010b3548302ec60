package dev.docspan.maven;

import static com.google.common.truth.Truth.assertThat;
import static dev.docspan.maven.Reactor.docSpan;
import static dev.docspan.maven.Reactor.jarOf;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Maven's build cache extension, which skips goals and restores nothing but artifacts. */
@Tag("oneJdk")
class BuildCacheIT {
  @Test
  void modulesThatAreRestoredWhollyOrInPartStillGetTheirSiteAndTheirJar() throws Exception {
    Reactor reactor = new Reactor("cached", "", docSpan(""));
    reactor.module("whole", "").api("The first.").module("part", "").api("The second.");
    BuiltProject project = reactor.project;
    project.useMaven("MAVEN39_HOME");
    project.write(
        ".mvn/extensions.xml",
        "<extensions><extension><groupId>org.apache.maven.extensions</groupId><artifactId>maven-build-cache-extension</artifactId><version>1.2.0</version></extension></extensions>");
    String cache = " -Dmaven.build.cache.location=cache";
    project.maven("package -pl whole" + cache).succeeded();
    project.maven("test -pl part" + cache).succeeded();

    BuiltProject.Run run =
        project.maven("clean package -Ddocspan.footer=Later" + cache).succeeded();

    assertThat(run.lines("(cached): compiler:compile")).hasSize(2);
    assertThat(run.lines("[WARNING]")).isEmpty();
    assertThat(project.text("target/docspan/element-list")).isEqualTo("part\nwhole\n");
    assertThat(project.text(jarOf("whole"), "whole/Api.html"))
        .containsMatch("(?s)The first.*Later");
    assertThat(project.text(jarOf("part"), "part/Api.html")).contains("The second.");
  }
}
