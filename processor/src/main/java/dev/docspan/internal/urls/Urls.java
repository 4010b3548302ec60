package dev.docspan.internal.urls;

import com.google.common.base.Ascii;
import dev.docspan.internal.comment.html.HtmlVocabulary;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.model.FileNames;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.LocalSymbol;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.ModuleSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.options.Option;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/// Where things are in a site, and how one page spells the way to another.
public final class Urls {
  public static final String OVERVIEW = "index.html";
  public static final String SOURCES = "src-html/";
  public static final String ASSETS = "resource-files/";
  public static final String USERS_SHEET = ASSETS + "custom.css";
  public static final String ALL_FILES = SOURCES + "all-files.html";

  private static final boolean[] UNSAFE = new boolean[128];

  static {
    Arrays.fill(UNSAFE, 0, ' ' + 1, true);
    "\"#%<>\\^`{|}".chars().forEach(c -> UNSAFE[c] = true);
  }

  private Urls() {}

  public static String sourcePage(SiteIndex index, InputFile file) {
    return SOURCES + stem(index, file) + ".html";
  }

  /// A source file's path without `.java`.
  public static String stem(SiteIndex index, InputFile file) {
    return index.folder(file)
        + FileNames.fit(
            file.name().substring(0, file.name().length() - ".java".length())
                + (file.overlay() == 0 ? "" : "-java" + file.overlay()));
  }

  public static String filesPage(PackageEntry entry) {
    return SOURCES + entry.folder() + "package-files.html";
  }

  /// The id of a declaration on its source page. The ids of the page's own parts all have a hyphen,
  /// except `source`.
  public static String sourceId(Symbol symbol) {
    if (symbol instanceof LocalSymbol local) {
      return local.name() + "~" + local.ordinal();
    }
    if (symbol instanceof TypeSymbol type) {
      return type.name().equals("source") ? "source-type" : type.name().replace('.', '$');
    }
    if (symbol instanceof MemberSymbol member) {
      StringBuilder id =
          new StringBuilder(64)
              .append(member.owner().name().replace('.', '$'))
              .append('.')
              .append(member.isConstructor() ? "new" : member.name());
      return (member.parameters() == null
              ? id
              : id.append('(').append(member.parameters()).append(')'))
          .toString();
    }
    return symbol instanceof ModuleSymbol ? "module-name" : "package-name";
  }

  /// The URL of `path` and `fragment` from the page `from`; both paths start at the site's root.
  public static String relative(StringBuilder url, String from, String path, String fragment) {
    if (!path.equals(from) || fragment.isEmpty()) {
      int common = 0;
      for (int at = 0;
          at < Math.min(from.length(), path.length()) && from.charAt(at) == path.charAt(at);
          at++) {
        common = from.charAt(at) == '/' ? at + 1 : common;
      }
      for (int at = from.indexOf('/', common); at >= 0; at = from.indexOf('/', at + 1)) {
        url.append("../");
      }
      encode(url, path.substring(common), true);
    }
    if (!fragment.isEmpty()) {
      encode(url.append('#'), fragment, false);
    }
    return url.toString();
  }

  /// A path as a URL spells it.
  public static String encodePath(String path) {
    StringBuilder url = new StringBuilder();
    encode(url, path, true);
    return url.toString();
  }

  /// `#` and an id, as a URL spells them.
  static String fragment(String id) {
    StringBuilder url = new StringBuilder(id.length() + 1).append('#');
    encode(url, id, false);
    return url.toString();
  }

  /// A path with an optional `#anchor`, added to an outside site's URL.
  public static String outside(StringBuilder url, String path) {
    int hash = path.indexOf('#');

    encode(url, hash < 0 ? path : path.substring(0, hash), true);
    if (hash >= 0) {
      encode(url.append('#'), path.substring(hash + 1), false);
    }
    return url.toString();
  }

  private static void encode(StringBuilder url, String text, boolean inPath) {
    int copied = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < UNSAFE.length && (UNSAFE[c] || (inPath && (c == '?' || c == ':')))) {
        url.append(text, copied, at)
            .append('%')
            .append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
        copied = at + 1;
      }
    }
    url.append(copied == 0 ? text : text.substring(copied));
  }

  /// Where the logo is in the site; null if there is none.
  public static @Nullable String logo(Options options) {
    String name = String.valueOf(options.path(Option.LOGO));
    return options.path(Option.LOGO) == null
        ? null
        : ASSETS + "logo" + Ascii.toLowerCase(name.substring(name.lastIndexOf('.')));
  }

  /// The web address of a file of the site; null unless `url=` gives one.
  public static @Nullable String published(Options options, String path) {
    String site = options.text(Option.URL);
    return HtmlVocabulary.scheme(site).startsWith("http")
        ? site.replace(" ", "%20") + encodePath(path)
        : null;
  }
}
