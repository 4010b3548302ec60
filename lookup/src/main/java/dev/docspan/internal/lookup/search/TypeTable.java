package dev.docspan.internal.lookup.search;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/// The types of the `site-signatures.js` of several libraries: their names, boxes and supertypes.
final class TypeTable {
  /// A type's rank in the table, or a variable below 0, with its arguments.
  record Stored(int id, List<Stored> arguments) {
    Stored(int id) {
      this(id, List.of());
    }
  }

  /// A supertype.
  ///
  /// @param arguments in terms of the variables of the type below it
  record Step(int steps, List<Stored> arguments) {}

  private static final List<Stored> OWN_VARIABLES =
      IntStream.range(0, 16).mapToObj(i -> new Stored(-1 - i)).toList();

  final List<String> names = new ArrayList<>();
  private final Map<String, Integer> ids = new HashMap<>();
  private final Map<Integer, List<Stored>> supertypes = new HashMap<>();
  private final Map<Integer, Integer> boxes = new HashMap<>();
  private final Map<Integer, Map<Integer, Step>> lineages = new HashMap<>();
  final int object = idOf("java.lang.Object");
  final int any = idOf("?");
  final int nothing = idOf("void");
  final int array = idOf("[]");
  final int varargs = idOf("...");

  TypeTable() {
    boxes.put(nothing, idOf("java.lang.Void"));
    for (String name : List.of("Byte", "Double", "Float", "Long", "Short", "Boolean")) {
      boxes.put(idOf(Grader.lower(name)), idOf("java.lang." + name));
    }
    boxes.put(idOf("int"), idOf("java.lang.Integer"));
    boxes.put(idOf("char"), idOf("java.lang.Character"));
  }

  private int idOf(String name) {
    return ids.computeIfAbsent(
        name,
        fresh -> {
          names.add(fresh);
          return names.size() - 1;
        });
  }

  /// Takes in one library's types. Returns the rank here of each of its own ranks.
  int[] add(byte[] signatures) throws IOException {
    IntStream.Builder found = IntStream.builder();
    for (JsonReader json = SearchData.property(signatures, "types"); json.hasNext(); ) {
      found.add(idOf(json.nextString()));
    }
    int[] ranks = found.build().toArray();
    for (JsonReader json = SearchData.property(signatures, "supertypes"); json.hasNext(); ) {
      JsonArray array = JsonParser.parseReader(json).getAsJsonArray();
      List<Stored> line = list(array, array.size(), ranks);
      supertypes.putIfAbsent(line.get(0).id, line.subList(1, line.size()));
    }
    return ranks;
  }

  /// The first `count` types of an array.
  static List<Stored> list(JsonArray types, int count, int[] ranks) {
    return types.asList().stream().limit(count).map(type -> type(type, ranks)).toList();
  }

  private static Stored type(JsonElement type, int[] ranks) {
    if (type instanceof JsonArray array) {
      List<Stored> all = list(array, array.size(), ranks);
      return new Stored(all.get(0).id, List.copyOf(all.subList(1, all.size())));
    }
    return new Stored(type.getAsInt() < 0 ? type.getAsInt() : ranks[type.getAsInt()]);
  }

  int boxed(int id) {
    return boxes.getOrDefault(id, id);
  }

  /// A type with `arguments` for its variables.
  Stored fill(Stored type, List<Stored> arguments) {
    if (type.id < 0) {
      return -1 - type.id < arguments.size() ? arguments.get(-1 - type.id) : new Stored(any);
    }
    return new Stored(type.id, type.arguments.stream().map(each -> fill(each, arguments)).toList());
  }

  /// A type and all its supertypes.
  Map<Integer, Step> lineage(int id) {
    return lineages.computeIfAbsent(
        id,
        start -> {
          Map<Integer, Step> line = new HashMap<>(Map.of(start, new Step(0, OWN_VARIABLES)));
          for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            int below = open.remove();
            Step step = requireNonNull(line.get(below));
            for (Stored above : supertypes.getOrDefault(below, List.of())) {
              if (!line.containsKey(above.id)) {
                line.put(above.id, new Step(step.steps + 1, fill(above, step.arguments).arguments));
                open.add(above.id);
              }
            }
          }
          return line;
        });
  }
}
