package dev.docspan.internal.lookup.jar;

import static java.util.stream.Collectors.joining;

import dev.docspan.internal.lookup.cache.Cache;
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/// Empty classes in place of those of optional dependencies that are not at hand.
///
/// Without them javac takes two overloads whose parameters are both missing for one, and does not
/// know the package of a name that a `*` imports.
public final class Placeholders {
  private final NamedTypes named = new NamedTypes();
  private final List<Classes> classPath;
  private final Set<String> read = new HashSet<>();

  /// `classPath` has all classes that javac will see beside the JDK's.
  public Placeholders(List<Classes> classPath) {
    this.classPath = classPath;
  }

  /// Takes in what the declarations of these classes name, and those of their supertypes.
  public void add(Classes home, List<String> binaries) throws IOException {
    List<String> fresh = binaries.stream().filter(read::add).toList();
    home.read(fresh, (name, bytes) -> named.read(bytes));
    for (ClassHeader header : home.headers(fresh)) {
      for (String supertype : header.supertypes()) {
        Classes other = read.contains(supertype) ? null : homeOf(supertype);
        if (other != null) {
          add(other, List.of(supertype));
        }
      }
    }
  }

  private @Nullable Classes homeOf(String binary) throws IOException {
    for (Classes classes : classPath) {
      if (classes.has(binary)) {
        return classes;
      }
    }
    return null;
  }

  /// Writes a class file for each class that is named and missing.
  public void write(Path folder, Cache cache) throws IOException {
    Set<String> ofJdk = new HashSet<>();
    ModuleLayer.boot().modules().forEach(module -> ofJdk.addAll(module.getPackages()));
    SortedSet<String> missing = new TreeSet<>();
    for (String name : named.uses.keySet()) {
      for (String each = name;
          each != null
              && Archive.isPlain(each)
              && !ofJdk.contains(Classes.asTopLevel(each).packageName())
              && homeOf(each) == null
              && !isLocal(each);
          each = named.outers.get(each)) {
        missing.add(each);
      }
    }
    for (String name : missing) {
      cache.put(folder, name + ".class", classFile(name, missing));
    }
  }

  private static boolean isLocal(String binary) {
    return binary.matches(".*\\$\\d.*");
  }

  private byte[] classFile(String name, SortedSet<String> missing) {
    NamedTypes.Use use = named.uses.getOrDefault(name, new NamedTypes.Use());
    String superclass =
        use.role == NamedTypes.Role.EXCEPTION ? "java/lang/Exception" : "java/lang/Object";
    boolean isAnnotation = use.role.compareTo(NamedTypes.Role.ANNOTATION) >= 0;
    ClassWriter out = new ClassWriter(0);
    out.visit(
        Opcodes.V1_8,
        accessOf(name),
        name,
        use.typeArguments == 0
            ? null
            : IntStream.range(0, use.typeArguments)
                .mapToObj(i -> "T" + i + ":Ljava/lang/Object;")
                .collect(joining("", "<", ">L" + superclass + ";")),
        superclass,
        isAnnotation ? new String[] {"java/lang/annotation/Annotation"} : null);
    // Of most missing annotations nothing tells whether they are part of the contract.
    if (isAnnotation && name.matches("(?i).*null[^/]*")) {
      out.visitAnnotation("Ljava/lang/annotation/Documented;", true).visitEnd();
    }
    if (use.role == NamedTypes.Role.TYPE_ANNOTATION) {
      AnnotationVisitor target = out.visitAnnotation("Ljava/lang/annotation/Target;", true);
      AnnotationVisitor places = target.visitArray("value");
      places.visitEnum(null, "Ljava/lang/annotation/ElementType;", ElementType.TYPE_USE.name());
      places.visitEnd();
      target.visitEnd();
    }
    for (String member : missing.subSet(name, name + "%")) {
      String outer = named.outers.get(member);
      if (outer != null && (member.equals(name) || outer.equals(name))) {
        out.visitInnerClass(
            member,
            outer,
            member.substring(outer.length() + 1),
            accessOf(member) | Opcodes.ACC_STATIC);
      }
    }
    return out.toByteArray();
  }

  private int accessOf(String name) {
    int ofInterface = Opcodes.ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT;
    return switch (named.uses.getOrDefault(name, new NamedTypes.Use()).role) {
      case ANY, EXCEPTION -> Opcodes.ACC_PUBLIC;
      case INTERFACE -> ofInterface;
      case ANNOTATION, TYPE_ANNOTATION -> ofInterface | Opcodes.ACC_ANNOTATION;
    };
  }
}
