package dev.docspan.internal.page.signature;

import com.google.common.base.CharMatcher;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeRef;

/// Writes what a class file also has of a declaration, so that two versions of it differ only where
/// they must: no annotations, and no names of parameters.
public final class Contracts {
  private Contracts() {}

  public static String of(TypeEntry entry, TypeNames names) {
    TypeItem type = entry.item();
    TypeWriter out = new TypeWriter(null, names);
    Signatures.typeKeywords(out, type);
    out.line.text(names.of(type.symbol()));
    out.typeParameters(type.typeParameters(), Substitution.NONE);
    Signatures.supertypes(out, entry);
    return plain(out);
  }

  public static String of(Member member, TypeNames names) {
    MemberItem item = member.item();
    Substitution substitution = member.substitution().within(item);
    TypeWriter out = new TypeWriter(null, names);
    Signatures.modifiers(out, item, modifier -> true);
    out.typeParameters(item.typeParameters(), substitution);
    TypeRef type = item instanceof FieldItem field ? field.type() : ((MethodItem) item).returns();
    if (type != null) {
      out.line.text(" ");
      out.type(substitution.apply(type));
    }
    out.line.text(" " + item.symbol().simpleName());
    if (item instanceof FieldItem field && field.constant() != null) {
      return plain(out) + " = " + field.constant().literal();
    }
    if (item.plain() instanceof MethodItem method) {
      Signatures.methodTail(out, method, substitution, false);
    }
    return plain(out);
  }

  private static String plain(TypeWriter out) {
    // javac reads `?` from a class file with this bound.
    return CharMatcher.whitespace()
        .trimAndCollapseFrom(out.line.plain(), ' ')
        .replaceAll("\\? extends Object(?=[,>])", "?");
  }
}
