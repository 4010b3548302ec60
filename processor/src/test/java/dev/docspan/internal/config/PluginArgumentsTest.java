package dev.docspan.internal.config;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.docspan.internal.lint.Level;
import dev.docspan.internal.lint.Lint;
import dev.docspan.internal.lint.LintLevels;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginArgumentsTest {
  private static Options parse(String arguments) throws OptionException {
    return Options.of(
        PluginArguments.parse(arguments.split(" ", -1)), OptionChecks.newExtensions());
  }

  @Test
  void aWordWithoutEqualsContinuesATitleOrAPath() throws OptionException {
    Options options = parse("title=Open source tools - a = b out=/my docs/api version=1.0");
    assertThat(options.text(Option.TITLE)).isEqualTo("Open source tools - a = b");
    assertThat(options.path(Option.OUT)).isEqualTo(Path.of("/my docs/api"));
    assertThat(options.text(Option.VERSION)).isEqualTo("1.0");
    assertThat(parse("out=site source/").path(Option.OUT)).isEqualTo(Path.of("site source"));
    assertThat(parse("title=\"My tools\"").text(Option.TITLE)).isEqualTo("My tools");
  }

  @Test
  void theLaterLintLevelWins() throws OptionException {
    LintLevels levels = parse("deny=all allow=bare-url,private-link warn=private-link").lints();
    assertThat(levels.of(Lint.BROKEN_LINK)).isEqualTo(Level.DENY);
    assertThat(levels.of(Lint.BARE_URL)).isEqualTo(Level.ALLOW);
    assertThat(levels.of(Lint.PRIVATE_LINK)).isEqualTo(Level.WARN);
    assertThat(levels.of(Lint.INTERNAL)).isEqualTo(Level.WARN);
  }

  @ParameterizedTest
  @CsvSource({
    "a.internal,true",
    "a.internal.b,true",
    "a.internals,false",
    "x.y,true",
    "x.y.z,true",
    "x.yz,false",
    "internal,false"
  })
  void excludeCoversAPackageAndThoseBelowIt(String name, boolean excluded) throws OptionException {
    assertThat(parse("exclude=*.internal exclude=x.y").excludes(name)).isEqualTo(excluded);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      shwo=public; no option called `shwo`; write `show=public`
      output=site; no option called `output`; write `out=site`
      zzz=1; no option called `zzz`; the options are: out, title
      show=publc; `publc` is not a value of `show`; did you mean `show=public`?
      source=false; not a value of `source`; did you mean `source=off`?
      out=; `out` has no value; write `out=DIR`
      --out site; `--out` is not how; write `out=site`
      title=Tools --show=public; `--show` is not how; write `show=public`
      out=site source; ends in the name of an option; write `source=on|off`
      out=site json; ends in the name of an option; end the path with `/`
      site; not of the form name=value; write `out=site`
      show public; `show` has no value; write `show=public`
      deny=bare-url, private-link; not of the form name=value; `deny=bare-url,private-link`
      deny=broken-links; no lint called `broken-links`; did you mean `deny=broken-link`?
      allow=docspan:bare-url; no lint called; did you mean `allow=bare-url`?
      shwo=all; no option called; write `show=public|
      out=site,title=x; `out` and `title` run together; put a space
      help; not of the form; the options are: out
      link=https://e.org/api; never uses the network; download https://e.org/api/element-list
      link=https://e.org/api,no-such-list; cannot be read; it was looked for at
      out=site link=nowhere; no `element-list` or `package-list`; name the top folder
      link=no.jar; cannot be read as a jar; it was looked for at
      url=javascript:x; not the URL of a site; start it with `https://`
      config=no.properties; cannot be read; it was looked for at
      deny=internal; cannot be denied; `allow=internal`
      exclude=com/acme; not a pattern; did you mean `exclude=com.acme`?
      """)
  void aWrongOptionNamesItsFix(String arguments, String fault, String fix) {
    String message = assertThrows(OptionException.class, () -> parse(arguments)).getMessage();
    assertThat(message.lines().findFirst().orElseThrow()).contains(fault);
    assertThat(message.substring(message.indexOf("\nhelp: "))).contains(fix);
  }

  @Test
  void theReferencePageListsExactlyTheTable() throws IOException {
    List<String> listed =
        Pattern.compile("(?m)^\\| `(.+?)` \\|")
            .matcher(Files.readString(Project.ROOT.resolve("docs/options.md")))
            .results()
            .map(row -> row.group(1).replace("\\|", "|"))
            .toList();
    assertThat(listed).isEqualTo(Stream.of(Option.values()).map(Option::usage).toList());
  }
}
