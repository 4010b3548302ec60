package dev.docspan.internal.index.usage;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.Listing;
import dev.docspan.internal.model.LocalSymbol;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.UsedNames;
import dev.docspan.internal.options.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/// Finds the uses of a symbol. It reads only the files that name the symbol.
public final class Usages {
  private final SiteIndex index;
  private final Map<Integer, List<FileModel>> users = new HashMap<>();
  private final Map<FileModel, Map<Integer, List<Use>>> read =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<Integer, Map<Symbol, List<Use>>> gathered = new ConcurrentHashMap<>();
  private final Map<Target, Target> targets = new ConcurrentHashMap<>();

  Usages(SiteIndex index) {
    this.index = index;
    for (FileModel file :
        index.options().isOn(Option.SOURCE) ? index.files() : List.<FileModel>of()) {
      // An overlay repeats the uses of its base class.
      int[] hashes = file.file().overlay() > 0 ? new int[0] : file.usedNames().hashes();
      for (int hash :
          hashes != null ? hashes : requireNonNull(UsedNames.of(file.listing()).hashes())) {
        users.computeIfAbsent(hash, name -> new ArrayList<>(2)).add(file);
      }
    }
  }

  /// The uses of a symbol, in the order of their files. Another module's symbol of the same name
  /// counts too.
  public List<Use> of(Symbol symbol) {
    return near(symbol).getOrDefault(symbol, List.of());
  }

  /// The uses of every symbol in `symbol`'s top-level type, and of others with the same hash.
  public Map<Symbol, List<Use>> near(Symbol symbol) {
    int hash = UsedNames.hash(symbol);
    Map<Symbol, List<Use>> uses = gathered.get(hash);
    if (uses == null) {
      uses = new LinkedHashMap<>();
      for (FileModel file : users.getOrDefault(hash, List.of())) {
        for (Use use : in(file).getOrDefault(hash, List.of())) {
          uses.computeIfAbsent(use.target().symbol(), key -> new ArrayList<>(2)).add(use);
        }
      }
      uses = ImmutableMap.copyOf(Maps.transformValues(uses, List::copyOf));
      gathered.put(hash, uses);
    }
    return uses;
  }

  /// The methods that a file calls in a way that may serve as an example, by the span of that call.
  public Map<Integer, MemberSymbol> callsIn(FileModel file) {
    Map<Integer, MemberSymbol> calls = new HashMap<>();
    for (Use use : Iterables.concat(in(file).values())) {
      if (use.call != null) {
        calls.put(use.call.span(), (MemberSymbol) use.target().symbol());
      }
    }
    return calls;
  }

  private Map<Integer, List<Use>> in(FileModel file) {
    Map<Integer, List<Use>> uses = read.get(file);
    if (uses == null) {
      uses =
          ImmutableMap.copyOf(
              Maps.transformValues(UseFinder.find(index, targets, file), List::copyOf));
      read.put(file, uses);
    }
    return uses;
  }

  /// For each [UsedNames#hash], a digest of what other files' pages show of this file's uses.
  public Map<Integer, String> digest(FileModel file) {
    Map<Integer, String> digests = new HashMap<>();
    for (Map.Entry<Integer, List<Use>> uses : in(file).entrySet()) {
      StringBuilder digest = new StringBuilder().append(file.isTest());
      for (Use use : uses.getValue()) {
        describe(use.target(), digest);
        use.places.forEach(place -> describe(place, digest));
        if (use.call != null) {
          describe(use.call, requireNonNull(file.listing()), digest);
        }
      }
      digests.put(uses.getKey(), digest.toString());
    }
    return digests;
  }

  private static void describe(Use.Call call, Listing listing, StringBuilder digest) {
    describe(call.place(), digest);
    digest
        .append(call.statement().of(listing.text()))
        .append(listing.start(call.span()) - call.statement().start());
    for (int span = listing.firstFrom(call.statement().start());
        span < listing.size() && listing.end(span) <= call.statement().end();
        span++) {
      if (!(listing.target(span).symbol() instanceof LocalSymbol)) {
        describe(
            listing.target(span), digest.append(listing.start(span) - call.statement().start()));
      }
    }
  }

  private static void describe(Target target, StringBuilder digest) {
    describe(
        target.symbol(),
        digest
            .append('\n')
            .append(target.module())
            .append(target.packageName())
            .append(target.docPath()));
  }

  private static void describe(Symbol symbol, StringBuilder digest) {
    digest
        .append(' ')
        .append(symbol.displayName())
        .append(symbol instanceof MemberSymbol member ? member.signature() : "");
  }

  public static Usages of(SiteIndex index) {
    return index.derived(Usages.class, Usages::new);
  }
}
