package dev.docspan.internal.resolve;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.TreeMultimap;
import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.incremental.Question;
import dev.docspan.internal.link.Declared;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Item;
import dev.docspan.internal.model.ModuleItem;
import dev.docspan.internal.model.PackageItem;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.codec.Digest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// What the models of a site declare.
public final class OwnNames {
  /// A type, and the model that has it.
  record Type(StoredModel file, TypeItem item) {
    Declared declared() {
      return Declared.in(file.items(), item, file.file().module(), List.of());
    }
  }

  private final Map<TypeSymbol, List<Type>> types = new HashMap<>();
  // The module of each package, and of those above it, which javac takes for packages too.
  private final Map<String, String> packages = new HashMap<>();
  private final SortedMap<String, SortedSet<String>> typeNames = new TreeMap<>();
  private final SetMultimap<String, String> packagesByType = TreeMultimap.create();
  private final Map<String, StoredModel> descriptors = new HashMap<>();
  private final Map<String, StoredModel> packageInfos = new HashMap<>();
  private final Supplier<Jdk> jdk = Suppliers.memoize(Jdk::new);

  /// `shown` are the models that have a place in the site, each in its place.
  public OwnNames(Collection<StoredModel> shown) {
    shown.stream()
        .filter(model -> model.file().is(InputFile.Kind.JAVA))
        .sorted(Comparator.comparing(StoredModel::file))
        .forEach(this::add);
    typeNames
        .keySet()
        .forEach(
            name -> {
              for (int dot = name.lastIndexOf('.');
                  dot > name.indexOf('.');
                  dot = name.lastIndexOf('.', dot - 1)) {
                packages.putIfAbsent(name.substring(0, dot), packages.get(name));
              }
            });
  }

  private void add(StoredModel model) {
    InputFile file = model.file();
    if (model.isDescriptor()) {
      descriptors.putIfAbsent(file.module(), model);
    } else if (model.isApi()) {
      packages.putIfAbsent(file.packageName(), file.module());
      typeNames.computeIfAbsent(file.packageName(), name -> new TreeSet<>());
    }
    for (Item item : model.items()) {
      if (item instanceof PackageItem) {
        packageInfos.putIfAbsent(file.folder(), model);
      } else if (item instanceof TypeItem type) {
        types.computeIfAbsent(type.symbol(), name -> new ArrayList<>(1)).add(new Type(model, type));
        if (model.isApi() && type.symbol().enclosing() == null) {
          requireNonNull(typeNames.get(file.packageName())).add(type.symbol().name());
          packagesByType.put(type.symbol().name(), file.packageName());
        }
      }
    }
  }

  /// The type that a file means by this name: its own, else one of its module, else any. The
  /// library sees no test, and no overlay sees a later one.
  @Nullable Type type(TypeSymbol symbol, StoredModel from) {
    Type best = null;
    int bestRank = -1;
    for (Type type : types.getOrDefault(symbol, List.of())) {
      InputFile file = type.file.file();
      int rank =
          file.equals(from.file())
              ? Integer.MAX_VALUE
              : (file.module().equals(from.file().module()) ? 1000 : 0)
                  + 2 * file.overlay()
                  + (type.file.isTest() ? 1 : 0);
      if (rank > bestRank
          && (from.isTest() || !type.file.isTest())
          && file.overlay() <= from.file().overlay()) {
        best = type;
        bestRank = rank;
      }
    }
    return best;
  }

  @Nullable Target packageNamed(String name, StoredModel from) {
    String module =
        name.equals(from.file().packageName()) && packages.containsKey(name)
            ? from.file().module()
            : packages.get(name);
    return module == null ? null : Target.ofPackage(name, module);
  }

  @Nullable ModuleItem module(String name) {
    StoredModel descriptor = descriptors.get(name);
    return descriptor == null ? null : (ModuleItem) descriptor.items().get(0);
  }

  /// Whether the library has files in this package.
  boolean hasFilesIn(String packageName) {
    return typeNames.containsKey(packageName);
  }

  /// A hash of what the models say to a question; 0 if they do not have the answer.
  long answer(Question question, StoredModel from) {
    if (question.isAboutType()) {
      Type type = type(question.type(), from);
      return type == null
          ? 0
          : (question.kind() == Question.Kind.TYPE
                  ? type.file.hashes().types()
                  : type.file.hashes().declarations())
              + type.file.file().module().hashCode();
    }
    if (question.kind() == Question.Kind.NAMESAKES) {
      Set<String> homes = packagesByType.get(question.name());
      return homes.isEmpty() ? 0 : new Digest().add(homes.toString()).value();
    }
    if (question.kind() == Question.Kind.PACKAGE) {
      Target found = packageNamed(question.name(), from);
      return found == null ? 0 : 1L << 32 | found.module().hashCode();
    }
    StoredModel descriptor = descriptors.get(question.name());
    return descriptor == null ? 0 : descriptor.hashes().declarations();
  }

  /// Changes when the site gains or loses one of the JDK's own packages, as that of `java.base`
  /// can.
  long platformPackages() {
    return new Digest().add(typeNames.subMap("java.", "java/").keySet().toString()).value();
  }

  /// The values of `@SuppressWarnings` on a Java file's package and module.
  Set<String> suppressedAround(InputFile file) {
    return Stream.of(packageInfos.get(file.folder()), descriptors.get(file.module()))
        .filter(model -> model != null && model.canBeLinked() && file.is(InputFile.Kind.JAVA))
        .flatMap(model -> model.written().entries().stream().limit(1))
        .flatMap(entry -> entry.suppressed().stream())
        .collect(Collectors.toSet());
  }

  Collection<String> typeNamesIn(String packageName) {
    Set<String> own = typeNames.getOrDefault(packageName, Collections.emptySortedSet());
    Set<String> ofJdk = jdk.get().typeNames(packageName);
    return ofJdk.isEmpty() ? own : own.isEmpty() ? ofJdk : new TreeSet<>(Sets.union(own, ofJdk));
  }

  Collection<String> packagesWith(String simpleName) {
    Set<String> homes = new TreeSet<>(packagesByType.get(simpleName));
    homes.addAll(jdk.get().basePackagesWith(simpleName));
    return homes;
  }

  Collection<String> packageNames() {
    return ImmutableSet.<String>builder()
        .addAll(typeNames.keySet())
        .addAll(jdk.get().packages())
        .build();
  }

  boolean isOfJdk(String packageName) {
    return jdk.get().moduleOf(packageName) != null;
  }
}
