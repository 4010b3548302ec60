package dev.docspan.internal.incremental;

import com.google.common.collect.ImmutableMap;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.codec.Encoder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/// All that was looked up for one file's links and findings, also in vain. They hold for as long as
/// each question gets the same answer.
///
/// @param context a hash of all else that decides what a name means
public record Lookups(long context, Map<Question, Answer> answers) {
  /// A hash of what the site's models said, and one of what was found outside them; 0 for nothing.
  public record Answer(long own, long outside) {
    /// As `outside`: the name is the project's, but no model was up to date for it. Its file had
    /// been edited, or is gone.
    public static final long NO_MODEL = 1;
  }

  /// Null if the model has not been linked.
  public static @Nullable Lookups of(StoredModel model) {
    return model.readLookups(
        in ->
            new Lookups(
                in.hash(),
                ImmutableMap.copyOf(
                    in.list(
                        entry ->
                            Map.entry(
                                new Question(
                                    Question.Kind.valueOf(entry.name()),
                                    entry.name(),
                                    entry.name()),
                                new Answer(entry.hash(), entry.hash()))))));
  }

  public byte[] bytes() {
    Encoder encoder = new Encoder();
    encoder.hash(context);
    encoder.list(
        answers.entrySet(),
        (out, entry) -> {
          Question question = entry.getKey();
          List.of(question.kind().name(), question.packageName(), question.name())
              .forEach(out::name);
          out.hash(entry.getValue().own);
          out.hash(entry.getValue().outside);
        });
    return encoder.finish();
  }
}
