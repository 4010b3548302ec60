package dev.docspan.internal.documents;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.html.Entities;
import dev.docspan.internal.input.DocumentContext;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SnippetFolder;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.PackageItem;
import dev.docspan.internal.model.PackageSymbol;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.text.PathNames;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/// Reads the files that javadoc would pick up beside the sources: `package.html`, `doc-files/` and
/// `overview.html`.
public final class PackageFiles {
  private static final Pattern COMMENT = Pattern.compile("<!--.*?(?:-->|\\z)", Pattern.DOTALL);
  private static final Pattern BODY = Pattern.compile("<body\\b[^>]*>", Pattern.CASE_INSENSITIVE);
  private static final Pattern BODY_END = Pattern.compile("</body\\s*>", Pattern.CASE_INSENSITIVE);
  private static final Pattern TITLE =
      Pattern.compile("<title[^>]*>([^<]*)</title|^# +(.+)", Pattern.CASE_INSENSITIVE);

  private final DocumentContext context;
  private final Set<Path> seen = new HashSet<>();
  private final List<Input> inputs = new ArrayList<>();

  public PackageFiles(DocumentContext context) {
    this.context = context;
  }

  /// Reads what lies beside one source file, unless an earlier file of its folder brought it in.
  public List<Input> readBeside(InputFile source, Origin origin) {
    inputs.clear();
    for (Origin beside :
        seen.add(origin.folder().resolve(".")) ? origin.withJavadocFolder() : List.<Origin>of()) {

      Path root = beside.root();
      for (String name : List.of("overview.html", "overview.md")) {
        read(
            new InputFile(InputFile.Kind.OVERVIEW, "", "", name),
            new Origin(root, root.resolve(name)));
      }
      read(
          new InputFile(
              InputFile.Kind.PACKAGE_HTML, source.module(), source.packageName(), "package.html"),
          new Origin(root, beside.folder().resolve("package.html")));
      readDocFiles(source, root, beside.folder());
      if (seen.add(root.resolve("doc-files"))) {
        readDocFiles(new InputFile(source.kind(), source.module(), "", source.name()), root, root);
      }
    }
    return List.copyOf(inputs);
  }

  /// Reads the file of `overview=`, and the `doc-files` beside it.
  public List<Input> readOverview(Path file) throws IOException {
    String name =
        InputFile.pageOf(file.toString()).equals(file.toString()) ? "overview.html" : "overview.md";
    InputFile overview = new InputFile(InputFile.Kind.OVERVIEW, "", "", name);
    Origin origin = Origin.of(file);
    inputs.clear();
    inputs.add(page(overview, origin));
    readDocFiles(overview, origin.root(), origin.root());
    return List.copyOf(inputs);
  }

  private void readDocFiles(InputFile source, Path root, Path folder) {
    if (!Files.isDirectory(folder.resolve("doc-files"))) {
      return;
    }
    try (Stream<Path> files = Files.walk(folder.resolve("doc-files"))) {
      for (Path file : files.sorted().toList()) {
        String name = PathNames.slashed(folder.relativize(file));
        if (!name.contains("/.")) {
          read(
              new InputFile(
                  InputFile.kindInDocFiles(name), source.module(), source.packageName(), name),
              new Origin(root, file));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      context.messages().failure("read " + folder.resolve("doc-files"), e);
    }
  }

  private void read(InputFile file, Origin origin) {
    try {
      if (!seen.add(origin.file())
          || !Files.isRegularFile(origin.file())
          || context.isGenerated().test(origin.file())
          || !origin.file().toRealPath().startsWith(origin.root().toRealPath())) {
        return;
      }
      if (!file.is(InputFile.Kind.DOC_FILE)) {
        inputs.add(page(file, origin));
      } else {
        inputs.add(Input.ofBytes(file, Files.readAllBytes(origin.file()), origin));
      }
    } catch (IOException e) {
      context.messages().failure("read " + origin.file(), e);
    }
  }

  private Input page(InputFile file, Origin origin) throws IOException {
    TextFiles.Decoded decoded = TextFiles.read(origin.file());
    String text = decoded.text();
    boolean markdown = file.name().endsWith(".md");
    Range body = markdown ? new Range(0, text.length()) : body(text);
    SnippetFolder snippets = context.snippetsOf(origin);
    ParsedComment parsed = context.parser().parseDocument(text, body, markdown, snippets);
    if (decoded.guessed()) {
      parsed = parsed.with(new Flaw(Flaw.Kind.GUESSED_ENCODING, body, file.name(), ""));
    }
    return DocumentContext.document(
        file, origin, item(file, text), ImmutableList.of(), text, parsed, snippets);
  }

  private static Item item(InputFile file, String text) {
    if (file.is(InputFile.Kind.PACKAGE_HTML)) {
      return new PackageItem(
          new PackageSymbol(file.packageName()), Declaration.bare(ItemKind.PACKAGE));
    }
    Declaration declaration = Declaration.bare(ItemKind.DOCUMENT);
    if (file.is(InputFile.Kind.OVERVIEW)) {
      return new DocumentItem(DocumentSymbol.OVERVIEW, declaration, "", DocumentItem.UNORDERED);
    }
    Matcher title = TITLE.matcher(text);
    String path =
        PackageSymbol.folder(file.packageName()) + file.name().replaceFirst("\\.md$", ".html");
    return new DocumentItem(
        new DocumentSymbol(InputFile.Kind.DOC_PAGE, path),
        declaration,
        title.find()
            ? Entities.decodeAll(requireNonNullElse(title.group(1), title.group(2))).strip()
            : file.name(),
        DocumentItem.UNORDERED);
  }

  private static Range body(String page) {
    String html = COMMENT.matcher(page).replaceAll(comment -> " ".repeat(comment.group().length()));
    Matcher start = BODY.matcher(html);
    int from = start.find() ? start.end() : 0;
    Matcher end = BODY_END.matcher(html);
    return new Range(from, end.find(from) ? end.start() : html.length());
  }
}
