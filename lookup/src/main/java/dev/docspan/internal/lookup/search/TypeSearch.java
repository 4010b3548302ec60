package dev.docspan.internal.lookup.search;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import dev.docspan.internal.lookup.search.TypeTable.Stored;
import dev.docspan.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/// Ranks members by how well their signatures fit a query.
final class TypeSearch {
  /// A member's result, its places for a receiver and the parameters, and its variables' bounds.
  record Signature(Stored result, List<Stored> places, List<Stored> bounds, boolean hasReceiver) {}

  /// A type of the query: one of several that have its name, or a variable.
  private record Wanted(List<Integer> ids, String variable, List<Wanted> arguments) {
    boolean isAny() {
      return ids.isEmpty() && variable.isEmpty();
    }

    boolean mentions(String name) {
      return variable.equals(name) || arguments.stream().anyMatch(each -> each.mentions(name));
    }
  }

  // What each liberty costs. All that an exact match leaves out weighs less than one supertype.
  private static final int BOXING = 1;
  private static final int LEFT_OUT = 2;
  private static final int MOST_LEFT_OUT = 12;
  private static final int SPREAD = 16;
  private static final int SUPERTYPE = 20;
  // An instance that the query does not have is harder to get than a subtype is to use.
  private static final int RECEIVER = 36;
  private static final int VARIABLE = 40;
  private static final int OBJECT = 60;
  private static final int NONE = 1_000_000;
  private static final Wanted ANY = new Wanted(List.of(), "", List.of());

  private final TypeTable table;
  private final List<Wanted> parameters = new ArrayList<>();
  private final @Nullable Wanted result;
  private int budget;

  TypeSearch(TypeTable table, TypeQuery query) throws WrongQuery {
    this.table = table;
    for (TypeQuery.Written parameter : query.parameters()) {
      parameters.add(resolve(table, parameter));
    }
    this.result = query.result() == null ? null : resolve(table, query.result());
  }

  /// The signature of each member of one library, in the order of its entries.
  static List<Signature> read(byte[] signatures, int[] ranks) throws IOException {
    List<Signature> all = new ArrayList<>();
    JsonReader receivers = SearchData.property(signatures, "receivers");
    for (JsonReader json = SearchData.property(signatures, "members"); json.hasNext(); ) {
      JsonArray line = JsonParser.parseReader(json).getAsJsonArray();
      List<Stored> types = TypeTable.list(line, line.size() - 1, ranks);
      JsonArray bounds = line.get(line.size() - 1).getAsJsonArray();
      all.add(
          new Signature(
              types.get(0),
              List.copyOf(types.subList(1, types.size())),
              TypeTable.list(bounds, bounds.size(), ranks),
              receivers.nextInt() > 0));
    }
    return all;
  }

  private static Wanted resolve(TypeTable table, TypeQuery.Written written) throws WrongQuery {
    String name = written.name();
    if (name.equals("?") || name.equals("_")) {
      return ANY;
    }
    List<Integer> ids = ending(table, name, false);
    if (ids.isEmpty() && name.matches("\\p{Lu}\\d?")) {
      return new Wanted(List.of(), name, List.of());
    }
    ids = ids.isEmpty() ? ending(table, name, true) : ids;
    if (ids.isEmpty()) {
      String near =
          Spelling.nearest(
              name,
              table.names.stream()
                  .map(known -> known.substring(known.lastIndexOf('.') + 1))
                  .toList(),
              2);
      throw new WrongQuery(
          "No library here mentions a type called “"
              + name
              + "”."
              + (near != null && name.length() > 3 ? " Did you mean “" + near + "”?" : ""));
    }
    List<Wanted> arguments = new ArrayList<>();
    for (TypeQuery.Written argument : written.arguments()) {
      arguments.add(resolve(table, argument));
    }
    return new Wanted(ids, "", arguments);
  }

  private static List<Integer> ending(TypeTable table, String name, boolean anyCase) {
    return IntStream.range(0, table.names.size())
        .filter(
            id -> {
              String known = table.names.get(id);
              int start = known.length() - name.length();
              return known.regionMatches(anyCase, start, name, 0, name.length())
                  && (start == 0 || known.charAt(start - 1) == '.');
            })
        .boxed()
        .toList();
  }

  void search(
      List<Entry> entries, List<Signature> members, Predicate<Entry> admits, Matches matches) {
    Iterator<Signature> signatures = members.iterator();
    for (Entry entry : entries) {
      if (entry.isMember()) {
        Signature signature = signatures.next();
        int total = admits.test(entry) ? fit(signature) : NONE;
        if (total < NONE) {
          matches.add(entry, (long) total + (entry.deprecated ? MOST_LEFT_OUT + 3 : 0));
        }
      }
    }
  }

  /// The cheapest way to give each wanted parameter a place of its own, and to get the result.
  /// Varargs are a place for one array, or for any number of elements.
  private int fit(Signature signature) {
    int spare = signature.places.size() - parameters.size();
    if (spare < 0 && elementOf(signature) == null) {
      return NONE;
    }
    budget = 2000;
    return place(signature, 0, new BitSet(), false, new HashMap<>())
        + Math.min(MOST_LEFT_OUT, Math.max(0, spare) * LEFT_OUT);
  }

  private @Nullable Stored elementOf(Signature signature) {
    List<Stored> places = signature.places;
    return !places.isEmpty() && places.get(places.size() - 1).id() == table.varargs
        ? places.get(places.size() - 1).arguments().get(0)
        : null;
  }

  /// Places the parameters from number `done` on.
  ///
  /// @param spread whether one has become an element of the varargs
  /// @param bound what each variable of the member stands for
  private int place(
      Signature signature, int done, BitSet used, boolean spread, Map<Integer, Wanted> bound) {
    if (done == parameters.size()) {
      return (result == null ? 0 : resultCost(result, signature, bound))
          + (signature.hasReceiver && !used.get(0) ? RECEIVER : 0);
    }
    Wanted wanted = parameters.get(done);
    int count = signature.places.size();
    int best = NONE;
    for (int i = 0; i < (spread ? count - 1 : count) && best > 0 && budget-- > 0; i++) {
      Map<Integer, Wanted> next = new HashMap<>(bound);
      int own =
          used.get(i) ? NONE : cost(wanted, signature.places.get(i), false, next, signature.bounds);
      if (own < best) {
        used.set(i);
        best = Math.min(best, own + place(signature, done + 1, used, spread, next));
        used.clear(i);
      }
    }
    Stored element = elementOf(signature);
    if (element != null && !used.get(count - 1) && budget-- > 0) {
      Map<Integer, Wanted> next = new HashMap<>(bound);
      int own = (spread ? LEFT_OUT : SPREAD) + cost(wanted, element, false, next, signature.bounds);
      if (own < best) {
        best = Math.min(best, own + place(signature, done + 1, used, true, next));
      }
    }
    return best;
  }

  /// A bare variable that nothing has bound would answer every query; its bound answers.
  private int resultCost(Wanted wanted, Signature signature, Map<Integer, Wanted> bound) {
    int variable = -1 - signature.result.id();
    boolean free = variable >= 0 && !bound.containsKey(variable);
    if (free && !wanted.ids.isEmpty()) {
      Stored limit = signature.bounds.get(variable);
      return (limit.id() == table.object ? OBJECT : VARIABLE)
          + cost(wanted, limit, true, bound, signature.bounds);
    }
    return free && parameters.stream().anyMatch(each -> each.mentions(wanted.variable))
        ? NONE
        : cost(wanted, signature.result, true, bound, signature.bounds);
  }

  /// The cost of passing `wanted` as a `type`, or with `out`, of getting it from one.
  private int cost(
      Wanted wanted, Stored type, boolean out, Map<Integer, Wanted> bound, List<Stored> bounds) {
    int id = type.id();
    if (wanted.isAny()) {
      return 0;
    } else if (id == table.varargs) {
      return cost(wanted, new Stored(table.array, type.arguments()), out, bound, bounds);
    } else if (id == table.any) {
      return out ? NONE : BOXING;
    } else if (id < 0) {
      return variableCost(wanted, -1 - id, out, bound, bounds);
    }
    boolean toObject =
        out ? wanted.ids.contains(table.object) && id != table.nothing : id == table.object;
    int best = toObject ? OBJECT + (out && table.boxed(id) != id ? BOXING : 0) : NONE;
    for (int own : wanted.ids) {
      TypeTable.Step step =
          out
              ? table.lineage(table.boxed(id)).get(table.boxed(own))
              : table.lineage(table.boxed(own)).get(table.boxed(id));
      if (step == null) {
        continue;
      }
      boolean boxing = (table.boxed(own) == own) != (table.boxed(id) == id);
      int total = (step.steps() > 0 ? SUPERTYPE + 2 * step.steps() : 0) + (boxing ? BOXING : 0);
      int pairs =
          Math.min(step.arguments().size(), (out ? wanted.arguments : type.arguments()).size());
      for (int i = 0; i < pairs && total < NONE; i++) {
        Stored above = step.arguments().get(i);
        total +=
            out
                ? cost(
                    wanted.arguments.get(i),
                    table.fill(above, type.arguments()),
                    true,
                    bound,
                    bounds)
                : cost(
                    lift(above, wanted.arguments), type.arguments().get(i), false, bound, bounds);
      }
      best = Math.min(best, total);
    }
    return best;
  }

  private int variableCost(
      Wanted wanted, int variable, boolean out, Map<Integer, Wanted> bound, List<Stored> bounds) {
    Wanted known = bound.get(variable);
    if (known != null) {
      return agree(known, wanted) ? 0 : out ? widening(known, wanted) : NONE;
    }
    boolean taken = bound.values().stream().anyMatch(other -> agree(other, wanted));
    bound.put(variable, wanted);
    if (!wanted.variable.isEmpty()) {
      return taken ? (out ? NONE : SUPERTYPE) : 0;
    }
    int limit = variable < bounds.size() ? bounds.get(variable).id() : table.object;
    return limit == table.object
            || wanted.ids.stream()
                .anyMatch(own -> table.lineage(table.boxed(own)).containsKey(limit))
        ? VARIABLE
        : NONE;
  }

  /// The cost of getting `wanted` from a variable that the query has made a `known`.
  private int widening(Wanted known, Wanted wanted) {
    boolean isVariable = !known.variable.isEmpty();
    int least = NONE;
    for (int id : isVariable ? List.of(table.object) : known.ids) {
      Stored type = new Stored(id, stored(known).arguments());
      least = Math.min(least, cost(wanted, type, true, new HashMap<>(), List.of()));
    }
    return Math.max(isVariable ? OBJECT : 0, least);
  }

  private Stored stored(Wanted type) {
    return new Stored(
        type.ids.isEmpty() ? table.any : type.ids.get(0),
        type.arguments.stream().map(this::stored).toList());
  }

  /// A supertype's argument, in terms of the query's own.
  private Wanted lift(Stored type, List<Wanted> arguments) {
    int variable = -1 - type.id();
    if (variable >= 0 || type.id() == table.any) {
      return variable >= 0 && variable < arguments.size() ? arguments.get(variable) : ANY;
    }
    return new Wanted(
        List.of(type.id()),
        "",
        type.arguments().stream().map(each -> lift(each, arguments)).toList());
  }

  private boolean agree(Wanted a, Wanted b) {
    return a.variable.equals(b.variable)
        && (!a.variable.isEmpty()
            || a.ids.stream()
                .anyMatch(
                    id -> b.ids.stream().anyMatch(other -> table.boxed(other) == table.boxed(id))));
  }
}
