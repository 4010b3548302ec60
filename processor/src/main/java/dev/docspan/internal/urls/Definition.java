package dev.docspan.internal.urls;

import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Symbol;

/// A declaration that a source page has.
///
/// @param page the path of that page
/// @param id the declaration's id there
/// @param fragment `#` and the id, as a URL spells them
/// @param key what the data for scripts calls it: a hash, much shorter than page and id
public record Definition(
    InputFile file, Symbol symbol, String page, String id, String fragment, String key) {
  private static final long START = 0xcbf29ce484222325L;

  static Definition of(InputFile file, String page, Symbol symbol) {
    String id = Urls.sourceId(symbol);
    // The key is the FNV-1a hash of the page's stem, `#` and the id.
    long hash = hash(START, page, Urls.SOURCES.length(), page.length() - ".html".length());
    hash = hash(hash(hash, "#", 0, 1), id, 0, id.length());
    return new Definition(file, symbol, page, id, Urls.fragment(id), Long.toString(hash >>> 2, 36));
  }

  /// The id that a source page gives to the call of a method which may serve as an example. Unlike
  /// a line's number, it stays the same when the code moves.
  public static String callId(MemberSymbol method) {
    String name = method.owner().qualifiedName() + "#" + method.signature();
    return "call-" + Long.toString(hash(START, name, 0, name.length()) >>> 23, 36);
  }

  private static long hash(long start, String text, int from, int to) {
    long hash = start;
    for (int i = from; i < to; i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return hash;
  }
}
