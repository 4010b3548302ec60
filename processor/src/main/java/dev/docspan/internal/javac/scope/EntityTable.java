package dev.docspan.internal.javac.scope;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.docspan.internal.input.Jdk;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.javac.parser.EmptyCompile;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.FileScope;
import dev.docspan.internal.link.Resolver;
import dev.docspan.internal.link.Scope;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/// The declarations that references can name in one compile.
///
/// Under `--release`, a second table has the same declarations of the project and its dependencies
/// on top of the running JDK's API, for the comments that name something newer.
public final class EntityTable implements AutoCloseable {
  final Elements elements;
  final Targets targets;
  public final UncompiledSources uncompiled;
  public final OutsideQuestions questions;
  public final MemberLookups lookups;
  private final IdentityHashMap<Element, Entity> known = new IdentityHashMap<>();
  private final Map<String, Scope> scopes = new HashMap<>();
  private final Supplier<Jdk> jdk = Suppliers.memoize(Jdk::new);
  // By package, and then by simple name. Several modules may have a type of one name.
  private final SortedMap<String, SortedMap<String, List<TypeElement>>> compiled;
  private final Supplier<Integer> release =
      Suppliers.memoize(() -> PlatformRelease.of(scope(firstModule())));
  // In the second table, the running JDK's declarations.
  private final @Nullable Scope runningJdk;
  private @Nullable EmptyCompile runningJdkCompile;
  private @Nullable EntityTable newer;

  public EntityTable(Elements elements, Targets targets) {
    this.elements = elements;
    this.targets = targets;
    this.uncompiled = new UncompiledSources(this);
    this.questions = new OutsideQuestions(this);
    this.lookups = new MemberLookups();
    this.compiled = new TreeMap<>();
    this.runningJdk = null;
  }

  private EntityTable(EntityTable older, Scope runningJdk) {
    this.elements = older.elements;
    this.targets = older.targets;
    this.uncompiled = older.uncompiled;
    this.questions = older.questions;
    this.lookups = older.lookups;
    this.compiled = older.compiled;
    this.runningJdk = runningJdk;
  }

  /// Makes a compiled file's types known, and the source tree that it lies in.
  public void add(
      String packageName, Collection<TypeElement> types, @Nullable Origin origin, String module) {
    SortedMap<String, List<TypeElement>> members =
        compiled.computeIfAbsent(packageName, name -> new TreeMap<>());
    for (TypeElement type : types) {
      members.computeIfAbsent(type.getSimpleName().toString(), name -> new ArrayList<>()).add(type);
    }
    if (origin != null && origin.isOnDisk()) {
      uncompiled.addRoot(origin.root(), module);
    }
  }

  public Jdk jdk() {
    return jdk.get();
  }

  /// The Java release whose API the compile sees.
  public int release() {
    return release.get();
  }

  private String firstModule() {
    return elements.getModuleElement("java.base") == null ? "" : "java.base";
  }

  /// The table with the running JDK's API; null if that is the API which the compile sees.
  @Nullable EntityTable newer() {
    if (newer == null && runningJdk == null && release() < Jdk.RUNNING) {
      runningJdkCompile = new EmptyCompile(Jdk.RUNNING, List.of());
      Elements running = runningJdkCompile.elements();
      newer =
          new EntityTable(
              this,
              new EntityTable(running, new Targets(runningJdkCompile.task(), List.of())).scope(""));
    }
    return newer;
  }

  /// In the second table, the scope that answers for the JDK's packages and modules; else null.
  @Nullable Scope runningJdk() {
    return runningJdk;
  }

  public Entity of(Element element) {
    if (runningJdk != null
        && element instanceof TypeElement type
        && type.getEnclosingElement() instanceof PackageElement home
        && jdk().moduleOf(home.getQualifiedName().toString()) != null) {
      Entity replacement =
          runningJdk.topLevelType(
              home.getQualifiedName().toString(), type.getSimpleName().toString());
      if (replacement != null) {
        return replacement;
      }
    }
    return known.computeIfAbsent(element, key -> new ElementEntity(this, key));
  }

  /// Resolves the references of the comment on `element`, in a file with this package and these
  /// imports.
  public Resolver resolver(FileScope names, Element element) {
    return new Resolver(names, of(element), () -> requireNonNull(newer()).of(element));
  }

  public Scope scope(String module) {
    return scopes.computeIfAbsent(module, name -> new JavacScope(this, name));
  }

  public SortedMap<String, SortedMap<String, List<TypeElement>>> compiled() {
    return compiled;
  }

  /// The names of the modules that the compile can see.
  public List<String> modules() {
    return elements.getAllModuleElements().stream()
        .map(module -> module.getQualifiedName().toString())
        .sorted()
        .toList();
  }

  boolean isCompiled(String packageName, String simpleName) {
    return compiled.getOrDefault(packageName, Collections.emptySortedMap()).containsKey(simpleName);
  }

  /// Empties the caches.
  public void clear() {
    known.clear();
    scopes.clear();
  }

  @Override
  public void close() {
    if (runningJdkCompile != null) {
      runningJdkCompile.close();
    }
  }
}
