package dev.docspan.internal.javac.scope;

import com.google.common.base.Suppliers;
import dev.docspan.internal.input.Jdk;
import dev.docspan.internal.input.Origin;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.internal.link.Entity;
import dev.docspan.internal.link.Scope;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/// The declarations that references can name in one compile.
public final class EntityTable {
  final Elements elements;
  final Targets targets;
  public final UncompiledSources uncompiled = new UncompiledSources(this);
  private final IdentityHashMap<Element, Entity> known = new IdentityHashMap<>();
  private final Map<String, Scope> scopes = new HashMap<>();
  private final Supplier<Jdk> jdk = Suppliers.memoize(Jdk::new);
  // By package, and then by simple name. Several modules may have a type of one name.
  private final SortedMap<String, SortedMap<String, List<TypeElement>>> compiled = new TreeMap<>();

  public EntityTable(Elements elements, Targets targets) {
    this.elements = elements;
    this.targets = targets;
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

  public Entity of(Element element) {
    return known.computeIfAbsent(element, key -> new ElementEntity(this, key));
  }

  public Scope scope(String module) {
    return scopes.computeIfAbsent(module, name -> new JavacScope(this, name));
  }

  public SortedMap<String, SortedMap<String, List<TypeElement>>> compiled() {
    return compiled;
  }
}
