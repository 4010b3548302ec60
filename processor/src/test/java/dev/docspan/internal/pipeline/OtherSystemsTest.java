package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.jimfs.Feature;
import com.google.common.jimfs.Jimfs;
import dev.docspan.internal.comment.WrittenComments;
import dev.docspan.internal.config.OptionChecks;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.InputSource;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SnippetFolder;
import dev.docspan.internal.javac.Compilers;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.PluginArguments;
import dev.docspan.internal.page.template.Templates;
import dev.docspan.internal.resolve.Reach;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.text.PathNames;
import dev.docspan.testing.Folders;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options, the store and the page writer on Jimfs's models of Windows and macOS. */
class OtherSystemsTest {
  private final List<String> messages = new ArrayList<>();

  /** Windows with two drives, and macOS. Jimfs has no locks if it has no file channels. */
  private static FileSystem system(String name) {
    com.google.common.jimfs.Configuration.Builder system =
        name.startsWith("windows")
            ? com.google.common.jimfs.Configuration.windows().toBuilder().setRoots("C:\\", "D:\\")
            : com.google.common.jimfs.Configuration.osX().toBuilder();
    return Jimfs.newFileSystem(
        (name.endsWith("without locks")
                ? system.setSupportedFeatures(Feature.SYMBOLIC_LINKS)
                : system)
            .build());
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** The input that a compile of an empty public class would give. */
  private static Input source(Path root, String packageName, String name) throws IOException {
    Path file = write(root.resolve(packageName).resolve(name + ".java"), "class " + name);
    Declaration declaration =
        new Declaration(
            ItemKind.CLASS,
            ImmutableSet.of(Modifier.PUBLIC),
            ImmutableList.of(),
            ImmutableList.of(),
            null,
            Range.NONE,
            0,
            null);
    TypeItem type =
        new TypeItem(
            new TypeSymbol(packageName, name),
            declaration,
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            false);
    FileModel model =
        CompiledModel.of(
            new InputFile(InputFile.Kind.JAVA, "", packageName, name + ".java"),
            ImmutableList.of(type),
            ImmutableList.of(),
            Map.of(),
            CompiledModel.Code.NONE);
    return Input.of(
        model,
        WrittenComments.of(List.of(), "", true),
        Origin.of(file, packageName),
        new SnippetFolder(null, List.of()));
  }

  private static Options options(FileSystem system, String words) throws OptionException {
    return Options.of(
        system.getPath(""),
        PluginArguments.parse(words.split(" ", -1)),
        OptionChecks.newExtensions());
  }

  /** With no input, this is `update`. */
  private void run(Options options, Input... inputs) {
    Messages collected =
        (Messages)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Messages.class},
                (proxy, method, arguments) -> {
                  messages.add(Arrays.toString(arguments));
                  return null;
                });
    try (Compilers compiler = new Compilers(List.of())) {
      Pipeline pipeline =
          new Pipeline(
              options.path(Option.OUT),
              options,
              new Pipeline.Tools(compiler, OptionChecks.newExtensions(), new Templates()),
              collected);
      if (inputs.length == 0) {
        pipeline.update(Reach.NOTHING, true);
        return;
      }
      pipeline.add(
          new InputSource() {
            @Override
            public List<Input> read(
                LongFunction<StoredModel> unchanged, Consumer<StoredModel> made) {
              return List.of(inputs);
            }

            @Override
            public boolean isCompile() {
              return true;
            }
          });
    }
    assertThat(messages).isEmpty();
  }

  private static List<String> typePages(Options options) throws IOException {
    return Folders.files(options.path(Option.OUT)).stream()
        .map(file -> PathNames.slashed(options.path(Option.OUT).relativize(file)))
        .filter(name -> name.matches("\\w+/[A-Z]\\w*\\.html"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "windows, site, src",
    "macos, site, src",
    "windows without locks, site, src",
    "windows, D:\\site, src",
    "windows, site, D:\\src"
  })
  void renamesAndDeletionsReachTheSite(String name, String out, String sources) throws Exception {
    try (FileSystem system = system(name)) {
      Path root = system.getPath(sources).toAbsolutePath();
      write(root.resolve("p/doc-files/deep/a.txt"), "a");
      write(system.getPath("guides/more/start.md").toAbsolutePath(), "# Start\r\n[p.Stay]");
      Options options = options(system, "out=" + out + " guides=guides");
      run(
          options,
          source(root, "p", "HttpURL"),
          source(root, "p", "Stay"),
          source(root, "Q", "Moved"));
      assertThat(Files.readString(options.path(Option.OUT).resolve("p/doc-files/deep/a.txt")))
          .isEqualTo("a");
      assertThat(Files.readString(options.path(Option.OUT).resolve("guides/more/start.html")))
          .contains("href=\"../../p/Stay.html\"");

      Files.delete(root.resolve("p/HttpURL.java"));
      Files.delete(root.resolve("Q/Moved.java"));
      Files.delete(root.resolve("Q"));
      run(options, source(root, "p", "HttpUrl"), source(root, "q", "Moved"));
      assertThat(typePages(options))
          .containsExactly("p/HttpUrl.html", "p/Stay.html", "q/Moved.html");
      assertThat(Files.readString(options.path(Option.OUT).resolve("allclasses-index.html")))
          .doesNotContain("HttpURL");

      Files.delete(root.resolve("q/Moved.java"));
      run(
          options,
          sources.startsWith("D:") ? new Input[] {source(root, "p", "Stay")} : new Input[0]);
      assertThat(typePages(options)).containsExactly("p/HttpUrl.html", "p/Stay.html");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      windows | C:\\docs\\dep   | file:///C:/docs/dep     | file:///C:/docs/dep/
      windows | C:\\docs\\dep   | C:\\docs\\dep           | ../../docs/dep/
      windows | D:\\docs\\dep   | D:\\docs\\dep           | file:///D:/docs/dep/
      windows | C:\\work\\dep   | ..\\dep                 | ../dep/
      macos   | /docs/100%      | file:///docs/100%       | file:///docs/100%25/
      macos   | /docs/a b%      | file:/docs/a%20b%       | file:/docs/a%20b%25/
      macos   | /work/100%      | 100%                    | ../100%25/
      """)
  void aLinkedSiteOnDisk(String name, String folder, String link, String url) throws Exception {
    try (FileSystem system = system(name)) {
      write(system.getPath(folder, "element-list"), "d\r\n");
      Options options = options(system, "out=site link=" + link);
      assertThat(options.linkedSites().get(0).url()).isEqualTo(url);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows", "macos"})
  void backslashesInAConfigFileMeanFoldersOrAreRefused(String name) throws Exception {
    try (FileSystem system = system(name)) {
      Path config =
          write(
              system.getPath("conf/d.properties").toAbsolutePath(),
              "title = a\\tb\r\nout = build\\\\docs\\\\api\r\n");
      assertThat((Object) options(system, "config=conf/d.properties").path(Option.OUT))
          .isEqualTo(config.resolveSibling("build/docs/api"));
      for (String line :
          List.of(
              "out = build\\docs\\api",
              "out=new\\test",
              "out: site\\\r\ntitle = T",
              "out = C:\\users")) {
        write(config, line);
        assertThat(
                assertThrows(
                        OptionException.class, () -> options(system, "config=conf/d.properties"))
                    .text())
            .contains("the path of `out` has a `\\`");
      }
    }
  }
}
