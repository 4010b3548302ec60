package dev.docspan.internal.link;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.model.Reference;
import dev.docspan.internal.model.Referent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/// Resolves all the references of one comment.
public final class Resolutions {
  private Resolutions() {}

  public static Map<Reference, Resolution> of(Set<Reference> references, Resolver resolver) {
    Map<Reference, Resolution> resolutions = new LinkedHashMap<>();
    for (Reference reference : references) {
      Resolution resolution = resolver.resolve(reference.text(), reference.form());
      resolutions.put(reference, resolution);
      // The lints ask what kind of exception it is.
      if (reference.form() == Reference.Form.TYPE && resolution instanceof Resolution.Found found) {
        found.entity().searchOrder();
      }
    }
    return resolutions;
  }

  /// What a model keeps of those that were found.
  public static ImmutableMap<Reference, Referent> referents(
      Map<Reference, Resolution> resolutions) {
    ImmutableMap.Builder<Reference, Referent> links = ImmutableMap.builder();
    resolutions.forEach(
        (reference, resolution) -> {
          if (resolution instanceof Resolution.Found found) {
            boolean value = reference.form() == Reference.Form.VALUE;
            links.put(
                reference,
                new Referent(
                    found.target(),
                    found.label(),
                    found.fragment(),
                    value ? found.entity().constant() : null,
                    value ? ImmutableList.of() : ImmutableList.copyOf(found.namesakes())));
          }
        });
    return links.buildOrThrow();
  }
}
