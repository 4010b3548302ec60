package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.docspan.testing.Folders;
import dev.docspan.testing.Message;
import dev.docspan.testing.Pages;
import dev.docspan.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A module is compiled again after a member of `Other` came or went. `User.java` is the same. */
class ChangedMembersTest {
  /**
   * @param other the head of `Other` and the members that it always has
   * @param member what comes and goes
   */
  record Case(String name, String user, String other, String member) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final String CLASS = "public class Other {";

  private static String example(String code) {
    return "\n/// ```java\n/// " + code + "\n/// ```\npublic class User {}";
  }

  static Stream<Case> cases() {
    return Stream.of(
        new Case(
            "a closer overload",
            "/** {@link Other#put(String)} */ public class User {}",
            CLASS + "public void put(Object any) {}",
            "public void put(String text) {}"),
        new Case(
            "a constructor",
            "/** {@link Other#Other(String)} */ public class User {}",
            CLASS + "public Other(Object any) {}",
            "public Other(String text) {}"),
        new Case(
            "a method that an example calls in vain",
            example("new Other().later().length();"),
            CLASS,
            "public String later() { return null; }"),
        new Case(
            "a static import",
            "import static p.Other.*;" + example("later().length();"),
            CLASS,
            "public static String later() { return null; }"),
        new Case(
            "the method that types a lambda",
            example("Other other = text -> text.length();"),
            "public interface Other { void first(); void second();",
            "void take(String text);"),
        new Case(
            "what a broken link may mean",
            "/** {@link Other#colour} */ public class User {}",
            CLASS,
            "public int color;"),
        new Case(
            "an overridden method",
            "/** A. */ public class User extends Other { public void run() {} }",
            CLASS,
            "/** Runs. */ public void run() {}"),
        new Case(
            "a field that hides one of an undocumented class",
            "class User { /** https://example.org */ public int size; }",
            "public class Other extends User {",
            "public int size;"),
        new Case(
            "a field that a link's label would name",
            "\n/// [Thread][java.lang.Thread]\npublic class User extends Other {}",
            CLASS,
            "public int Thread;"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theSiteAndTheWarningsAreThoseOfACleanBuild(Case edit, @TempDir Path temp)
      throws IOException {
    Project edited = new Project(temp.resolve("edited"));
    build(edited, edit, "");
    List<Object> before = List.of();
    for (String member : List.of(edit.member, "")) {
      Project clean = new Project(temp.resolve("clean" + member.length()));
      List<String> warnings = build(edited, edit, member);
      assertThat(warnings).isEqualTo(build(clean, edit, member));
      Folders.assertSame(edit.name, edited.out, clean.out);

      Pages site = edited.site();
      List<Object> ofUser =
          List.of(
              warnings.stream().filter(text -> text.contains("User.java")).toList(),
              site.has("p/User.html") ? site.text("p/User.html") : "");
      assertThat(ofUser).isNotEqualTo(before);
      before = ofUser;
    }
  }

  private static List<String> build(Project project, Case edit, String member) throws IOException {
    var outcome =
        project
            .options("warn=all")
            .write("p/User.java", "package p;" + edit.user)
            .write("p/Other.java", "package p;" + edit.other + member + "}")
            .compile();
    assertThat(outcome.succeeded()).isTrue();
    return outcome.docSpans().stream().map(Message::brief).toList();
  }
}
