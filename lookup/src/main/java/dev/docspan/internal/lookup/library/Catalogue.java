package dev.docspan.internal.lookup.library;

import dev.docspan.internal.model.TypeSymbol;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// All libraries that a question may be about, the nearest first.
public final class Catalogue {
  private final Map<Library, Tier> tiers = new LinkedHashMap<>();

  /// Libraries of one tier keep their order.
  Catalogue(Map<Library, Tier> all) {
    all.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(entry -> tiers.put(entry.getKey(), entry.getValue()));
  }

  public List<Library> libraries() {
    return List.copyOf(tiers.keySet());
  }

  public List<Library> in(Tier... wanted) {
    return tiers.keySet().stream().filter(each -> List.of(wanted).contains(tierOf(each))).toList();
  }

  public Tier tierOf(Library library) {
    return tiers.getOrDefault(library, Tier.INDIRECT);
  }

  /// The library that has the type which the code of `user` means by this name.
  public @Nullable Library homeOf(TypeSymbol type, Library user) throws IOException {
    for (List<Library> some : List.of(List.of(user), in(Tier.JDK), user.classPath(), libraries())) {
      for (Library library : some) {
        if (library.has(type)) {
          return library;
        }
      }
    }
    return null;
  }

  /// One of these libraries as the subject, with what it needs and the JDK.
  Catalogue about(Library subject) {
    Map<Library, Tier> all = new LinkedHashMap<>();
    subject.classPath().forEach(library -> all.put(library, Tier.INDIRECT));
    in(Tier.JDK).forEach(library -> all.put(library, Tier.JDK));
    all.put(subject, Tier.SUBJECT);
    return new Catalogue(all);
  }

  /// Names some of the libraries for a message, in few words.
  public String describe(List<Library> some) {
    List<String> parts = new ArrayList<>();
    List<String> near = new ArrayList<>();
    int others = 0;
    int ofJdk = 0;
    for (Library library : some) {
      switch (tierOf(library)) {
        case SUBJECT -> near.add(library.label());
        case TESTS -> {}
        case JDK -> ofJdk++;
        case DIRECT, DIRECT_OF_TESTS, INDIRECT -> others++;
      }
    }
    parts.addAll(near.size() > 3 ? List.of("the project's " + near.size() + " modules") : near);
    if (some.stream().anyMatch(library -> tierOf(library) == Tier.TESTS)) {
      parts.add("the project's tests");
    }
    for (Library library : some) {
      boolean isJdk = tierOf(library) == Tier.JDK;
      boolean isOther =
          EnumSet.of(Tier.DIRECT, Tier.DIRECT_OF_TESTS, Tier.INDIRECT).contains(tierOf(library));
      if ((isJdk && ofJdk == 1) || (isOther && others == 1)) {
        parts.add(library.label());
      }
    }
    parts.addAll(others > 1 ? List.of(others + " dependencies") : List.of());
    parts.addAll(ofJdk > 1 ? List.of("the JDK") : List.of());
    int last = parts.size() - 1;
    return last <= 0
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }
}
