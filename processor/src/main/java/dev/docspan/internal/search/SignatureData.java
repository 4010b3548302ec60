package dev.docspan.internal.search;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.stream.JsonWriter;
import dev.docspan.internal.incremental.PageKey;
import dev.docspan.internal.index.Ancestor;
import dev.docspan.internal.index.Member;
import dev.docspan.internal.index.PackageEntry;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.index.Substitution;
import dev.docspan.internal.index.TypeEntry;
import dev.docspan.internal.model.FieldItem;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.MemberItem;
import dev.docspan.internal.model.MethodItem;
import dev.docspan.internal.model.Modifier;
import dev.docspan.internal.model.Parameter;
import dev.docspan.internal.model.TypeItem;
import dev.docspan.internal.model.TypeParameter;
import dev.docspan.internal.model.TypeRef;
import dev.docspan.internal.model.TypeSymbol;
import dev.docspan.internal.page.PageParts;
import dev.docspan.internal.render.Links;
import dev.docspan.internal.text.JsonText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/// The data of the search by type.
///
/// A type is its rank in `types`, or an array of that and its arguments. A variable is negative,
/// from -1 on, and a wildcard is its bound. An array is `[]` with one argument, and varargs `...`.
/// `receivers` has a 1 for each member that is called on an instance.
public final class SignatureData {
  private static final String ARRAY = "[]";
  private static final String VARARGS = "...";
  private static final String ANY = "?";

  private final Links links;
  private final DataScript script;
  private final JsonWriter json;
  private final Map<String, Integer> ranks = new LinkedHashMap<>();
  private final List<Boolean> receivers = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private final List<TypeRef.@Nullable Variable> uses = new ArrayList<>();

  public SignatureData(PageParts parts) {
    this.links = parts.links;
    this.script = new DataScript(links);
    this.json = script.json;
  }

  public byte[] build() throws IOException {
    SiteIndex index = links.index();
    json.beginObject().name("members").beginArray();
    for (PackageEntry entry : index.shownPackages()) {
      for (TypeEntry type : entry.shownTypes()) {
        for (Member member : type.members().shown()) {
          member(type, member);
        }
      }
    }
    json.endArray().name("receivers").beginArray();
    for (boolean has : receivers) {
      json.value(has ? 1 : 0);
    }
    json.endArray().name("supertypes").beginArray();
    for (TypeItem type : allTypes(index)) {
      declare(type);
      json.beginArray().value(rank(type.symbol().qualifiedName()));
      for (TypeRef.Named supertype : type.supertypes()) {
        if (!supertype.symbol().equals(TypeSymbol.OBJECT)) {
          type(supertype);
        }
      }
      json.endArray();
    }
    JsonText.array(json.endArray().name("types"), ranks.keySet());
    json.endObject();
    links.dependOn(PageKey.EVERYTHING);
    links.dependOn(PageKey.MENTIONS);
    return script.bytes();
  }

  /// The shown types with their supertypes in the site, and the outside types that any file names.
  private static Collection<TypeItem> allTypes(SiteIndex index) {
    SortedMap<TypeSymbol, TypeItem> types = new TreeMap<>();
    for (PackageEntry entry : index.shownPackages()) {
      for (TypeEntry type : entry.shownTypes()) {
        types.putIfAbsent(type.symbol(), type.item());
        for (Ancestor ancestor : type.ancestors()) {
          if (!ancestor.entry().isOutside()) {
            types.putIfAbsent(ancestor.entry().symbol(), ancestor.entry().item());
          }
        }
      }
    }
    for (FileModel file : index.files()) {
      for (TypeItem type : file.isApi() ? file.mentionedTypes() : List.<TypeItem>of()) {
        if (index.type(type.symbol(), "") == null) {
          types.putIfAbsent(type.symbol(), type);
        }
      }
    }
    return types.values();
  }

  /// Writes a member's result, receiver and parameters, and then each type variable's bound.
  private void member(TypeEntry type, Member member) throws IOException {
    MemberItem item = member.item();
    Substitution substitution = member.substitution().within(item);
    declare(type.item());
    json.beginArray();
    TypeRef result = item instanceof FieldItem field ? field.type() : ((MethodItem) item).returns();
    if (result == null) {
      own(type.item());
    } else {
      type(substitution.apply(result));
    }
    boolean hasReceiver = result != null && !item.is(Modifier.STATIC);
    receivers.add(hasReceiver);
    if (hasReceiver) {
      own(type.item());
    }
    for (Parameter parameter : item.parameters()) {
      TypeRef declared = substitution.apply(parameter.type());
      if (parameter.varargs() && declared instanceof TypeRef.Array array) {
        array(VARARGS, array);
      } else {
        type(declared);
      }
    }
    json.beginArray();
    for (TypeRef.Variable use : uses) {
      json.value(rank(use == null ? TypeSymbol.OBJECT.qualifiedName() : use.spell(true)));
    }
    json.endArray().endArray();
  }

  private void declare(TypeItem type) {
    variables.clear();
    uses.clear();
    for (TypeParameter variable : type.typeParameters()) {
      variables.add(variable.name());
      uses.add(null);
    }
  }

  private void own(TypeItem type) throws IOException {
    json.beginArray().value(rank(type.symbol().qualifiedName()));
    for (int i = 0; i < type.typeParameters().size(); i++) {
      json.value(-1 - i);
    }
    json.endArray();
  }

  private void type(TypeRef type) throws IOException {
    if (type instanceof TypeRef.Variable variable) {
      if (!variables.contains(variable.name())) {
        variables.add(variable.name());
        uses.add(null);
      }
      uses.set(variables.indexOf(variable.name()), variable);
      json.value(-1 - variables.indexOf(variable.name()));
    } else if (type instanceof TypeRef.Wildcard wildcard && wildcard.bound() != null) {
      type(wildcard.bound());
    } else if (type instanceof TypeRef.Array array) {
      array(ARRAY, array);
    } else if (type instanceof TypeRef.Named named && !named.arguments().isEmpty()) {
      json.beginArray().value(rank(named.symbol().qualifiedName()));
      for (TypeRef argument : named.arguments()) {
        type(argument);
      }
      json.endArray();
    } else {
      json.value(rank(type instanceof TypeRef.Wildcard ? ANY : type.spell(true)));
    }
  }

  private void array(String name, TypeRef.Array array) throws IOException {
    json.beginArray().value(rank(name));
    type(array.component());
    json.endArray();
  }

  private int rank(String name) {
    return requireNonNullElse(ranks.putIfAbsent(name, ranks.size()), ranks.size() - 1);
  }
}
