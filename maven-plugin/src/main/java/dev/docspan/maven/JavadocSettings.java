package dev.docspan.maven;

import dev.docspan.internal.options.Option;
import dev.docspan.internal.options.Setting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.PluginManagement;
import org.apache.maven.model.ReportPlugin;
import org.apache.maven.model.Reporting;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/// The options that a project's configuration of maven-javadoc-plugin stands for.
final class JavadocSettings {
  private static final String PLUGIN = "org.apache.maven.plugins:maven-javadoc-plugin";

  // What only steers a run of javadoc, or asks for what DocSpan does anyway.
  private static final Pattern WITHOUT_MEANING =
      Pattern.compile(
          "additionalJOptions?|aggregate|applyJavadocSecurityFix|attach|breakiterator|charset|debug|destDir|detect\\w+|docencoding|docfilessubdirs|doclint|encoding|failOnError|forceRootLocale|isOffline|offline|outputTimestamp|validateLinks|javaApiLinks"
              + "|javadocExecutable|javadocVersion|jdkToolchain|keywords|legacyMode|locale|m(in|ax)memory|no(help|index|navbar|timestamp|tree|qualifier)|quiet|release|serialwarn|skip|source|splitindex|use|verbose");
  private static final Pattern STANDARD_TAG =
      Pattern.compile(
          "author|deprecated|exception|hidden|param|provides|return|see|serial(Data|Field)?|since|spec|throws|uses|version");
  private static final Pattern UNTITLED_TAG =
      Pattern.compile("deprecated|hidden|provides|since|uses");
  private static final Pattern LINKED_ANYWAY =
      Pattern.compile(
          "https?://(docs\\.oracle\\.com/(en/java/)?javase|download\\.oracle\\.com/javase|(www\\.|static\\.)?javadoc\\.io)/.*");
  private static final Pattern FILES =
      Pattern.compile(
          "(?<anywhere>\\*\\*/)?(?:src/main/java/)?(?<folder>(?:\\w+/)*)(?:\\*\\*|(?:\\*\\*/)?\\*|(?:\\*\\*/(?=\\*\\.))?(?<file>[\\w*]+)\\.java)");
  private static final String NAMES = "[\\p{L}\\d_$.*]+";

  final List<Setting> options = new ArrayList<>();

  /// The elements that have no counterpart, or whose values have none.
  final SortedSet<String> lost = new TreeSet<>();

  private final MavenProject project;

  JavadocSettings(MavenProject project) {
    this.project = project;
    Map<String, Xpp3Dom> elements = new TreeMap<>();
    configurations(project)
        .forEach(
            configuration ->
                Stream.of(configuration.getChildren())
                    .forEach(element -> elements.putIfAbsent(element.getName(), element)));
    elements.forEach(
        (name, element) -> {
          if (Settings.texts(element).anyMatch(text -> !text.isEmpty()) && !carry(name, element)) {
            lost.add(name);
          }
        });
  }

  /// Those of the plugin, its executions, its management and its report, the first winning.
  private static Stream<Xpp3Dom> configurations(MavenProject project) {
    List<Object> found = new ArrayList<>();
    PluginManagement management = project.getPluginManagement();
    Stream.of(
            project.getPlugin(PLUGIN),
            management == null ? null : management.getPluginsAsMap().get(PLUGIN))
        .filter(Objects::nonNull)
        .forEach(
            plugin -> {
              plugin.getExecutions().stream()
                  .filter(
                      execution ->
                          execution.getGoals().stream().noneMatch(goal -> goal.startsWith("test-")))
                  .forEach(execution -> found.add(execution.getConfiguration()));
              found.add(plugin.getConfiguration());
            });
    Reporting reporting = project.getModel().getReporting();
    ReportPlugin report = reporting == null ? null : reporting.getReportPluginsAsMap().get(PLUGIN);
    if (report != null) {
      found.add(report.getConfiguration());
    }
    return found.stream().filter(Xpp3Dom.class::isInstance).map(Xpp3Dom.class::cast);
  }

  /// Returns false if the element, or a part of it, cannot be carried over.
  private boolean carry(String name, Xpp3Dom element) {
    String text = Settings.texts(element).collect(Collectors.joining(" "));
    switch (name) {
      case "doctitle":
      case "windowtitle":
        return Setting.last(Option.TITLE, options).isPresent() || add(Option.TITLE, plain(text));
      case "bottom":
      case "footer":
        return Setting.last(Option.FOOTER, options).isPresent()
            || add(Option.FOOTER, withYearsAndOwner(text).replaceAll("\\s*\\R\\s*", " "));
      case "show":
        return text.matches("public|protected|package|private") && add(Option.SHOW, text);
      case "overview":
        // A parent's configuration names one for every module, whether it has one or not.
        Path overview = project.getBasedir().toPath().resolve(text);
        return !Files.isRegularFile(overview)
            || (text.matches("(?i).*\\.(x?html?|md)")
                && add(Option.OVERVIEW, Settings.slashed(overview)));
      case "linksource":
        return !text.equals("false") || add(Option.SOURCE, "off");
      case "author":
      case "version":
        return !text.equals("false") || add(Option.TAG, name);
      case "failOnWarnings":
        return text.equals("false");

      case "additionalparam":
      case "additionalOptions":
        return all(split(text, "\\s+"), word -> word.matches("-Xdoclint.*|-quiet|-html5"));
      case "excludePackageNames":
        return all(
            split(text, "[,:;\\s]+"),
            pattern -> pattern.matches(NAMES) && add(Option.EXCLUDE, pattern));
      case "sourceFileExcludes":
        return all(Settings.texts(element), this::excludeFiles);
      case "groups":
        return all(Stream.of(element.getChildren()), this::group);
      case "tags":
        return all(Stream.of(element.getChildren()), this::tag);
      case "offlineLinks":
        return all(Stream.of(element.getChildren()), this::offlineLink);
      case "links":
        return Settings.texts(element).allMatch(url -> LINKED_ANYWAY.matcher(url + "/").matches());
      default:
        return WITHOUT_MEANING.matcher(name).matches();
    }
  }

  /// `**/internal/**` is a package, and `**/*Impl.java` a type.
  private boolean excludeFiles(String glob) {
    Matcher parts = FILES.matcher(glob);
    if (!parts.matches()) {
      return glob.endsWith("module-info.java");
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
        ? !folder.isEmpty() && add(Option.EXCLUDE, start.substring(0, start.length() - 1))
        : add(Option.HIDE, start + file);
  }

  private boolean group(Xpp3Dom group) {
    String title = plain(child(group, "title"));
    String patterns = split(child(group, "packages"), "[,:;\\s]+").collect(Collectors.joining(","));
    return !title.isEmpty()
        && !title.contains(";")
        && patterns.matches(NAMES + "(," + NAMES + ")*")
        && add(Option.GROUP, title + ":" + patterns);
  }

  private boolean tag(Xpp3Dom tag) {
    String name = child(tag, "name");
    String head = plain(child(tag, "head"));
    boolean hidden = child(tag, "placement").equalsIgnoreCase("X");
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

  private boolean offlineLink(Xpp3Dom link) {
    String url = child(link, "url");
    Path folder =
        project.getBasedir().toPath().resolve(child(link, "location").replaceFirst("^file:", ""));
    Optional<Path> list = Setting.listsIn(folder).filter(Files::isRegularFile).findFirst();
    return list.isPresent()
        && url.matches("https?://[^,;\\s]+")
        && add(Option.LINK, url + "," + Settings.slashed(list.get()));
  }

  /// Fills in the placeholders of `bottom`. The year is that of a reproducible build's time stamp.
  private String withYearsAndOwner(String html) {
    String stamp = project.getProperties().getProperty("project.build.outputTimestamp", "");
    String year =
        stamp.matches("\\d{4}-.*")
            ? stamp.substring(0, 4)
            : String.valueOf(
                stamp.matches("\\d{2,12}")
                    ? Year.from(
                        Instant.ofEpochSecond(Long.parseLong(stamp)).atOffset(ZoneOffset.UTC))
                    : Year.now(ZoneOffset.UTC));
    String first = project.getInceptionYear() == null ? year : project.getInceptionYear();
    String owner = project.getOrganization() == null ? null : project.getOrganization().getName();
    return (first.equals(year)
            ? html.replaceAll(
                "\\{inceptionYear}\\s*(-|–|&#x2013;|&ndash;)\\s*\\{currentYear}", year)
            : html)
        .replace("{inceptionYear}", first)
        .replace("{currentYear}", year)
        .replace("{organizationName}", owner == null ? "" : owner);
  }

  private boolean add(Option option, String value) {
    options.add(new Setting(option, value));
    return true;
  }

  /// Like `allMatch`, but it goes on after a part that fails.
  private static <T> boolean all(Stream<T> parts, Predicate<T> carry) {
    return parts.map(carry::test).reduce(true, Boolean::logicalAnd);
  }

  private static Stream<String> split(String text, String separator) {
    return Pattern.compile(separator).splitAsStream(text).filter(part -> !part.isEmpty());
  }

  private static String child(Xpp3Dom parent, String name) {
    return Stream.of(parent.getChildren(name)).flatMap(Settings::texts).findFirst().orElse("");
  }

  private static String plain(String html) {
    return html.replaceAll("<[^<>]*>|&nbsp;", " ")
        .replace("&amp;", "&")
        .replaceAll("\\s+", " ")
        .trim();
  }
}
