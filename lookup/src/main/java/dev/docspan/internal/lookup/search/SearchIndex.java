package dev.docspan.internal.lookup.search;

import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import dev.docspan.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/// Reads the entries of `site-names.js`, and the filter of a query.
final class SearchIndex {
  private static final Pattern FILTER = Pattern.compile("(?is)\\s*([a-z]+):(?!:)(.*)");

  /// A query without its filter, and the entries that the filter admits.
  record Filtered(Predicate<Entry> admits, String text) {}

  private SearchIndex() {}

  static List<Entry> read(JsonReader json) throws IOException {
    List<Entry> entries = new ArrayList<>();
    List<Entry> types = new ArrayList<>();
    List<String[]> ranks = new ArrayList<>();
    // Many members have one name.
    Map<String, String> names = new HashMap<>();
    json.beginArray();
    while (json.hasNext()) {
      json.beginArray();
      json.skipValue();
      String home = "";
      String typeName = "";
      Entry documented = null;
      while (json.hasNext()) {
        String line = json.nextString();
        Entry.Kind kind = Entry.Kind.of(line.charAt(0));
        boolean deprecated = Character.isUpperCase(line.charAt(0));
        String[] values = line.substring(1).split("\t", -1);
        String key = values[0];
        Entry entry;
        if (kind == Entry.Kind.PACKAGE || kind == Entry.Kind.MODULE) {
          home = key;
          entry = named(kind, deprecated, home, key);
        } else if (kind.isProse()) {
          entry =
              new Entry(
                  kind,
                  deprecated,
                  "",
                  "",
                  values[1],
                  "",
                  kind == Entry.Kind.TERM ? documented : null);
        } else if (kind.isType()) {
          typeName = (home.isEmpty() ? "" : home + ".") + before(key, "/");
          entry = named(kind, deprecated, home, typeName);
          types.add(entry);
          ranks.add(values);
        } else {
          Entry type = types.get(types.size() - 1);
          String name = kind == Entry.Kind.CONSTRUCTOR ? type.name : before(key, "(-");
          entry =
              new Entry(
                  kind,
                  deprecated || type.deprecated,
                  home,
                  typeName,
                  names.computeIfAbsent(name, same -> same),
                  key,
                  type);
        }
        documented = kind == Entry.Kind.TERM ? documented : entry;
        entries.add(entry);
      }
      json.endArray();
    }
    for (int i = 0; i < types.size(); i++) {
      for (int at = 1; at < ranks.get(i).length; at++) {
        types.get(i).supertypes.add(types.get(Integer.parseInt(ranks.get(i)[at])));
      }
    }
    return entries;
  }

  /// Gives the types among `entries` the members that `site-inherited.js` has for them.
  static void addInherited(List<Entry> entries, JsonReader json) {
    JsonObject data = JsonParser.parseReader(json).getAsJsonObject();
    List<String> members =
        data.getAsJsonArray("members").asList().stream()
            .map(member -> member.getAsJsonArray().get(0).getAsString())
            .toList();
    Iterator<JsonElement> heirs = data.getAsJsonArray("heirs").iterator();
    for (Entry entry : entries) {
      if (entry.kind.isType()) {
        entry.inherited =
            heirs.next().getAsJsonArray().asList().stream()
                .map(rank -> members.get(rank.getAsInt()))
                .toList();
      }
    }
  }

  private static Entry named(Entry.Kind kind, boolean deprecated, String home, String qualified) {
    int dot = qualified.lastIndexOf('.');
    return new Entry(
        kind,
        deprecated,
        home,
        qualified.substring(0, Math.max(0, dot)),
        qualified.substring(dot + 1),
        "",
        null);
  }

  private static String before(String text, String signs) {
    int end = 0;
    while (end < text.length() && signs.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.substring(0, end);
  }

  /// Takes a filter such as `method:` off a query.
  static Filtered filter(String query) throws WrongQuery {
    Matcher found = FILTER.matcher(query);
    if (!found.matches()) {
      return new Filtered(entry -> true, query.strip());
    }
    String word = found.group(1).toLowerCase(Locale.ROOT);
    Set<Entry.Kind> kinds =
        Stream.of(Entry.Kind.values())
            .filter(
                kind ->
                    kind.word().equals(word)
                        || (word.equals("type") && kind.isType())
                        || (word.equals("field") && kind == Entry.Kind.CONSTANT))
            .collect(toSet());
    if (kinds.isEmpty()) {
      List<String> known =
          Stream.concat(Stream.of(Entry.Kind.values()).map(Entry.Kind::word), Stream.of("type"))
              .toList();
      // A sentence may have a colon too.
      if (Spelling.nearest(word, known, 1) == null
          || found.group(2).strip().matches("(?s).*\\s.*")) {
        return new Filtered(entry -> true, query.strip());
      }
      throw new WrongQuery(
          "“" + word + ":” is not a filter. The filters are: " + String.join(", ", known) + ".");
    }
    return new Filtered(entry -> kinds.contains(entry.kind), found.group(2).strip());
  }
}
