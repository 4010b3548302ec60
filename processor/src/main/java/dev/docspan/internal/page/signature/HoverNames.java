package dev.docspan.internal.page.signature;

import com.google.common.base.Ascii;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.TypeRef;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/// The names by which IDEs find a member in a type's page, to show its docs in a hover.
///
/// Eclipse and IntelliJ both know the form of javadoc 8, `<a name="put-K-java.util.List-">`, and
/// take the text up to the next such anchor. They ignore case, so a name that fits two members is
/// given to neither: no hover is better than another member's.
public final class HoverNames {
  private final TypeEntry type;
  private final Map<String, Integer> counts = new HashMap<>();

  public HoverNames(TypeEntry type) {
    this.type = type;
    for (Member member : type.members().shown()) {
      wanted(member).forEach(name -> counts.merge(name.toLowerCase(Locale.ROOT), 1, Integer::sum));
    }
  }

  /// At least one name, which also ends the text of the member before. Eclipse's comes last.
  public List<String> of(Member member, String id) {
    List<String> names =
        wanted(member).stream().filter(this::isUnique).map(HoverNames::spelled).toList();
    return names.isEmpty() ? List.of("before-" + id) : names;
  }

  /// HTML forbids a name that is another element's id, so a field's differs from its id in case.
  private static String spelled(String name) {
    if (name.endsWith(")")) {
      return name.replace("[]", ":A").replace('(', '-').replace(',', '-').replace(')', '-');
    }
    String lower = Ascii.toLowerCase(name);
    return lower.equals(name) ? Ascii.toUpperCase(name) : lower;
  }

  private boolean isUnique(String name) {
    return counts.getOrDefault(name.toLowerCase(Locale.ROOT), 0) == 1;
  }

  private List<String> wanted(Member member) {
    if (!member.owner().equals(type)) {
      // An IDE looks for it on the page of the type that declares it.
      return List.of();
    }
    String anchor = member.item().anchor();
    if (!member.symbol().isConstructor()) {
      return List.of(anchor);
    }
    String parameters = anchor.substring(anchor.indexOf('('));
    String intellij = type.symbol().simpleName() + parameters;
    // Eclipse drops the outer instance also from a generic signature, which does not have it.
    boolean dropsFirst =
        type.enclosing() != null
            && !type.item().is(Modifier.STATIC)
            && hasGenericSignature((MethodItem) member.item());
    String eclipse =
        type.symbol().name() + (dropsFirst ? parameters.replaceFirst("[^(),]+,?", "") : parameters);
    return intellij.equals(eclipse) ? List.of(eclipse) : List.of(intellij, eclipse);
  }

  private static boolean hasGenericSignature(MethodItem method) {
    return !method.typeParameters().isEmpty()
        || method.parameters().stream().anyMatch(parameter -> isGeneric(parameter.type()))
        || method.thrown().stream().anyMatch(HoverNames::isGeneric);
  }

  private static boolean isGeneric(TypeRef type) {
    return type instanceof TypeRef.Variable
        || (type instanceof TypeRef.Array array && isGeneric(array.component()))
        || (type instanceof TypeRef.Named named
            && (!named.arguments().isEmpty()
                || (named.outer() != null && isGeneric(named.outer()))));
  }
}
