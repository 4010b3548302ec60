package dev.docspan.maven;

import static dev.docspan.internal.api.JavadocSetUp.all;
import static java.util.stream.Collectors.joining;

import dev.docspan.internal.api.JavadocSetUp;
import dev.docspan.internal.options.Setting;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/// States each setting of maven-javadoc-plugin to [JavadocSetUp], which knows the options for it.
final class JavadocSettings {
  // What only steers a run of javadoc, or asks for what DocSpan does anyway.
  private static final Pattern WITHOUT_MEANING =
      Pattern.compile(
          "aggregate|applyJavadocSecurityFix|attach|breakiterator|charset|debug|destDir|detect\\w+|disableNoFonts|docencoding|encoding|failOnError|forceRootLocale|isOffline|offline|validateLinks|javaApiLinks"
              + "|javadocExecutable|javadocVersion|jdkToolchain|keywords|locale|m(in|ax)memory|no(help|index|navbar|timestamp|tree|qualifier)|quiet|serialwarn|splitindex|use|verbose");
  // What shapes the jar, the report or the merged site, and is read where those are made.
  private static final Pattern READ_ELSEWHERE =
      Pattern.compile(
          "archive|docfilessubdirs|finalName|jarOutputDirectory|(reportO|o)utputDirectory|outputTimestamp|skip|skippedModules|useDefaultManifestFile");
  // The elements for which POMs often set the property. All but one have the element's name.
  private static final List<String> PROPERTIES =
      Arrays.asList(
          "additionalJOption",
          "additionalparam",
          "doclint",
          "excludePackageNames",
          "legacyMode",
          "maven.javadoc.failOnWarnings");

  final List<Setting> options;

  /// The elements that have no counterpart, or whose values have none.
  final SortedSet<String> lost = new TreeSet<>();

  private final JavadocSetUp setUp = new JavadocSetUp();
  private final Pom pom;
  private final JavadocPlugin javadoc;

  JavadocSettings(Pom pom) {
    this.pom = pom;
    this.javadoc = new JavadocPlugin(pom);
    Map<String, Xpp3Dom> elements = new TreeMap<>(javadoc.elements);
    for (String property : PROPERTIES) {
      Xpp3Dom element = new Xpp3Dom(property.replace("maven.javadoc.", ""));
      element.setValue(pom.property(property).orElse(""));
      elements.putIfAbsent(element.getName(), element);
    }
    elements.forEach(
        (name, element) -> {
          String text = pom.texts(element).collect(joining(" "));
          if (!text.isEmpty() && !carry(element, text)) {
            lost.add(name);
          }
        });
    options = setUp.options();
  }

  /// Returns false if the element, or a part of it, cannot be carried over.
  private boolean carry(Xpp3Dom element, String text) {
    String name = element.getName();
    Stream<Xpp3Dom> parts = Stream.of(element.getChildren());
    switch (name) {
      case "doctitle":
      case "windowtitle":
        return setUp.title(text);
      case "bottom":
      case "footer":
        return setUp.footer(withYearsAndOwner(text));
      case "show":
        return setUp.show(text);
      case "overview":
        return setUp.overview(pom.base.resolve(text));
      case "linksource":
        return !text.equals("false") || setUp.withoutSources();
      case "author":
      case "version":
        return !text.equals("false") || setUp.withoutTag(name);
      case "failOnWarnings":
        // Without `failOnError`, the plugin only logs that failure too.
        return !Boolean.parseBoolean(text)
            || javadoc.text("failOnError", "maven.javadoc.failOnError").orElse("").equals("false")
            || setUp.failOnWarnings();
      case "doclint":
        return setUp.doclint(text);
      case "legacyMode":
        return !Boolean.parseBoolean(text) || setUp.withoutDescriptor();
      case "release":
      case "source":
        return release(Sources.releaseOf(javadoc.text("release").orElse(text)));
      case "additionalparam":
      case "additionalOptions":
      case "additionalJOption":
      case "additionalJOptions":
        return setUp.arguments(Configuration.words(text));
      case "excludePackageNames":
        return all(Pattern.compile("[,:;\\s]+").splitAsStream(text), this::exclude);
      case "sourceFileExcludes":
        return all(pom.texts(element), setUp::excludeFiles);
      case "groups":
        return all(parts, each -> setUp.group(child(each, "title"), child(each, "packages")));
      case "tags":
        return all(
            parts,
            tag -> setUp.tag(child(tag, "name"), child(tag, "placement"), child(tag, "head")));
      case "offlineLinks":
        return all(
            parts,
            link ->
                setUp.link(
                    child(link, "url"),
                    pom.base.resolve(child(link, "location").replaceFirst("^file:", ""))));
      case "links":
        return all(pom.texts(element), setUp::link);
      default:
        return WITHOUT_MEANING.matcher(name).matches() || READ_ELSEWHERE.matcher(name).matches();
    }
  }

  /// The plugin links to the JDK docs of its release, and gives javadoc no descriptor for one
  /// without modules. Some builds name too old a release for that alone, whose docs lack their API.
  private boolean release(int release) {
    boolean links =
        !javadoc.text("detectJavaApiLink", "detectJavaApiLink").orElse("").equals("false");
    if (links && release >= Math.max(8, Sources.release(pom))) {
      setUp.link("https://docs.oracle.com/javase/" + release + "/docs/api/");
    }
    return release == 0 || release > 8 || setUp.withoutDescriptor();
  }

  /// In this plugin's patterns only a leading `*` spans several names, where each of DocSpan's
  /// does. So a pattern with a later `*` is stated as the packages that it matches. Before version
  /// 3, a pattern with any `*` also covered what lies below.
  private boolean exclude(String pattern) {
    boolean deep = pattern.contains("*") && javadoc.isOlderThan("3");
    if (deep || pattern.lastIndexOf('*') < 1) {
      return setUp.excludePackages(pattern, deep);
    }
    String names =
        (pattern.startsWith("*") ? ".+" : "")
            + Pattern.quote(pattern.replaceFirst("^\\*", "")).replace("*", "\\E[^.]+\\Q");
    return all(
        Sources.packages(pom).filter(name -> name.matches(names)),
        name -> setUp.excludePackages(name, false));
  }

  /// Fills in the placeholders of `bottom`. The year is that of a reproducible build's time stamp.
  private String withYearsAndOwner(String html) {
    MavenProject project = pom.project;
    String stamp = javadoc.text("outputTimestamp", "project.build.outputTimestamp").orElse("");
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

  private String child(Xpp3Dom parent, String name) {
    return pom.texts(parent, name).findFirst().orElse("");
  }
}
