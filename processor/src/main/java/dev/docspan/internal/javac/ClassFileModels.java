package dev.docspan.internal.javac;

import dev.docspan.internal.javac.items.ClassFileItems;
import dev.docspan.internal.javac.parser.EmptyCompile;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoredModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/// Makes models from class files, for the types that have no Java source.
public final class ClassFileModels {
  private ClassFileModels() {}

  /// One for each of the top-level `types` that javac can read.
  public static List<StoredModel> read(
      List<Path> classPath, List<TypeSymbol> types, Runnable afterEach) {
    List<StoredModel> models = new ArrayList<>();
    try (EmptyCompile compile = EmptyCompile.withParameterNames(classPath)) {
      ClassFileItems classes = new ClassFileItems(compile.task());
      ModelWriter writer = new ModelWriter();
      for (TypeSymbol type : types) {
        try {
          FileModel model = classes.modelOf(type);
          if (model != null) {
            models.add(writer.encode(model, null, 0));
          }
        } catch (RuntimeException | AssertionError | StackOverflowError unreadable) {
          // The caller sees that this one has no model, and the others may be sound.
        }
        afterEach.run();
      }
    }
    return models;
  }
}
