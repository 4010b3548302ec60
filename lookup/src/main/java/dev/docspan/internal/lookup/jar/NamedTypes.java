package dev.docspan.internal.lookup.jar;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/// Collects the classes that the declarations of class files name, and what their use shows of
/// each.
final class NamedTypes extends ClassVisitor {
  /// What a class has to be.
  enum Role {
    ANY,
    INTERFACE,
    EXCEPTION,
    ANNOTATION,
    TYPE_ANNOTATION
  }

  /// How one class is used.
  static final class Use {
    Role role = Role.ANY;
    int typeArguments;
  }

  final Map<String, Use> uses = new TreeMap<>();

  /// The outer class of each that is a member.
  final Map<String, String> outers = new HashMap<>();

  NamedTypes() {
    super(Opcodes.ASM9);
  }

  void read(byte[] classFile) {
    new ClassReader(ClassHeader.lowered(classFile))
        .accept(this, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
  }

  private Use add(String binary, Role role) {
    Use use = uses.computeIfAbsent(binary, name -> new Use());
    use.role = role.compareTo(use.role) > 0 ? role : use.role;
    return use;
  }

  private @Nullable AnnotationVisitor annotation(String descriptor, Role role) {
    add(Type.getType(descriptor).getInternalName(), role);
    return null;
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String superclass,
      String[] interfaces) {
    Optional.ofNullable(superclass).ifPresent(above -> add(above, Role.ANY));
    Stream.of(interfaces).forEach(above -> add(above, Role.INTERFACE));
    if (signature != null) {
      new SignatureReader(signature).accept(new InSignature());
    }
  }

  @Override
  public void visitInnerClass(
      String name, @Nullable String outer, @Nullable String simpleName, int access) {
    if (outer != null && name.equals(outer + "$" + simpleName)) {
      outers.put(name, outer);
    }
  }

  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return annotation(descriptor, Role.ANNOTATION);
  }

  @Override
  public @Nullable AnnotationVisitor visitTypeAnnotation(
      int place, @Nullable TypePath path, String descriptor, boolean visible) {
    return annotation(descriptor, Role.TYPE_ANNOTATION);
  }

  @Override
  public FieldVisitor visitField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    new SignatureReader(requireNonNullElse(signature, descriptor)).acceptType(new InSignature());
    return new FieldVisitor(api) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
        return annotation(type, Role.ANNOTATION);
      }

      @Override
      public @Nullable AnnotationVisitor visitTypeAnnotation(
          int place, @Nullable TypePath path, String type, boolean visible) {
        return annotation(type, Role.TYPE_ANNOTATION);
      }
    };
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    new SignatureReader(requireNonNullElse(signature, descriptor)).accept(new InSignature());
    for (String exception : requireNonNullElse(exceptions, new String[0])) {
      add(exception, Role.EXCEPTION);
    }
    return new MethodVisitor(api) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
        return annotation(type, Role.ANNOTATION);
      }

      @Override
      public @Nullable AnnotationVisitor visitParameterAnnotation(
          int parameter, String type, boolean visible) {
        return annotation(type, Role.ANNOTATION);
      }

      @Override
      public @Nullable AnnotationVisitor visitTypeAnnotation(
          int place, @Nullable TypePath path, String type, boolean visible) {
        return annotation(type, Role.TYPE_ANNOTATION);
      }
    };
  }

  /// Follows the class types of one level of a signature; their arguments get another.
  private final class InSignature extends SignatureVisitor {
    private String current = "";
    private int arguments;

    InSignature() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitClassType(String name) {
      current = name;
      arguments = 0;
    }

    @Override
    public void visitInnerClassType(String name) {
      visitEnd();
      visitClassType(current + "$" + name);
    }

    @Override
    public void visitTypeArgument() {
      arguments++;
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      arguments++;
      return new InSignature();
    }

    @Override
    public void visitEnd() {
      Use use = add(current, Role.ANY);
      use.typeArguments = Math.max(use.typeArguments, arguments);
    }
  }
}
