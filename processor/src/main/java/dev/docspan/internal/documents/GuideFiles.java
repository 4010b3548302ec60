package dev.docspan.internal.documents;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.comment.Flaw;
import dev.docspan.internal.comment.ParsedComment;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.input.DocumentContext;
import dev.docspan.internal.input.Input;
import dev.docspan.internal.input.Messages;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.input.SnippetFolder;
import dev.docspan.internal.model.Declaration;
import dev.docspan.internal.model.DocumentItem;
import dev.docspan.internal.model.DocumentSymbol;
import dev.docspan.internal.model.Import;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.Node;
import dev.docspan.internal.model.Range;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.text.PathNames;
import dev.docspan.internal.text.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/// Reads the folder of `guides=`: its Markdown files, and the images and other files that they
/// name.
public final class GuideFiles {
  // A browser would run or style these as part of the site.
  private static final Pattern NOT_COPIED =
      Pattern.compile("(?is).*\\.(md|markdown|[sx]?html?|xht|xml|m?js|css)");

  private final Path root;
  private final DocumentContext context;
  private final Messages messages;
  private final List<Input> inputs = new ArrayList<>();
  private final Map<String, Path> pages = new HashMap<>();
  private final SortedSet<Path> named = new TreeSet<>();

  private GuideFiles(Path root, DocumentContext context) {
    this.root = root;
    this.context = context;

    this.messages = context.messages();
  }

  public static List<Input> read(Path folder, DocumentContext context) {
    GuideFiles guides = new GuideFiles(folder.toAbsolutePath().normalize(), context);
    guides.readFolder(guides.root);
    for (Path file : guides.named) {
      try {
        if (guides.isInside(file)) {
          guides.inputs.add(
              Input.ofBytes(
                  guides.nameOf(InputFile.Kind.GUIDE_FILE, file),
                  Files.readAllBytes(file),
                  new Origin(guides.root, file)));
        }
      } catch (IOException e) {
        guides.messages.failure("read " + file, e);
      }
    }
    return guides.inputs;
  }

  private void readFolder(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          if (!name.startsWith(".")
              && !name.equals("snippet-files")
              && !Files.exists(entry.resolve(".docspan"))) {
            readFolder(entry);
          }
        } else if (Files.isDirectory(entry) && !name.startsWith(".")) {
          messages.note("the guides in " + entry + " are left out, as it is a symbolic link");
        } else if (!InputFile.pageOf(name).equals(name)) {
          readGuide(entry);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      messages.failure("read " + folder, e);
    }
  }

  private boolean isInside(Path file) throws IOException {
    return file.startsWith(root)
        && !pathOf(file).contains("/.")
        && Files.isRegularFile(file)
        && !context.isGenerated().test(file)
        && file.toRealPath().startsWith(root.toRealPath());
  }

  private InputFile nameOf(InputFile.Kind kind, Path file) {
    return new InputFile(kind, "", "", pathOf(file));
  }

  private String pathOf(Path file) {
    return InputFile.GUIDES + PathNames.slashed(root.relativize(file));
  }

  private void readGuide(Path file) {
    try {
      if (isInside(file)) {
        inputs.add(guide(file, TextFiles.read(file)));
      } else if (Files.isSymbolicLink(file)
          && !String.valueOf(file.getFileName()).startsWith(".")) {
        messages.note("the guide " + file + " is left out, as it is a link to no file in " + root);
      }
    } catch (IOException | RuntimeException e) {
      messages.failure("read " + file, e);
    }
  }

  private Input guide(Path file, TextFiles.Decoded decoded) {
    String text = decoded.text();
    InputFile name = nameOf(InputFile.Kind.GUIDE, file);
    Origin origin = new Origin(root, file);
    FrontMatter front = new FrontMatter(text);
    if (decoded.guessed()) {
      front.complain(
          decoded.firstGuess(),
          "`"
              + file.getFileName()
              + "` is not UTF-8; the bytes that are not were read as Windows-1252",
          "check this character, and save it as UTF-8");
    }
    String page = InputFile.pageOf(name.name());
    Path rival = pages.putIfAbsent(page, file);
    if (rival != null) {
      front.complain(
          0,
          "this guide has no page, as `" + rival.getFileName() + "` is " + page + " too",
          "rename one of them");
    }
    front.imports.forEach(
        (imported, offset) -> {
          if (imported.kind() != Import.Kind.MODULE) {
            front.flaws.add(
                new Flaw(Flaw.Kind.IMPORT, new Range(offset, offset), imported.name(), ""));
          }
        });
    SnippetFolder snippets = context.snippetsOf(origin);
    ParsedComment parsed =
        context.parser().parseGuide(text, new Range(front.end, text.length()), snippets);
    for (Flaw flaw : front.flaws) {
      parsed = parsed.with(flaw);
    }
    String stem = page.substring(0, page.length() - ".html".length());
    Node.Element heading = DocumentItem.opening(parsed.comment());
    String title =
        !front.title.isEmpty()
            ? front.title
            : heading != null
                ? Node.words(heading.children(), Reference::text).replaceAll("\\s+", " ")
                : stem.substring(stem.lastIndexOf('/') + 1);
    DocumentItem item =
        new DocumentItem(
            new DocumentSymbol(InputFile.Kind.GUIDE, stem + ".html"),
            Declaration.bare(ItemKind.DOCUMENT),
            title,
            front.order);
    parsed.comment().urls().forEach(url -> noteFile(file, url.getValue()));
    return DocumentContext.document(
        name, origin, item, ImmutableList.copyOf(front.imports.keySet()), text, parsed, snippets);
  }

  private void noteFile(Path guide, String url) {
    try {
      String path = HtmlVocabulary.decodeUrl(url.replaceFirst("(?s)[#?].*", ""));
      if (HtmlVocabulary.scheme(url).isEmpty() && !NOT_COPIED.matcher(path).matches()) {
        named.add(guide.resolveSibling(path).normalize());
      }
    } catch (IllegalArgumentException notAPath) {
      // The link is then reported as broken.
    }
  }
}
