package dev.docspan.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Target;
import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// The published docs of a dependency, made by javadoc or DocSpan.
///
/// @param url with a closing slash; a relative one starts at this site's root
/// @param packages for each package that it has, the module's folder there, or nothing
/// @param oldAnchors whether it spells anchors as javadoc did up to JDK 9: `add-int-E-`
public record OutsideSite(String url, SortedMap<String, String> packages, boolean oldAnchors) {
  /// The site that one value of `link` names. A relative list file starts at `base`.
  static OutsideSite read(String value, Path base, @Nullable Path out) throws OptionException {
    int comma = value.lastIndexOf(',');
    if (comma > 0) {
      return fromList(
          value.substring(0, comma), base.resolve(Options.path(value.substring(comma + 1))));
    }
    if (!HtmlVocabulary.scheme(value).matches(".?|file")) {
      throw new OptionException(
          "`link="
              + value
              + "` needs a list of that site's packages, and a compile never uses the network",
          "download "
              + withSlash(value)
              + "element-list, and write `link="
              + value
              + ",element-list`");
    }
    boolean fileUrl = value.startsWith("file:");
    Path path =
        Options.path(
            fileUrl
                ? URLDecoder.decode(
                    value.replaceFirst("^file:(//)?", "").replace("+", "%2B"), UTF_8)
                : value);
    Path site = (out == null ? base : out).toAbsolutePath().normalize();
    // As in javadoc, a relative URL starts at the site.
    for (Path folder :
        List.of(site.resolve(path).normalize(), base.toAbsolutePath().resolve(path).normalize())) {
      for (Path list : List.of(folder.resolve("element-list"), folder.resolve("package-list"))) {
        if (Files.isRegularFile(list) && (out != null || fileUrl)) {
          return fromList(
              fileUrl ? value : site.relativize(folder).toString().replace(File.separatorChar, '/'),
              list);
        }
      }
    }
    throw out == null
        ? new OptionException(
            "`link=" + value + "` is a folder, and the way there depends on where the site is",
            "give `out` too, or write `link=URL,LIST_FILE`")
        : new OptionException(
            "there is no `element-list` or `package-list` in `" + value + "`",
            "name the top folder of a javadoc or DocSpan site");
  }

  private static OutsideSite fromList(String url, Path file) throws OptionException {
    Path list =
        !Files.isDirectory(file)
            ? file
            : file.resolve(
                Files.exists(file.resolve("element-list")) ? "element-list" : "package-list");
    SortedMap<String, String> packages = new TreeMap<>();
    String module = "";
    for (String line :
        Options.read(list).lines().map(String::strip).filter(text -> !text.isEmpty()).toList()) {
      if (line.startsWith("module:")) {
        module = line.substring("module:".length());
      } else if (line.codePoints()
          .allMatch(c -> c == '.' || c == ' ' || Character.isJavaIdentifierPart(c))) {
        packages.putIfAbsent(line, module);
      } else {
        throw new OptionException(
            "`" + list + "` is not a list of packages",
            "give the `element-list` or `package-list` of that site");
      }
    }
    return new OutsideSite(
        checked(url), packages, String.valueOf(list.getFileName()).contains("package-list"));
  }

  /// The URL with a closing slash, if it is safe to link to.
  static String checked(String url) throws OptionException {
    if (!isSafe(url)) {
      throw new OptionException(
          "`" + url + "` is not the URL of a site", "start it with `https://`");
    }
    return withSlash(url);
  }

  public static boolean isSafe(String url) {
    return HtmlVocabulary.scheme(url).matches("|https?|file");
  }

  private static String withSlash(String url) {
    return url.endsWith("/") ? url : url + "/";
  }

  /// Where this site has a target of one of its packages, below its URL.
  public String pathOf(Target target, String docPath) {
    String module = packages.getOrDefault(target.packageName(), "");
    int hash = docPath.indexOf('#');
    String path = docPath;
    if (oldAnchors && hash > 0 && target.symbol() instanceof MemberSymbol member) {
      String anchor =
          docPath
              .substring(hash + 1)
              .replace(MemberSymbol.CONSTRUCTOR, member.simpleName())
              .replaceAll("[(),]", "-")
              .replace("[]", ":A")
              .replace("$", ":D");
      path =
          docPath.substring(0, hash + 1)
              + (anchor.startsWith("_") || anchor.startsWith(":") ? "Z:Z" : "")
              + anchor;
    }
    return module.isEmpty() ? path : module + "/" + path;
  }
}
