package dev.docspan.internal.index.usage;

import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.LocalSymbol;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.model.UsedNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/// Reads the [Use]s out of one file's span map.
final class UseFinder {
  private final SiteIndex index;
  private final Map<Target, Target> shared;
  private final FileModel file;
  private final Listing listing;
  private final Map<Integer, List<Use>> byName = new HashMap<>();
  private final Map<Symbol, Use> bySymbol = new HashMap<>();
  private final IdentityHashMap<Target, Optional<Use>> byTarget = new IdentityHashMap<>();
  private final List<Item> declarations = new ArrayList<>();
  private final Deque<Item> around = new ArrayDeque<>();
  private int entered;
  private @Nullable Statements statements;

  private UseFinder(SiteIndex index, Map<Target, Target> shared, FileModel file, Listing listing) {
    this.shared = shared;
    this.index = index;
    this.file = file;
    this.listing = listing;
    for (Item item : file.items()) {
      if (item instanceof TypeItem type) {
        declarations.add(type);
        declarations.addAll(type.members());
      }
    }
    declarations.sort((a, b) -> a.declaration().range().start() - b.declaration().range().start());
  }

  /// The file's uses, by [UsedNames#hash].
  static Map<Integer, List<Use>> find(SiteIndex index, Map<Target, Target> shared, FileModel file) {
    Listing listing = file.listing();
    return listing == null ? Map.of() : new UseFinder(index, shared, file, listing).find();
  }

  private Map<Integer, List<Use>> find() {
    for (int span = 0; span < listing.size(); span++) {
      Target target = listing.target(span);
      Use use =
          listing.declares(span) || target.symbol() instanceof LocalSymbol ? null : useOf(target);
      Symbol place = use == null ? null : placeAt(listing.start(span));
      if (use != null && place != null) {
        if (use.places.isEmpty() || !use.places.get(use.places.size() - 1).equals(place)) {
          use.places.add(place);
        }
        if (target.symbol() instanceof MemberSymbol method
            && method.parameters() != null
            && place instanceof MemberSymbol caller) {
          considerCall(use, method, span, caller);
        }
      }
    }
    return byName;
  }

  private @Nullable Use useOf(Target target) {
    Optional<Use> known = byTarget.get(target);
    if (known == null) {
      TypeSymbol type = target.type();
      Use use = bySymbol.get(target.symbol());
      if (use == null && (type == null || index.type(type, target.module()) != null)) {
        // Each file that is read has its own copy of a target.
        use = new Use(file, shared.computeIfAbsent(target, first -> first));
        bySymbol.put(target.symbol(), use);
        byName
            .computeIfAbsent(UsedNames.hash(target.symbol()), name -> new ArrayList<>(2))
            .add(use);
      }
      known = Optional.ofNullable(use);
      byTarget.put(target, known);
    }
    return known.orElse(null);
  }

  /// The innermost declaration around an offset. Callers must ask in ascending order.
  private @Nullable Symbol placeAt(int offset) {
    for (;
        entered < declarations.size()
            && declarations.get(entered).declaration().range().start() <= offset;
        entered++) {
      around.push(declarations.get(entered));
    }
    while (!around.isEmpty() && around.getFirst().declaration().range().end() <= offset) {
      around.pop();
    }
    return around.isEmpty() ? null : around.getFirst().symbol();
  }

  /// Keeps the shortest call as the example. A call from a method of the same name is skipped, as
  /// it usually just delegates.
  private void considerCall(Use use, MemberSymbol method, int span, MemberSymbol caller) {
    if ((use.call != null && use.call.lines() == 1)
        || (!method.isConstructor() && caller.name().equals(method.name()))) {
      return;
    }
    TypeEntry owner = index.type(method.owner(), use.target().module());
    if (owner == null || owner.file().file().compareTo(file.file()) == 0) {
      return;
    }
    if (statements == null) {
      statements = new Statements(listing);
    }
    Use.Call call = statements.around(span, caller);
    if (call != null && (use.call == null || call.lines() < use.call.lines())) {
      use.call = call;
    }
  }
}
