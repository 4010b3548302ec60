package dev.docspan.internal.lookup.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import dev.docspan.internal.lookup.cache.Cache;
import dev.docspan.internal.lookup.library.Excerpt;
import dev.docspan.internal.lookup.library.Library;
import dev.docspan.internal.model.Access;
import dev.docspan.internal.search.DataScript;
import dev.docspan.internal.search.SearchSection;
import dev.docspan.internal.site.Site;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;

/// The data files that one library's site would have for its search. Those of a jar are made once
/// on a machine, and are in memory only while there is room.
final class SearchData {
  /// The entries of all models, and the text of each one's comment.
  record Texts(List<Entry> entries, List<String> texts) {}

  private interface Reader<T> {
    T read(List<byte[]> files) throws IOException;
  }

  private static final String NAMES = "site-names";
  private static final String DECLARATIONS = "search-by-name";
  private static final String COMMENTS = "search-by-words";

  private final Library library;
  private final Cache cache;
  final Object state;
  private final Map<Object, SoftReference<Object>> kept = new HashMap<>();

  SearchData(Library library, Cache cache) {
    this.library = library;
    this.cache = cache;
    this.state = library.state();
  }

  List<Entry> entries() throws IOException {
    return kept(
        "entries",
        DECLARATIONS,
        files -> {
          List<Entry> entries = SearchIndex.read(reader(files.get(0)));
          SearchIndex.addInherited(entries, reader(files.get(2)));
          return entries;
        });
  }

  byte[] signatures() throws IOException {
    return files(DECLARATIONS).get(1);
  }

  /// `ranks` are those that `table` has given this library's types.
  List<TypeSearch.Signature> members(TypeTable table, int[] ranks) throws IOException {
    return kept(table, DECLARATIONS, files -> TypeSearch.read(files.get(1), ranks));
  }

  boolean hasTexts() throws IOException {
    Path entry = library.cacheEntry();
    return entry != null && Files.exists(entry.resolve(COMMENTS));
  }

  Texts texts() throws IOException {
    return kept(
        "texts",
        COMMENTS,
        files -> {
          List<String> texts = new ArrayList<>();
          for (byte[] file : files.subList(1, files.size())) {
            byte[] packed = Base64.getDecoder().decode(reader(file).nextString());
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
              JsonParser.parseReader(reader(in.readAllBytes()))
                  .getAsJsonArray()
                  .forEach(text -> texts.add(text.getAsString()));
            }
          }
          return new Texts(SearchIndex.read(reader(files.get(0))), texts);
        });
  }

  @SuppressWarnings("unchecked") // Each key is used with one type.
  private <T> T kept(Object key, String name, Reader<T> reader) throws IOException {
    SoftReference<Object> known = kept.get(key);
    T value = known == null ? null : (T) known.get();
    if (value == null) {
      value = reader.read(files(name));
      kept.keySet()
          .removeIf(other -> other.getClass() == TypeTable.class && key instanceof TypeTable);
      kept.put(key, new SoftReference<>(value));
    }
    return value;
  }

  private List<byte[]> files(String name) throws IOException {
    Path entry = library.cacheEntry();
    List<byte[]> files = entry == null ? null : cache.read(entry.resolve(name));
    if (files == null) {
      files = make(name);
      if (entry != null) {
        cache.write(entry.resolve(name), files);
      }
    }
    return files;
  }

  private List<byte[]> make(String name) throws IOException {
    boolean ofComments = name.equals(COMMENTS);
    Site site =
        Excerpt.siteOf(ofComments ? library.allModels() : library.declarations(), Access.PROTECTED);
    List<String> scripts = new ArrayList<>(List.of(NAMES));
    if (ofComments) {
      SearchSection.all(site.index()).forEach(section -> scripts.add(section.prefix() + "words"));
    } else {
      scripts.addAll(List.of("site-signatures", "site-inherited"));
    }
    List<byte[]> files = new ArrayList<>();
    for (String script : scripts) {
      site.render(
          DataScript.FOLDER + script + ".js",
          content -> {
            String call = UTF_8.decode(content).toString();
            files.add(call.substring(call.indexOf('(') + 1, call.lastIndexOf(')')).getBytes(UTF_8));
          });
    }
    return files;
  }

  private static JsonReader reader(byte[] json) {
    JsonReader reader = new JsonReader(new StringReader(new String(json, UTF_8)));
    reader.setNestingLimit(10_000);
    return reader;
  }

  /// A reader that stands in the array which is this property of an object.
  static JsonReader property(byte[] object, String name) throws IOException {
    JsonReader json = reader(object);
    json.beginObject();
    while (!json.nextName().equals(name)) {
      json.skipValue();
    }
    json.beginArray();
    return json;
  }
}
