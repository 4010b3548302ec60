package dev.docspan.internal.external;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.options.ConfigFile;
import dev.docspan.internal.options.OptionException;
import dev.docspan.internal.options.Setting;
import dev.docspan.internal.text.PathNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// The published docs of a dependency, made by javadoc or DocSpan.
///
/// @param url with a closing slash; a relative one starts at this site's root
/// @param packages for each package that it has, the module's folder there, or nothing
public record OutsideSite(String url, SortedMap<String, String> packages, Pages pages) {
  /// What is known of a site's pages.
  public interface Pages {
    /// A page, with the site's spelling of a member's anchor if it has that; null if it lacks the
    /// page.
    @Nullable String find(String page, @Nullable MemberSymbol member, String anchor);
  }

  /// The site that one value of `link` names. A relative list file starts at `base`.
  public static OutsideSite read(String value, Path base, @Nullable Path out)
      throws OptionException {
    int comma = value.lastIndexOf(',');
    if (comma > 0) {
      return fromList(value.substring(0, comma), Setting.resolve(base, value.substring(comma + 1)));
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
    for (Path folder : folders(value, base, out)) {
      if (hasList(folder) && (out != null || fileUrl)) {
        return fromList(
            fileUrl
                ? value.replaceAll("%(?!\\p{XDigit}{2})", "%25")
                : urlOf(folder, requireNonNull(out)),
            folder);
      }
    }
    throw out == null && !fileUrl
        ? new OptionException(
            "`link=" + value + "` is a folder, and the way there depends on where the site is",
            "give `out` too, or write `link=URL,LIST_FILE`")
        : new OptionException(
            "there is no `element-list` or `package-list` in `" + value + "`",
            "name the top folder of a javadoc or DocSpan site");
  }

  /// The folders that a path or a `file:` URL may mean, the likeliest first.
  public static List<Path> folders(String value, Path base, @Nullable Path out)
      throws OptionException {
    Path start = base.toAbsolutePath();
    if (value.startsWith("file:")) {
      // `file:///C:/x` is `C:/x` where there are drives, and `file://host/share` is `//host/share`.
      String path = value.replaceFirst("^file:(//(localhost)?(?=/))?", "");
      boolean drives = start.getFileSystem().getSeparator().equals("\\");
      path = drives ? path.replaceFirst("^/+(?=[A-Za-z]:)", "") : path;
      return List.of(
          Setting.resolve(
                  start, HtmlVocabulary.decodeUrl(path.replaceAll("%(?!\\p{XDigit}{2})", "%25")))
              .normalize());
    }
    // As in javadoc, a relative URL starts at the site.
    return List.of(
        Setting.resolve(out == null ? start : out.toAbsolutePath(), value).normalize(),
        Setting.resolve(start, value).normalize());
  }

  public static boolean hasList(Path folder) {
    return Setting.listsIn(folder).anyMatch(Files::isRegularFile);
  }

  /// A folder's URL from the site. No relative URL leads to another drive.
  private static String urlOf(Path folder, Path out) {
    Path site = out.toAbsolutePath().normalize();
    boolean sameDrive = Objects.equals(site.getRoot(), folder.getRoot());
    String path =
        PathNames.slashed(sameDrive ? site.relativize(folder) : folder)
            .replace("%", "%25")
            .replace("#", "%23")
            .replace("?", "%3F");
    return sameDrive ? path : (path.startsWith("//") ? "file:" : "file:///") + path;
  }

  private static OutsideSite fromList(String url, Path file) throws OptionException {
    if (Files.isRegularFile(file) && file.toString().matches("(?is).*\\.(jar|zip)")) {
      return JavadocJar.read(checked(url), file);
    }
    Path list =
        !Files.isDirectory(file)
            ? file
            : file.resolve(
                Files.exists(file.resolve("element-list")) ? "element-list" : "package-list");
    SortedMap<String, String> packages = packagesIn(ConfigFile.textOf(list));
    if (!packages.keySet().stream()
        .flatMapToInt(String::codePoints)
        .allMatch(c -> c == '.' || c == ' ' || Character.isJavaIdentifierPart(c))) {
      throw new OptionException(
          "`" + list + "` is not a list of packages",
          "give the `element-list` or `package-list` of that site");
    }
    return new OutsideSite(
        checked(url),
        packages,
        String.valueOf(list.getFileName()).contains("package-list")
            ? AnchorStyle.HYPHENS
            : AnchorStyle.CURRENT);
  }

  /// The module of each package in the text of an `element-list` or a `package-list`.
  public static SortedMap<String, String> packagesIn(String list) {
    SortedMap<String, String> packages = new TreeMap<>();
    String module = "";
    for (String line : list.lines().map(String::strip).filter(text -> !text.isEmpty()).toList()) {
      if (line.startsWith("module:")) {
        module = line.substring("module:".length());
      } else {
        packages.putIfAbsent(line, module);
      }
    }
    return packages;
  }

  /// The URL with a closing slash, if it is safe to link to.
  public static String checked(String url) throws OptionException {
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

  /// Where this site has a target of one of its packages, below its URL; null if it is known not
  /// to.
  public @Nullable String pathOf(Target target, String docPath) {
    String folder = InputFile.folder(packages.getOrDefault(target.packageName(), ""), "");
    int hash = docPath.indexOf('#');
    return hash > 0 && target.symbol() instanceof MemberSymbol member
        ? pages.find(folder + docPath.substring(0, hash), member, docPath.substring(hash + 1))
        : pages.find(folder + docPath, null, "");
  }
}
