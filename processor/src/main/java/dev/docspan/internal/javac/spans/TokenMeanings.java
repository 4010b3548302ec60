package dev.docspan.internal.javac.spans;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.javac.items.GeneratedMembers;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.LocalSymbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.text.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/// What each identifier token of a file means. The first meaning given to a token is kept.
///
/// A meaning is an [Element] until the compile is over: making its key could load a class that the
/// code never uses, and javac would then compile that too.
public final class TokenMeanings {
  /// A statically imported name, which may stand for several members.
  record StaticImport(TypeElement type, String name) {}

  /// The name of a type whose tree javac has dropped, to be looked up inside `place`.
  public record ByName(List<String> path, Element place) {}

  /// A label, which has no element. Each is its own key.
  static final class Label {
    final String name;

    Label(String name) {
      this.name = name;
    }
  }

  /// The meaning of an identifier that has no target, such as the `length` of an array.
  static final Object NOTHING = new Object();

  private @Nullable Tokens tokens;
  private @Nullable IdentityHashMap<Object, Integer> firstUses;
  // Indexed by token; after close(), by span, like `starts` and `ends`.
  private @Nullable Object[] meanings;
  private BitSet declares = new BitSet();
  private int[] starts = {};
  private int[] ends = {};
  private final SortedMap<Integer, String> localNames = new TreeMap<>();
  private final IdentityHashMap<Object, Object> aliases = new IdentityHashMap<>();
  private final Map<Integer, Element> nameless = new HashMap<>();

  TokenMeanings(Tokens tokens) {
    this.tokens = tokens;
    this.meanings = new Object[tokens.size()];
  }

  Tokens tokens() {
    return requireNonNull(tokens);
  }

  boolean isFree(int token, String name) {
    return tokens().is(token, name) && meanings[token] == null;
  }

  /// Gives a free token a meaning if it spells `name`. An invented tree may point at any token.
  boolean use(int token, String name, Object meaning) {
    boolean free = isFree(token, name);
    if (free) {
      meanings[token] = meaning;
    }
    return free;
  }

  void declare(int token, Object meaning) {
    meanings[token] = meaning;
    declares.set(token);
  }

  void declareLocal(int token, String name, Object meaning) {
    declare(token, meaning);
    localNames.put(token, name);
  }

  /// Declares an implicit class, which has no name, just before a token.
  void declareNameless(int token, Element type) {
    nameless.put(token, type);
  }

  /// Makes uses of `element` count as uses of `declared`.
  void alias(Element element, Element declared) {
    aliases.put(element, declared);
  }

  /// Numbers the locals, and drops the tokens that mean nothing.
  void close() {
    Tokens all = tokens;
    if (all == null) {
      return;
    }
    IdentityHashMap<Object, Target> locals = new IdentityHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    localNames.forEach(
        (token, name) ->
            locals.put(
                meanings[token],
                new Target(new LocalSymbol(name, counts.merge(name, 1, Integer::sum)), "", null)));
    int most = nameless.size();
    for (Object meaning : meanings) {
      most += meaning == null || meaning == NOTHING ? 0 : 1;
    }
    List<Object> kept = new ArrayList<>(most);
    BitSet keptDeclares = new BitSet();
    starts = new int[most];
    ends = new int[starts.length];
    for (int token = 0; token < meanings.length; token++) {
      if (!nameless.isEmpty() && nameless.containsKey(token)) {
        keptDeclares.set(kept.size());
        keep(kept, requireNonNull(nameless.get(token)), all.start(token), all.start(token));
      }
      Object meaning = meanings[token];
      if (meaning != null && meaning != NOTHING) {
        keptDeclares.set(kept.size(), declares.get(token));
        keep(
            kept,
            localized(aliases.getOrDefault(meaning, meaning), locals),
            all.start(token),
            all.end(token));
      }
    }
    meanings = kept.toArray();
    declares = keptDeclares;

    tokens = null;
    localNames.clear();
    aliases.clear();
  }

  private void keep(List<Object> kept, Object meaning, int start, int end) {
    starts[kept.size()] = start;
    ends[kept.size()] = end;
    kept.add(meaning);
  }

  private static Object localized(Object meaning, Map<Object, Target> locals) {
    Object declared = meaning instanceof Selected selected ? selected.member : meaning;
    Target local = locals.get(declared);
    if (local == null
        && declared instanceof ExecutableElement member
        && locals.containsKey(member.getEnclosingElement())) {
      local = locals.get(GeneratedMembers.implier(member, locals::containsKey));
    }
    return local != null ? local : meaning;
  }

  /// Tells `targets` of the types that the code names, which javac has therefore loaded.
  public void load(Targets targets) {
    close();
    for (int i = 0; i < meanings.length; i++) {
      if (meanings[i] instanceof TypeElement type) {
        targets.of(type);
      }
    }
  }

  /// The types that the code names, declares or makes an instance of, each once.
  public Set<TypeElement> types() {
    close();
    Set<TypeElement> types = new LinkedHashSet<>();
    for (int i = 0; i < meanings.length; i++) {
      if (meanings[i] instanceof TypeElement type) {
        types.add(type);
      } else if (meanings[i] instanceof ExecutableElement method
          && method.getKind() == ElementKind.CONSTRUCTOR) {
        types.add((TypeElement) Targets.owner(method));
      }
    }
    return types;
  }

  /// The span map of the code, without the links in comments.
  public Listing listing(String text, Targets targets, Function<ByName, @Nullable Entity> scope) {
    close();
    Listing.Builder spans = new Listing.Builder(meanings.length);
    for (int i = 0; i < meanings.length; i++) {
      Target target = target(requireNonNull(meanings[i]), targets, scope);
      if (target != null) {
        spans.add(starts[i], ends[i], target, declares.get(i));
      }
    }
    firstUses = null;
    return spans.build(text);
  }

  private @Nullable Target target(
      Object meaning, Targets targets, Function<ByName, @Nullable Entity> scope) {
    if (meaning instanceof ByName name) {
      Entity type = scope.apply(name);
      return type == null ? null : type.target();
    }
    if (meaning instanceof Element element) {
      return targets.of(element);
    }
    if (meaning instanceof Selected selected) {
      return targets.seenFrom(selected.member, selected.type);
    }
    if (meaning instanceof StaticImport imported) {
      return imported(imported, targets);
    }
    return meaning instanceof Target target ? target : null;
  }

  /// Of the members that a static import names, the first that the file uses, else the first.
  private @Nullable Target imported(StaticImport imported, Targets targets) {
    List<Element> members = targets.staticMembers(imported.type, imported.name);
    Element chosen = members.isEmpty() ? null : members.get(0);
    int first = Integer.MAX_VALUE;
    for (int i = 0; members.size() > 1 && i < members.size(); i++) {
      int used = firstUses().getOrDefault(members.get(i), Integer.MAX_VALUE);
      if (used < first) {
        first = used;
        chosen = members.get(i);
      }
    }
    return chosen == null ? null : targets.seenFrom(chosen, imported.type);
  }

  private Map<Object, Integer> firstUses() {
    if (firstUses == null) {
      firstUses = new IdentityHashMap<>();
      for (int i = meanings.length - 1; i >= 0; i--) {
        if (meanings[i] instanceof Element) {
          firstUses.put(meanings[i], i);
        }
      }
    }
    return firstUses;
  }

  /// A member of a type that is not public, selected from a value of another type.
  record Selected(Element member, TypeElement type) {}
}
