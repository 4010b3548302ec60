package dev.docspan.internal.site;

import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.page.View;
import java.io.IOException;
import java.util.function.Function;

/// One file of a site, and the code that makes it.
public sealed interface SiteFile {
  /// The files of one kind are made by the same code.
  enum Kind {
    ITEM_PAGE,
    SOURCE_PAGE,
    DATA
  }

  Kind kind();

  /// An HTML page, which a template renders from its variables.
  record Page(Kind kind, Function<PageParts, View.Page> variables) implements SiteFile {}

  /// A page that only sends the reader on to the page `target`.
  record Forward(String target) implements SiteFile {
    @Override
    public Kind kind() {
      return Kind.ITEM_PAGE;
    }
  }

  /// Any file that is not an HTML page.
  record Data(Content content) implements SiteFile {
    @Override
    public Kind kind() {
      return Kind.DATA;
    }
  }

  interface Content {
    byte[] make(PageParts parts) throws IOException;
  }
}
