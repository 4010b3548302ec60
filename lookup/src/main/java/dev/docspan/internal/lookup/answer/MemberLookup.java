package dev.docspan.internal.lookup.answer;

import static java.util.Objects.requireNonNull;

import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/// Finds a type's members by a name as people type it.
final class MemberLookup {
  private MemberLookup() {}

  /// All members that a type declares or inherits.
  static List<Member> all(TypeEntry type) {
    List<Member> members = new ArrayList<>(type.members().shown());
    type.ancestors().forEach(above -> members.addAll(type.members().inheritedFrom(above)));
    return members;
  }

  /// Those that the site's access leaves out are found only if there is no other.
  static List<Member> named(TypeEntry type, String word) {
    List<Member> declared =
        type.item().members().stream()
            .map(item -> new Member(type, item, Substitution.NONE))
            .toList();
    for (boolean anyCase : List.of(false, true)) {
      for (List<Member> some : List.of(all(type), declared)) {
        List<Member> found =
            some.stream().filter(member -> isCalled(member, word, anyCase)).toList();
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }

  private static boolean isCalled(Member member, String word, boolean anyCase) {
    String name = member.symbol().simpleName();
    return (anyCase ? name.equalsIgnoreCase(word) : name.equals(word))
        || (word.equals(Name.NEW) && member.symbol().isConstructor());
  }

  /// The overloads that have these parameters, or else those that start with them.
  static List<Member> withParameters(List<Member> overloads, List<String> written) {
    for (boolean anyCase : List.of(false, true)) {
      for (boolean whole : written.isEmpty() ? List.of(true) : List.of(true, false)) {
        List<Member> found =
            overloads.stream()
                .filter(member -> member.item() instanceof MethodItem)
                .filter(member -> !whole || member.item().parameters().size() == written.size())
                .filter(member -> startsWith(member, written, anyCase))
                .toList();
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    // `List#add()` is how many people write any method.
    return written.isEmpty() ? overloads : List.of();
  }

  private static boolean startsWith(Member member, List<String> written, boolean anyCase) {
    List<Parameter> declared = member.item().parameters();
    Substitution substitution = member.substitution().within(member.item());
    for (int i = 0; i < written.size(); i++) {
      if (i >= declared.size()) {
        return false;
      }
      List<String> typed = List.of(written.get(i));
      TypeRef type = declared.get(i).type();
      if (Stream.of(type, substitution.apply(type))
          .flatMap(each -> Stream.of(each.spell(false), each.spell(true)))
          .noneMatch(spelled -> Name.endsIn(spelled, typed, anyCase))) {
        return false;
      }
    }
    return true;
  }

  /// A member type of one of the supertypes, such as the `Entry` of `HashMap`.
  static @Nullable TypeEntry inheritedType(TypeEntry type, String word, SiteIndex index) {
    return type.ancestors().stream()
        .flatMap(above -> above.entry().item().nested().stream())
        .filter(nested -> nested.docPath() != null)
        .filter(nested -> requireNonNull(nested.type()).simpleName().equals(word))
        .flatMap(
            nested -> Stream.ofNullable(index.type(requireNonNull(nested.type()), nested.module())))
        .findFirst()
        .orElse(null);
  }
}
