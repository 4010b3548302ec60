package dev.docspan.internal.javac.spans;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/// Gives the missing types in a record's implicit members the trees of those in its header. javac
/// makes a type of its own for each of these members, which no scan reaches.
final class RecordCopies {
  private RecordCopies() {}

  static void note(FileScan file, TypeElement type, TreePath path) {
    List<TypeMirror> written = new ArrayList<>();
    for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
      TreePath place = new TreePath(path, member);
      if (member instanceof VariableTree variable
          && file.trees.getElement(place) instanceof VariableElement field
          && !field.getModifiers().contains(Modifier.STATIC)) {
        TypeMirror scanned = file.trees.getTypeMirror(new TreePath(place, variable.getType()));
        written.add(requireNonNullElse(scanned, field.asType()));
        note(file, field.asType(), scanned);
      }
    }
    List<? extends RecordComponentElement> components = type.getRecordComponents();
    for (int i = 0; i < Math.min(components.size(), written.size()); i++) {
      note(file, components.get(i).asType(), written.get(i));
      ExecutableElement accessor = components.get(i).getAccessor();
      if (accessor != null) {
        note(file, accessor.getReturnType(), written.get(i));
      }
    }
    for (ExecutableElement constructor : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      if (!file.places.containsKey(constructor)) {
        note(file, constructor.getParameters().stream().map(Element::asType).toList(), written);
      }
    }
  }

  private static void note(
      FileScan file, List<? extends TypeMirror> copies, List<? extends TypeMirror> written) {
    for (int i = 0; i < Math.min(copies.size(), written.size()); i++) {
      note(file, copies.get(i), written.get(i));
    }
  }

  private static void note(FileScan file, @Nullable TypeMirror copy, @Nullable TypeMirror written) {
    TreePath tree = file.missing.get(written);
    if (copy != null && tree != null) {
      file.missing.putIfAbsent(copy, tree);
    } else if (copy instanceof ArrayType from && written instanceof ArrayType to) {
      note(file, from.getComponentType(), to.getComponentType());
    } else if (copy instanceof WildcardType from && written instanceof WildcardType to) {
      note(file, from.getExtendsBound(), to.getExtendsBound());
      note(file, from.getSuperBound(), to.getSuperBound());
    } else if (copy instanceof DeclaredType from && written instanceof DeclaredType to) {
      note(file, from.getTypeArguments(), to.getTypeArguments());
    }
  }
}
