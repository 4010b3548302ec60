package dev.docspan.internal.index;

import dev.docspan.internal.options.Option;
import java.util.regex.Pattern;

/// Names a site.
public final class SiteTitle {
  // The start of many unrelated projects' packages, which is the name of none.
  private static final Pattern SHARED_DOMAIN =
      Pattern.compile(
          "(com|org|net|edu|gov|dev|info|app|xyz|[a-z]{2})(\\.(ac|co|com|org|github|gitlab))?");

  private SiteTitle() {}

  /// The site's name: the `title` option, else that of its one module, else its top package.
  public static String of(SiteIndex index) {
    if (!index.options().text(Option.TITLE).isEmpty()) {
      return index.options().text(Option.TITLE);
    }
    if (index.modules().size() == 1) {
      return index.modules().iterator().next().name();
    }
    String common = null;
    for (PackageEntry entry :
        index.ownPackages().isEmpty() ? index.packages() : index.ownPackages()) {
      common = common == null ? entry.name() : common;
      while (!common.isEmpty() && !(entry.name() + ".").startsWith(common + ".")) {
        common = common.substring(0, Math.max(0, common.lastIndexOf('.')));
      }
    }
    return common == null
            || common.isEmpty()
            || (index.packageNamed(common, "") == null
                ? SHARED_DOMAIN.matcher(common).matches()
                : common.matches("org|com"))
        ? "API documentation"
        : common;
  }
}
