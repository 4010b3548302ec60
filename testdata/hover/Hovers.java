package org.eclipse.jdt.internal.core;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.core.Flags;
import org.eclipse.jdt.core.IField;
import org.eclipse.jdt.core.IJavaElement;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.env.IBinaryField;
import org.eclipse.jdt.internal.compiler.env.IBinaryMethod;

/**
 * Prints what Eclipse's parser finds in a site for each public member of some class files, as lines
 * of a name, a tab and HTML. It is in Eclipse's package, since the parser is not public.
 */
public class Hovers {
  /** Takes the site, the folder of the classes, and binary names. */
  public static void main(String[] arguments) throws Exception {
    Path site = Path.of(arguments[0]);
    for (int i = 2; i < arguments.length; i++) {
      String name = arguments[i];
      Type type = new Type(Path.of(arguments[1]), name);
      String page = Files.readString(site.resolve(name.replace('$', '.') + ".html"));
      IJavadocContents docs = ExternalJavadocSupport.forHtml(type, page);
      print(name, docs.getTypeDoc());
      for (IBinaryField field : type.file.getFields() == null ? new IBinaryField[0] : type.file.getFields()) {
        String fieldName = new String(field.getName());
        if (Flags.isPublic(field.getModifiers())) {
          print(name + "#" + fieldName, docs.getFieldDoc(new BinaryField(type, fieldName) {}));
        }
      }
      for (IBinaryMethod method : type.file.getMethods() == null ? new IBinaryMethod[0] : type.file.getMethods()) {
        if (Flags.isPublic(method.getModifiers()) && !Flags.isSynthetic(method.getModifiers())) {
          String key = new String(method.getSelector()) + new String(method.getMethodDescriptor());
          print(name + "#" + key, docs.getMethodDoc(new Method(type, method)));
        }
      }
    }
    String folder = arguments[2].substring(0, arguments[2].lastIndexOf('/'));
    String page = Files.readString(site.resolve(folder + "/package-summary.html"));
    print(folder, ExternalJavadocSupport.forHtml(null, page).getPackageDoc());
  }

  private static void print(String name, String html) {
    System.out.println(name + "\t" + (html == null ? "" : html.replaceAll("\\s+", " ")));
  }

  /** What Eclipse would read from a class file, without a workspace. */
  private static class Type extends BinaryType {
    final ClassFileReader file;
    final Type outer;

    Type(Path classes, String name) throws Exception {
      super(null, name.replaceFirst(".*[/$]", ""));
      file = ClassFileReader.read(classes.resolve(name + ".class").toFile());
      outer = name.contains("$") ? new Type(classes, name.substring(0, name.lastIndexOf('$'))) : null;
    }

    @Override public boolean isEnum() { return Flags.isEnum(getFlags()); }
    @Override public boolean isAnnotation() { return Flags.isAnnotation(getFlags()); }
    @Override public boolean isMember() { return outer != null; }
    @Override public IType getDeclaringType() { return outer; }
    @Override public int getFlags() { return file.getModifiers(); }
    @Override public IJavaElement[] getChildren() { return new IJavaElement[0]; }
    @Override public IField[] getFields() { return new IField[0]; }
  }

  private static class Method extends BinaryMethod {
    final IBinaryMethod info;

    Method(Type type, IBinaryMethod info) {
      super(type, new String(info.getSelector()), new String[] {new String(info.getMethodDescriptor())});
      this.info = info;
    }

    @Override public boolean isConstructor() { return info.isConstructor(); }
    @Override public int getFlags() { return info.getModifiers(); }
    @Override public String getSignature() { return new String(info.getMethodDescriptor()); }
    @Override public IBinaryMethod getElementInfo() { return info; }
  }
}
