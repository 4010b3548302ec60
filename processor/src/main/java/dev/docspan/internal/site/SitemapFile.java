package dev.docspan.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.xml.XmlEscapers;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.urls.Urls;
import java.util.HexFormat;
import java.util.stream.Stream;

/// Writes `sitemap.xml`, which tells search engines of a site's pages.
public final class SitemapFile {
  public static final String PATH = "sitemap.xml";

  /// How the file starts, by which DocSpan knows its own.
  public static final String START =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- DocSpan -->\n";

  // The most that the sitemap protocol allows in one file.
  private static final int MOST_URLS = 50_000;

  private SitemapFile() {}

  static byte[] of(Stream<String> pages, Options options) {
    StringBuilder xml =
        new StringBuilder(START)
            .append("<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n");
    pages
        .limit(MOST_URLS)
        .forEach(
            page -> {
              String url = nonAsciiEscaped(requireNonNull(Urls.published(options, page)));
              xml.append("<url><loc>")
                  .append(XmlEscapers.xmlContentEscaper().escape(url))
                  .append("</loc></url>\n");
            });
    return xml.append("</urlset>\n").toString().getBytes(UTF_8);
  }

  private static String nonAsciiEscaped(String url) {
    StringBuilder ascii = new StringBuilder();
    for (byte unit : url.getBytes(UTF_8)) {
      ascii.append(
          unit < 0
              ? "%" + HexFormat.of().withUpperCase().toHexDigits(unit)
              : Character.toString(unit));
    }
    return ascii.toString();
  }
}
