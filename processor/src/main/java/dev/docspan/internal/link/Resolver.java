package dev.docspan.internal.link;

import dev.docspan.internal.model.ItemKind;
import dev.docspan.internal.model.MemberSymbol;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/// Resolves the references of the comment on one declaration.
public final class Resolver {
  private final FileScope file;
  private final @Nullable Entity place;
  private final Function<Scope, @Nullable Entity> placeIn;

  /// `placeIn` finds the declaration that the comment documents, which a page of prose lacks.
  public Resolver(FileScope file, Function<Scope, @Nullable Entity> placeIn) {
    this.placeIn = placeIn;
    this.file = file;
    this.place = placeIn.apply(file.scope);
  }

  public Resolution resolve(String text, Reference.Form form) {
    Resolution resolution;
    try {
      resolution = lookUp(text, ReferenceSyntax.parse(text), form.isMarkdown());
    } catch (ReferenceSyntax.Malformed e) {
      return new Resolution.Malformed(String.valueOf(e.getMessage()), e.offset);
    }
    if (resolution instanceof Resolution.Found found) {
      Entity entity = found.entity();
      if (form == Reference.Form.TYPE
          && !entity.kind().isType()
          && entity.kind() != ItemKind.TYPE_PARAMETER) {
        return new Resolution.Unsuitable(entity, "a type");
      }
      if (form == Reference.Form.LENDER && !(found.target().symbol() instanceof MemberSymbol)) {
        return new Resolution.Unsuitable(entity, "a member");
      }
      if (form == Reference.Form.VALUE && entity.constant() == null) {
        return new Resolution.Unsuitable(entity, "a constant");
      }
    }
    return resolution;
  }

  /// JDK API that is newer than the code's release is no fault: docs may well point ahead.
  private Resolution lookUp(String text, ParsedName name, boolean markdown) {
    Resolution resolution = new Lookup(file, place, text, name, markdown).run();
    FileScope newer = resolution instanceof Resolution.Found ? null : file.withNewerJdk();
    if (newer != null
        && new Lookup(newer, placeIn.apply(newer.scope), text, name, markdown).run()
            instanceof Resolution.Found found) {
      Target target = found.target();
      return new Resolution.Found(
          found.entity(),
          new Target(
              target.symbol(), target.module(), target.docPath(), Runtime.version().feature()),
          found.label(),
          found.fragment(),
          found.rivals(),
          found.namesakes());
    }
    return resolution;
  }

  /// The item that `text` names beyond doubt, or null.
  public @Nullable Entity find(String text, Reference.Form form) {
    return resolve(text, form) instanceof Resolution.Found found && found.rivals().isEmpty()
        ? found.entity()
        : null;
  }

  public @Nullable Entity place() {
    return place;
  }

  /// Every simple name in scope, the nearest scope's first.
  public List<String> namesInScope() {
    List<String> names = new ArrayList<>();
    for (Entity around = place; around != null; around = around.enclosing()) {
      around.typeParameters().forEach(variable -> names.add(variable.name()));
      names.addAll(around.memberNames());
    }
    names.addAll(file.names());
    return names;
  }

  /// Whether a simple name means nothing because several imports supply it.
  public boolean isImportedTwice(String name) {
    return file.onDemand(name).size() > 1;
  }

  public Scope scope() {
    return file.scope;
  }

  /// The nearest prefix to a mistyped disambiguator, such as `feild@`.
  public static @Nullable String nearestPrefix(String written) {
    return Spelling.nearest(written, Disambiguator.prefixes());
  }
}
