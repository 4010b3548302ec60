package dev.docspan.internal.lookup.jar;

import dev.docspan.internal.external.Jdk;
import dev.docspan.internal.model.TypeSymbol;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/// What a class file says of the class as a whole.
///
/// @param symbol null for a class that no source can name
/// @param isOpen whether its own modifiers let other packages use it
/// @param sourceFile empty if the class file does not say
/// @param supertypes their binary names, with slashes
public record ClassHeader(
    @Nullable TypeSymbol symbol, boolean isOpen, String sourceFile, List<String> supertypes) {
  private static final int MAJOR_VERSION = 6;
  private static final int NEWEST = Jdk.RUNNING + 44;

  /// @throws RuntimeException if the bytes are no class file
  static ClassHeader read(byte[] bytes) {
    ClassReader reader = new ClassReader(lowered(bytes));
    Reader found = new Reader(reader.getClassName(), reader.getAccess());
    reader.accept(found, ClassReader.SKIP_CODE | ClassReader.SKIP_FRAMES);
    List<String> supertypes = new ArrayList<>(List.of(reader.getInterfaces()));
    Optional.ofNullable(reader.getSuperName()).ifPresent(supertypes::add);
    return new ClassHeader(
        (found.access & Opcodes.ACC_SYNTHETIC) != 0 ? null : found.symbolOf(found.name),
        (found.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0,
        found.sourceFile,
        supertypes);
  }

  /// Whether a class is for a later Java than the one that is running.
  static boolean isTooNew(byte[] bytes) {
    return bytes.length > MAJOR_VERSION + 1
        && ByteBuffer.wrap(bytes).getShort(MAJOR_VERSION) > NEWEST;
  }

  /// A class file with a version that this JDK reads. Declarations have the same form in both.
  static byte[] lowered(byte[] bytes) {
    return isTooNew(bytes)
        ? ByteBuffer.wrap(bytes.clone()).putInt(MAJOR_VERSION - 2, NEWEST).array()
        : bytes;
  }

  private static final class Reader extends ClassVisitor {
    private final String name;
    // Each member class's outer one and own name; a local class has no entry of its own.
    private final Map<String, Map.Entry<String, String>> members = new HashMap<>();
    private final Set<String> local = new HashSet<>();
    private int access;
    private String sourceFile = "";

    Reader(String name, int access) {
      super(Opcodes.ASM9);
      this.name = name;
      this.access = access;
    }

    @Override
    public void visitSource(@Nullable String source, @Nullable String debug) {
      sourceFile = source == null ? "" : source.substring(source.lastIndexOf('/') + 1);
    }

    @Override
    public void visitInnerClass(
        String inner, @Nullable String outer, @Nullable String simpleName, int flags) {
      if (outer == null || simpleName == null) {
        local.add(inner);
      } else if (outer.length() < inner.length()) {
        members.put(inner, Map.entry(outer, simpleName));
      }
      access = inner.equals(name) ? flags | (access & Opcodes.ACC_SYNTHETIC) : access;
    }

    @Nullable TypeSymbol symbolOf(String binary) {
      Map.Entry<String, String> member = members.get(binary);
      if (member == null) {
        return local.contains(binary) ? null : Classes.asTopLevel(binary);
      }
      TypeSymbol outer = symbolOf(member.getKey());
      return outer == null
          ? null
          : new TypeSymbol(outer.packageName(), outer.name() + "." + member.getValue());
    }
  }
}
