package dev.docspan.internal.api;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// The options that a build's set-up of javadoc stands for. A plugin states each setting that it
/// finds. Each method returns false if its setting, or a part of it, has no counterpart.
public final class JavadocSetUp {
  private static final Pattern STANDARD_TAG =
      Pattern.compile(
          "author|deprecated|exception|hidden|param|provides|return|see|serial(Data|Field)?|since|spec|throws|uses|version");
  private static final Pattern UNTITLED_TAG =
      Pattern.compile("deprecated|hidden|provides|since|uses");
  private static final Pattern JAVADOC_IO =
      Pattern.compile("https?://(www\\.|static\\.)?javadoc\\.io/.*");
  private static final Pattern FILES =
      Pattern.compile(
          "(?<anywhere>\\*\\*/)?(?:src/main/java/)?(?<folder>(?:\\w+/)*)(?:(?<deep>\\*\\*(?:/\\*(?:\\.java)?)?|)|\\*|(?<file>[\\w*]+)\\.java)");
  // What only steers a run of javadoc, or asks for what DocSpan does anyway.
  private static final Pattern WITHOUT_MEANING =
      Pattern.compile(
          "-(author|bootclasspath|breakiterator|charset|classpath|d|docencoding|docfilessubdirs|encoding|extdirs|html5|keywords|linksource|locale|no(help|index|navbar|qualifier|timestamp|tree)|quiet|serialwarn|source|sourcepath|splitindex|use|verbose|version|Xmax(errs|warns)|J.*)"
              + "|--(add-(exports|modules|reads)|class-path|enable-preview|module-path|no-(fonts|frames|module-directories)|patch-module|release|source)(=.*)?");
  private static final String NAMES = "[\\p{L}\\d_$.*]+";
  private static final List<String> DOCLINT_GROUPS =
      Arrays.asList("accessibility", "html", "missing", "reference", "syntax");

  private final List<Setting> options = new ArrayList<>();
  private @Nullable Set<String> doclint;
  private boolean failsOnWarnings;

  /// The note on the settings for which a method has returned false.
  ///
  /// @param whose such as `maven-javadoc-plugin`
  public static String noteOnLost(String whose, Collection<String> settings) {
    return "these settings of "
        + whose
        + " were not carried over, or only in part: "
        + String.join(", ", settings)
        + "; \"Switching from javadoc\" in the manual says what to use";
  }

  /// The options for all that was stated.
  public List<Setting> options() {
    List<Setting> all = new ArrayList<>(options);
    if (failsOnWarnings) {
      // javadoc warns of a broken link even without doclint.
      Set<String> lints = new TreeSet<>(Collections.singleton("broken-link"));
      (doclint == null ? DOCLINT_GROUPS : doclint)
          .forEach(group -> lints.addAll(Arrays.asList(lintsOf(group))));
      lints.forEach(lint -> all.add(new Setting(Option.DENY, lint)));
    }
    return all;
  }

  /// Only the lints that find no more than doclint does on any JDK, so that a green build stays so.
  private static String[] lintsOf(String group) {
    switch (group) {
      case "accessibility":
        return new String[] {"html-accessibility"};
      case "html":
        return new String[] {"invalid-html"};
      case "missing":
        return new String[] {"missing-docs", "missing-tag"};
      case "reference":
        return new String[] {"param-mismatch", "stale-tag"};
      default:
        return new String[] {"invalid-tag"};
    }
  }

  /// `-doctitle` or `-windowtitle`. The first one counts.
  public boolean title(String html) {
    return Setting.last(Option.TITLE, options).isPresent() || add(Option.TITLE, plain(html));
  }

  /// `-bottom` or `-footer`. The first one counts.
  public boolean footer(String html) {
    return Setting.last(Option.FOOTER, options).isPresent()
        || add(Option.FOOTER, html.replaceAll("\\s*\\R\\s*", " "));
  }

  public boolean show(String access) {
    return Option.SHOW.choices().contains(access) && add(Option.SHOW, access);
  }

  /// A parent's set-up names an overview for every module, so a missing one is no loss.
  public boolean overview(Path file) {
    return !Files.isRegularFile(file)
        || (file.toString().matches("(?is).*\\.(x?html?|md)")
            && add(Option.OVERVIEW, slashed(file)));
  }

  /// The build says in so many words that it wants no `-linksource`.
  public boolean withoutSources() {
    return add(Option.SOURCE, "off");
  }

  /// The build says in so many words that it wants no `-author` or no `-version`.
  public boolean withoutTag(String name) {
    return add(Option.TAG, name);
  }

  /// javadoc is not given the module's descriptor, and so writes no folder for the module.
  public boolean withoutDescriptor() {
    return Setting.last(Option.LAYOUT, options).isPresent() || add(Option.LAYOUT, "flat");
  }

  /// `-Werror`.
  public boolean failOnWarnings() {
    failsOnWarnings = true;
    return true;
  }

  /// The groups of `-Xdoclint`, such as `all,-missing`. Several calls add up.
  public boolean doclint(String groups) {
    Set<String> on = doclint == null ? new TreeSet<>() : doclint;
    doclint = on;
    return all(
        split(groups, "[,\\s]+"),
        word -> {
          String group = word.replaceFirst("^-", "").replaceFirst("/.*", "");
          List<String> meant =
              group.matches("all|none") ? DOCLINT_GROUPS : Collections.singletonList(group);
          if (word.startsWith("-") || group.equals("none")) {
            on.removeAll(meant);
          } else if (DOCLINT_GROUPS.containsAll(meant)) {
            on.addAll(meant);
          }
          return DOCLINT_GROUPS.containsAll(meant);
        });
  }

  /// Patterns of packages, with commas, colons or semicolons between them.
  ///
  /// @param withSubpackages whether a pattern also covers what lies below a package that it matches
  public boolean excludePackages(String patterns, boolean withSubpackages) {
    return all(
        split(patterns, "[,:;\\s]+"),
        pattern ->
            pattern.matches(NAMES)
                && add(Option.EXCLUDE, withSubpackages ? pattern : exact(pattern)));
  }

  private static String exact(String pattern) {
    return pattern.endsWith("*") ? pattern : pattern + ".";
  }

  /// An Ant pattern of source files. `**/internal/**` is a package with those below it,
  /// `a/gen/*.java` a package alone, and `**/*Impl.java` a type.
  public boolean excludeFiles(String glob) {
    if (glob.matches("(.*/)?module-info\\.(java|\\*)")) {
      return withoutDescriptor();
    }
    Matcher parts = FILES.matcher(glob);
    if (!parts.matches()) {
      return false;
    }
    String folder = parts.group("folder").replace('/', '.');
    String file = parts.group("file") == null ? "*" : parts.group("file");
    // What may stand before the folder is any text, or none.
    String start =
        (parts.group("anywhere") == null || folder.isEmpty()
                ? ""
                : folder.indexOf('.') == folder.length() - 1 ? "*." : "*")
            + folder;
    return file.equals("*")
        ? !folder.isEmpty()
            && add(
                Option.EXCLUDE,
                parts.group("deep") == null ? start : start.substring(0, start.length() - 1))
        : add(Option.HIDE, start + file);
  }

  /// `-group`. A pattern without a closing `*` is one package or module.
  public boolean group(String html, String patterns) {
    String title = plain(html);
    String all =
        split(patterns, "[,:;\\s]+").map(JavadocSetUp::exact).collect(Collectors.joining(","));
    return !title.isEmpty()
        && !title.contains(";")
        && all.matches(NAMES + "(," + NAMES + ")*")
        && add(Option.GROUP, title + ":" + all);
  }

  /// `-tag`, as javadoc takes it: `todo:a:To do:`.
  public boolean tag(String value) {
    String[] parts = value.split("(?<!\\\\):", 3);
    return tag(parts[0], parts.length > 1 ? parts[1] : "", parts.length > 2 ? parts[2] : "");
  }

  /// `-tag`, in its three parts. An `X` among the places switches the tag off.
  public boolean tag(String written, String places, String html) {
    String name = written.replace("\\:", ":");
    String head = plain(html);
    boolean hidden = places.matches("(?i).*x.*");
    if (head.isEmpty() && !hidden && STANDARD_TAG.matcher(name).matches()) {
      // It only gives the tag its place among the others.
      return true;
    }
    return name.matches("[\\p{L}\\d._:-]+")
        && !UNTITLED_TAG.matcher(name).matches()
        && !head.contains(";")
        && add(
            Option.TAG,
            name.replace(":", "\\:") + ":" + (hidden ? "" : head.isEmpty() ? name : head));
  }

  /// `-link`. What is on javadoc.io is linked without it.
  public boolean link(String url) {
    return Setting.jdkReleaseAt(url) > 0
        ? add(Option.LINK, url)
        : JAVADOC_IO.matcher(url + "/").matches();
  }

  /// `-linkoffline`, with the folder that has the site's list of packages.
  public boolean link(String url, Path folder) {
    Optional<Path> list = Setting.listsIn(folder).filter(Files::isRegularFile).findFirst();
    return (list.isPresent() && url.matches("https?://[^,;\\s]+"))
        ? add(Option.LINK, url + "," + slashed(list.get()))
        : link(url);
  }

  /// An option of javadoc whose values are known apart from the other options.
  public boolean option(String name, List<String> values) {
    List<String> words = new ArrayList<>(values);
    words.add(0, name);
    return WITHOUT_MEANING.matcher(name).matches() || arguments(words);
  }

  /// Further arguments of javadoc, one word each.
  public boolean arguments(List<String> words) {
    boolean carried = true;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.matches("-Xdoclint(:.*)?")) {
        carried &= doclint(word.contains(":") ? word.substring(word.indexOf(':') + 1) : "all");
      } else if (word.matches("-X?[wW]error")) {
        carried &= failOnWarnings();
      } else if (word.equals("-tag") && rest.hasNext()) {
        carried &= tag(rest.next());
      } else if (word.equals("-link") && rest.hasNext()) {
        carried &= link(rest.next());
      } else if (word.matches("-Xmax(errs|warns)|-source|--release") && rest.hasNext()) {
        rest.next();
      } else {
        carried &= word.isEmpty() || WITHOUT_MEANING.matcher(word).matches();
      }
    }
    return carried;
  }

  private boolean add(Option option, String value) {
    options.add(new Setting(option, value));
    return true;
  }

  /// Like `allMatch`, but it goes on after a part that fails.
  public static <T> boolean all(Stream<T> parts, Predicate<T> carry) {
    return parts.map(carry::test).reduce(true, Boolean::logicalAnd);
  }

  private static Stream<String> split(String text, String separator) {
    return Pattern.compile(separator).splitAsStream(text).filter(part -> !part.isEmpty());
  }

  private static String slashed(Path path) {
    return path.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
  }

  private static String plain(String html) {
    return html.replaceAll("<[^<>]*>|&nbsp;", " ")
        .replace("&amp;", "&")
        .replaceAll("\\s+", " ")
        .trim();
  }
}
