package dev.docspan.internal.lookup.library;

import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.StoredModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// A jar, a module of the JDK, a source set of the project, or a site. It knows the names of its
/// types without reading their code.
public interface Library {
  /// Its coordinates, or what else tells a reader which one and which version it is.
  String label();

  /// Its types that have this simple name, in any letter case.
  List<TypeSymbol> named(String simpleName) throws IOException;

  Set<String> simpleNames() throws IOException;

  Set<String> packages() throws IOException;

  boolean has(TypeSymbol type) throws IOException;

  /// Whether those who ask can use one of its types in their own code.
  boolean isApi(TypeSymbol type) throws IOException;

  /// The libraries that its code can name.
  List<Library> classPath();

  /// The models of the files that declare these types, and perhaps more.
  List<StoredModel> modelsOf(Collection<TypeSymbol> types) throws IOException;

  /// The models of all files of a package.
  List<StoredModel> modelsOf(String packageName) throws IOException;

  List<StoredModel> allModels() throws IOException;

  /// Models that have all its declarations, but may lack the comments and the code.
  default List<StoredModel> declarations() throws IOException {
    return allModels();
  }

  /// The models of the source files that have this name in their text.
  List<StoredModel> modelsNaming(String name) throws IOException;

  /// Whether the text of some source file passes a test.
  boolean hasSource(Predicate<String> test) throws IOException;

  /// Where a reader finds a model's file.
  String pathOf(StoredModel model);

  /// What a reader should know of how a model was made; empty if nothing.
  String remarkOn(StoredModel model) throws IOException;

  /// Equal for as long as its models are.
  Object state();

  /// Where what is worked out from its models may be kept; null if they change too often.
  default @Nullable Path cacheEntry() throws IOException {
    return null;
  }

  /// The module in whose folder a site has its pages; empty if they are in none.
  default String module() {
    return "";
  }
}
