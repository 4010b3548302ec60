package dev.docspan.internal.urls;

import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.external.JdkDocs;
import dev.docspan.internal.index.SiteIndex;
import java.util.Set;

/// What a page may ask about the other files of its site.
public interface SiteMap {
  SiteIndex index();

  Jdk jdk();

  JdkDocs jdkDocs(int release);

  SourceMap sourceMap();

  boolean exists(String path);

  /// The page that `path` forwards to; `path` itself if it does not forward.
  String behind(String path);

  Set<String> idsOn(String path);
}
