package dev.docspan.internal.link;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.docspan.internal.model.Comment;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Referent;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.Store;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.testing.Fixture;
import dev.docspan.testing.Folders;
import dev.docspan.testing.JavadocOracle;
import dev.docspan.testing.Project;
import dev.docspan.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each Javadoc reference resolves to what `DocTrees.getElement` of JDK 25 gives, whichever JDK runs
 * DocSpan.
 */
class ResolutionOracleTest {
  @TempDir Path temp;

  @Test
  void inTheFixtures() throws Exception {
    List<Project> projects = new ArrayList<>();
    for (Fixture fixture : Fixture.all()) {
      if (fixture.jdk() == 17) {
        projects.add(fixture.copyTo(temp.resolve("p" + projects.size())));
      }
    }
    compare(projects, 80);
  }

  @Test
  void inCommonsLang() throws Exception {
    Path library = Project.ROOT.resolve("processor/target/lang3");
    Tools.require(Files.isDirectory(library), "the sources of commons-lang3, which Maven unpacks");
    Project project = new Project(temp);
    Folders.copy(library, project.sources);
    compare(List.of(project), 5000);
  }

  private void compare(List<Project> projects, int atLeast) throws Exception {
    String jdk =
        Runtime.version().feature() >= 25 ? Tools.THIS_JDK.toString() : System.getenv("JDK25_HOME");
    Tools.require(jdk != null, "JDK 25, or JDK25_HOME");
    List<String> command =
        new ArrayList<>(
            List.of("-cp", System.getProperty("java.class.path"), JavadocOracle.class.getName()));
    Map<String, String> ours = new HashMap<>();
    for (Project project : projects) {
      command.add(project.home.toString());
      assertThat(
              project
                  .options("show=private source=off")
                  .javac("-proc:none", "--release", "17")
                  .compile()
                  .succeeded())
          .isTrue();
      Store.open(
          project.out, store -> store.models().forEach(model -> addAnswers(project, model, ours)));
    }
    Tools.Result oracle = Tools.run(Path.of(jdk), temp, "java", command.toArray(String[]::new));
    assertWithMessage(oracle.output()).that(oracle.exitCode()).isEqualTo(0);
    List<String> expected = oracle.output().lines().toList();
    assertThat(expected.size()).isAtLeast(atLeast);
    assertThat(
            expected.stream()
                .filter(
                    line -> !line.endsWith("\t" + ours.get(line.substring(0, line.indexOf('\t')))))
                .map(
                    line ->
                        line + ", but ours is " + ours.get(line.substring(0, line.indexOf('\t'))))
                .toList())
        .isEmpty();
  }

  private static void addAnswers(Project project, StoredModel model, Map<String, String> answers) {
    for (Comment comment : model.comments().values()) {
      for (Reference reference : comment.references()) {
        Referent referent = comment.links().get(reference);
        answers.put(
            project.sources.resolve(String.join("/", model.origin().path()))
                + "@"
                + reference.range().start(),
            referent == null ? "-" : key(referent.target().symbol()));
      }
    }
  }

  private static String key(Symbol symbol) {
    if (symbol instanceof MemberSymbol member) {
      return member.owner().qualifiedName() + "#" + member.signature();
    }
    return symbol instanceof TypeSymbol type ? type.qualifiedName() : symbol.displayName();
  }
}
