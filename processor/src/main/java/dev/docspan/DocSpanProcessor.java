package dev.docspan;

import dev.docspan.internal.javac.ProcessorBridge;
import dev.docspan.internal.options.Option;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/// DocSpan as an annotation processor, for builds that cannot pass `-Xplugin`.
///
/// Put `docspan-apt.jar` on the processor path, and give options as `-Adocspan.out=site`. It claims
/// no annotation, and starts no round.
@SupportedAnnotationTypes("*")
public final class DocSpanProcessor extends AbstractProcessor {
  private @Nullable ProcessorBridge processing;

  /// Called by javac, which finds the processor as a service.
  public DocSpanProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    processing = new ProcessorBridge(environment);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Stream.of(Option.values())
        .map(option -> Option.PREFIX + option.key())
        .collect(Collectors.toSet());
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (processing != null && round.processingOver() && !round.errorRaised()) {
      processing.endedWell();
    }
    return false;
  }
}
