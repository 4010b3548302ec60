package dev.docspan.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A generated site, read as a browser would read it. */
public final class Pages {
  private final Path root;
  private final Map<String, Set<String>> ids = new HashMap<>();
  private final Map<String, Document> parsed = new HashMap<>();

  public Pages(Path root) {
    this.root = root;
  }

  public boolean has(String path) {
    return Files.isRegularFile(root.resolve(path));
  }

  public Document page(String path) throws IOException {
    assertWithMessage("the site has %s", path).that(has(path)).isTrue();
    if (!parsed.containsKey(path)) {
      parsed.put(path, Jsoup.parse(Files.readString(root.resolve(path))));
    }
    return parsed.get(path);
  }

  public String text(String path) throws IOException {
    return Files.readString(root.resolve(path));
  }

  /** The pages, but for those that only forward. */
  public List<String> htmlFiles() throws IOException {
    List<String> pages = new ArrayList<>();
    for (String path : allHtmlFiles()) {
      if (forwardOf(path) == null) {
        pages.add(path);
      }
    }
    return pages;
  }

  private List<String> allHtmlFiles() throws IOException {
    return Folders.files(root).stream()
        .map(file -> Folders.name(root, file))
        .filter(name -> name.endsWith(".html"))
        .toList();
  }

  /**
   * Where a URL on a page leads: a path from the site's root, or a URL; decoded, with its fragment.
   */
  private Set<String> idsOn(String path) throws IOException {
    if (!ids.containsKey(path)) {
      ids.put(path, Set.copyOf(page(path).select("[id]").eachAttr("id")));
    }
    return ids.get(path);
  }

  public static String resolve(String page, String url) {
    if (url.matches("(?s)([a-zA-Z][\\w+.-]*:|/).*")) {
      return URLDecoder.decode(url.replace("+", "%2B"), UTF_8)
          .replaceFirst("https://docs.oracle.com/en/java/javase/\\d+/docs/api/", "jdk:");
    }
    String decoded =
        URLDecoder.decode(url.replaceFirst("\\?search=.*", "").replace("+", "%2B"), UTF_8);
    int hash = (decoded + "#").indexOf('#');
    String path =
        hash == 0
            ? page
            : Path.of(page)
                .resolveSibling(decoded.substring(0, hash))
                .normalize()
                .toString()
                .replace(File.separatorChar, '/');
    return path + decoded.substring(hash);
  }

  /** The page that this one sends the reader on to; null if it is a page of its own. */
  public String forwardOf(String path) throws IOException {
    Element script =
        Files.size(root.resolve(path)) > 4096
            ? null
            : page(path).selectFirst("head > script[src$=resource-files/forward.js]");
    return script == null ? null : resolve(path, script.attr("data-url"));
  }

  /** No dead link, no id twice, no script but DocSpan's, and nothing loaded from a network. */
  public void assertSound(Set<String> authorsOwnFiles) throws IOException {
    for (String path : allHtmlFiles()) {
      Document page = page(path);
      assertWithMessage("ids on %s", path)
          .that(
              page.select("[id], a[name]").stream()
                  .map(element -> element.hasAttr("id") ? element.id() : element.attr("name"))
                  .toList())
          .containsNoDuplicates();
      if (forwardOf(path) == null) {
        assertWithMessage("script on %s", path).that(scriptIn(page)).isEmpty();
        assertThat(page.select("link[href*=//]:not([rel=canonical])")).isEmpty();
        assertWithMessage("the frame of %s", path)
            .that(page.body().children().stream().map(Element::tagName).toList())
            .containsExactly("header", "main", "nav");
      } else {
        assertThat(page.body().text()).isEqualTo("This page has moved.");
        assertThat(scriptIn(page)).hasSize(2);
      }
      for (Element link : page.select("[href], [src]")) {
        String target = resolve(path, link.hasAttr("href") ? link.attr("href") : link.attr("src"));
        List<String> parts = Splitter.on('#').limit(2).splitToList(target);
        if (!parts.get(0).contains(":")
            && !target.startsWith("/")
            && !authorsOwnFiles.contains(parts.get(0))) {
          assertWithMessage("%s links to %s", path, target)
              .that(
                  (parsed.containsKey(parts.get(0)) || has(parts.get(0)))
                      && (parts.size() == 1 || idsOn(parts.get(0)).contains(parts.get(1))))
              .isTrue();
        }
      }
    }
  }

  /** Everything below `top` that could run script. */
  public static List<String> scriptIn(Element top) {
    List<String> found = new ArrayList<>();
    for (Element element : top.getAllElements()) {
      boolean own =
          element.is("head > script[src$=resource-files/page.js]") && element.data().isEmpty();
      own |= element.is("main > .head > svg.family");
      boolean risky =
          !own
              && element.is(
                  "script, style, iframe, object, embed, svg, annotation-xml, maction, form, base, meta[http-equiv]");
      for (Attribute attribute : element.attributes()) {
        String value = Ascii.toLowerCase(attribute.getValue().replaceAll("[\\x00-\\x20]", ""));
        boolean url = attribute.getKey().equals("href") || attribute.getKey().equals("src");
        risky |=
            attribute.getKey().startsWith("on")
                || (url
                    && value.matches(
                        "(javascript:|vbscript:|data:(?!image/(png|gif|jpeg|webp))).*"))
                || (attribute.getKey().equals("style")
                    && value.matches(".*(url\\(|position:|expression\\().*"));
      }
      if (risky) {
        found.add(element.outerHtml());
      }
    }
    return found;
  }
}
