package dev.docspan.internal.javac;

import dev.docspan.internal.javac.items.Targets;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/// Tells a test by what it declares, for the source folders whose names do not tell.
final class TestClasses {
  private static final Pattern TEST_ANNOTATION =
      Pattern.compile("(org\\.junit|org\\.testng)\\.(.*\\.)?(\\w*Test|TestFactory|TestTemplate)");

  private TestClasses() {}

  /// Whether JUnit or TestNG would run the class. An abstract one may be the API of a test library.
  static boolean isTest(TypeElement type) {
    if (type.getKind() != ElementKind.CLASS
        || type.getModifiers().contains(javax.lang.model.element.Modifier.ABSTRACT)) {
      return false;
    }
    return Targets.supertypes(type).stream()
            .anyMatch(above -> above.getQualifiedName().contentEquals("junit.framework.TestCase"))
        || hasTestAnnotation(type)
        || type.getEnclosedElements().stream()
            .anyMatch(
                member ->
                    member instanceof TypeElement nested
                        ? isTest(nested)
                        : hasTestAnnotation(member));
  }

  private static boolean hasTestAnnotation(Element element) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(
            mirror ->
                TEST_ANNOTATION
                    .matcher(
                        ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName())
                    .matches());
  }
}
