package dev.docspan.testing;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The code on a source page: its text, and where in that its ids, links and bare text are. */
public final class SourcePage {
  public final StringBuilder text = new StringBuilder();
  public final Map<String, Integer> ids = new HashMap<>();
  public final NavigableMap<Integer, Element> links = new TreeMap<>();

  /** The characters that are no link, no declaration, and have no colour. */
  public final BitSet bare = new BitSet();

  public SourcePage(Pages site, String path) throws IOException {
    read(site.page(path).getElementById("source"), true);
  }

  private void read(Element parent, boolean top) {
    for (Node child : parent.childNodes()) {
      if (child instanceof TextNode run) {
        bare.set(text.length(), text.length() + run.getWholeText().length(), top);
        text.append(run.getWholeText());
      } else if (child instanceof Element element) {
        if (element.hasAttr("id")) {
          ids.put(element.id(), text.length());
        }
        if (element.hasAttr("href") && element.childNodeSize() > 0) {
          links.put(text.length(), element);
        }
        read(element, false);
      }
    }
  }
}
