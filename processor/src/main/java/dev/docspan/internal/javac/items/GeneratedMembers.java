package dev.docspan.internal.javac.items;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/// Traces the members that nobody wrote, such as a record's accessors and Lombok's, to their
/// origin.
public final class GeneratedMembers {
  private static final Pattern PROPERTY = Pattern.compile("(?:get|is|set|with)(\\p{Lu}.*)");
  // What Lombok generates for a whole class.
  private static final Set<String> OF_THE_TYPE =
      Set.of("build", "builder", "canEqual", "equals", "hashCode", "toBuilder", "toString");

  private GeneratedMembers() {}

  /// The declaration that a generated member comes from: the field that it reads or sets, or the
  /// constructor or method whose parameter a builder sets; else the nearest type in the source.
  public static Element implier(Element member, Predicate<Element> written) {
    Element owner = Targets.owner(member);
    Element type = owner;
    while (!written.test(type) && Targets.owner(type) instanceof TypeElement) {
      type = Targets.owner(type);
    }
    if (!(member instanceof ExecutableElement method)
        || method.getKind() != ElementKind.METHOD
        || method.getParameters().size() > 1
        || (OF_THE_TYPE.contains(method.getSimpleName().toString())
            && owner.getKind() != ElementKind.RECORD)) {
      return type;
    }
    Element found = fieldOf(method, owner, written);
    // A builder has generated fields, also if its class is written out.
    if (found == null
        && method.getParameters().size() == 1
        && Targets.owner(owner) instanceof TypeElement built
        && fieldOf(method, owner, field -> !written.test(field)) != null) {
      found = builtWith(method.getParameters().get(0).getSimpleName(), built, written);
      found = found != null ? found : fieldOf(method, built, written);
    }
    return found != null ? found : type;
  }

  private static @Nullable Element fieldOf(
      ExecutableElement method, Element type, Predicate<Element> wanted) {
    List<VariableElement> fields =
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(
                field ->
                    wanted.test(field)
                        && field.getKind() == ElementKind.FIELD
                        && isStatic(field) == isStatic(method))
            .toList();
    String name = method.getSimpleName().toString();
    Matcher prefixed = PROPERTY.matcher(name);
    String property = prefixed.matches() ? prefixed.group(1) : name;
    List<Predicate<String>> matches =
        new ArrayList<>(
            List.of(name::equals, property::equalsIgnoreCase, ("is" + property)::equals));
    if (name.startsWith("with") && name.endsWith("By")) {
      String changed = property.substring(0, property.length() - "By".length());
      matches.add(own -> own.equalsIgnoreCase(changed) || own.equals("is" + changed));
    }
    // With `@Accessors(prefix = "m")`, the field `mSize` has the property `size`.
    matches.add(
        own ->
            method.getParameters().isEmpty()
                ? own.matches("(\\p{Ll}*+(?=\\p{Lu})|\\p{Ll}*+_)(?i)" + Pattern.quote(property))
                : method.getParameters().get(0).getSimpleName().contentEquals(own));
    return matches.stream()
        .flatMap(
            match -> fields.stream().filter(field -> match.test(field.getSimpleName().toString())))
        .findFirst()
        .orElse(null);
  }

  /// The constructor or method that has `@Builder`, and a parameter of this name.
  private static @Nullable Element builtWith(
      Name parameter, TypeElement built, Predicate<Element> written) {
    for (Element member : built.getEnclosedElements()) {
      if (member instanceof ExecutableElement maker
          && written.test(maker)
          && TypeReader.find(maker, "lombok.Builder") != null
          && maker.getParameters().stream()
              .anyMatch(own -> own.getSimpleName().equals(parameter))) {
        return maker;
      }
    }
    return null;
  }

  private static boolean isStatic(Element member) {
    return member.getModifiers().contains(Modifier.STATIC);
  }
}
