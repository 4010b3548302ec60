package dev.docspan.internal.index;

import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/// The anchors that javadoc gives members.
public final class Anchors {
  private Anchors() {}

  /// The anchors of the members on one page. A method with type variables has the declared and the
  /// erased one; where overloads would share the declared one, the first keeps it.
  static Map<MemberSymbol, List<String>> assign(Collection<Member> members) {
    Map<MemberSymbol, List<String>> anchors = new HashMap<>();
    Set<String> taken = new HashSet<>();
    List<Member> generic = new ArrayList<>();
    for (Member member : members) {
      if (hasVariables(member.item())) {
        generic.add(member);
      } else {
        anchors.put(member.symbol(), free(List.of(member.item().anchor()), taken));
      }
    }
    for (Member member : generic) {
      String erased = member.symbol().signature();
      anchors.put(
          member.symbol(),
          free(List.of(member.item().anchor(), erased, withJavadocsDimensions(erased)), taken));
    }
    return anchors;
  }

  private static List<String> free(List<String> wanted, Set<String> taken) {
    List<String> free = new ArrayList<>(wanted.size());
    for (String anchor : wanted) {
      if (taken.add(anchor)) {
        free.add(anchor);
      }
    }
    // Members from two undocumented supertypes can differ only in their type arguments.
    for (int n = 2; free.isEmpty(); n++) {
      if (taken.add(wanted.get(0) + "-" + n)) {
        free.add(wanted.get(0) + "-" + n);
      }
    }
    return free;
  }

  /// In an erased anchor javadoc writes `[][]` as `[][][]`: one pair for the inner array, and two
  /// for the outer. DocSpan does the same, so that existing links keep working.
  private static String withJavadocsDimensions(String erased) {
    if (!erased.contains("[][]")) {
      return erased;
    }
    return Pattern.compile("(?:\\[])+")
        .matcher(erased)
        .replaceAll(
            run -> {
              int dimensions = run.group().length() / 2;
              return "[]".repeat(dimensions * (dimensions + 1) / 2);
            });
  }

  private static boolean hasVariables(MemberItem member) {
    for (Parameter parameter :
        member instanceof MethodItem method ? method.parameters() : List.<Parameter>of()) {
      TypeRef type = parameter.type();
      while (type instanceof TypeRef.Array array) {
        type = array.component();
      }
      if (type instanceof TypeRef.Variable) {
        return true;
      }
    }
    return false;
  }
}
