package dev.docspan.internal.resolve;

import com.google.common.collect.ImmutableList;
import dev.docspan.internal.config.Options;
import dev.docspan.internal.index.SiteIndex;
import dev.docspan.internal.input.CompilerView;
import dev.docspan.internal.link.Declarations;
import dev.docspan.internal.link.Declared;
import dev.docspan.internal.link.Scope;
import dev.docspan.internal.lint.Subject;
import dev.docspan.internal.model.CompiledModel;
import dev.docspan.internal.model.FileModel;
import dev.docspan.internal.model.InputFile;
import dev.docspan.internal.model.Symbol;
import dev.docspan.internal.model.Target;
import dev.docspan.internal.options.Option;
import dev.docspan.internal.store.ModelWriter;
import dev.docspan.internal.store.StoredModel;
import dev.docspan.internal.store.codec.Encoder;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/// Works out what the names in a site's comments mean: those of the project from its models, and
/// the others from a compiler, or from what one has said before.
public final class Linker {
  /// A file to link.
  ///
  /// @param model in its place in the site
  /// @param module the module that javac saw
  /// @param earlier its model before this run, if it had one
  /// @param isNew whether this run has compiled it
  public record File(
      StoredModel model,
      String module,
      @Nullable StoredModel earlier,
      boolean isNew,
      Reach reach) {}

  /// The work on one file. It records all that is looked up for its links and its findings.
  public final class Work {
    private final FileLookups lookups;
    private StoredModel model;
    private boolean linked;

    private Work(File file) {
      this.lookups = new FileLookups(Linker.this, file);
      this.model = file.model;
    }

    /// Links the file, unless the links that it has still hold.
    public void update() {
      if (!lookups.stillHold()) {
        link();
      }
    }

    private void link() {
      model = model.with(new CommentLinks(model, lookups).links());
      linked = true;
    }

    /// Whether this run has worked its links out anew.
    public boolean isLinked() {
      return linked;
    }

    public StoredModel model() {
      return model;
    }

    /// The model with the links that it came with.
    public StoredModel before() {
      return lookups.file.model;
    }

    /// The declarations that are `shown`, for the lints.
    public List<Subject> subjects(Predicate<Symbol> shown, boolean anonymous) {
      if (!linked) {
        // The record of the lookups is made anew, and has to be whole.
        link();
      }
      return new CommentLinks(model, lookups)
          .subjects(shown, own.suppressedAround(model.file()), anonymous);
    }

    /// The model as it is to be stored.
    public StoredModel finish() {
      return linked ? lookups.recordIn(model) : model;
    }
  }

  final OwnNames own;
  final CompilerView compiler;
  final boolean dropsMembers;
  private final int release;
  private final Predicate<StoredModel> edited;
  private final Map<StoredModel, Boolean> knownEdited = new HashMap<>();
  private final IdentityHashMap<Declared, Long> hashes = new IdentityHashMap<>();

  /// @param shown the models that have a place in the site, with all their members where this run
  ///     has them
  /// @param edited tells whether a model's file has changed since it was compiled
  public Linker(
      Collection<StoredModel> shown,
      CompilerView compiler,
      Options options,
      Predicate<StoredModel> edited) {
    this.own = new OwnNames(shown);
    this.compiler = compiler;
    this.dropsMembers = !options.isOn(Option.SOURCE);
    this.release = SiteIndex.releaseOf(shown);
    this.edited = edited;
  }

  public Work start(File file) {
    return new Work(file);
  }

  /// The names that a module's descriptor can reach.
  public Scope scopeOfDescriptor() {
    FileModel nothing =
        CompiledModel.of(
            new InputFile(InputFile.Kind.JAVA, "", "", "module-info.java"),
            ImmutableList.of(),
            ImmutableList.of(),
            Map.of(),
            CompiledModel.Code.NONE);
    return new Scope(
        new FileLookups(
            this,
            new File(new ModelWriter().encode(nothing, null, 0), "", null, false, Reach.WHOLE)));
  }

  /// A document is for the site's release.
  int releaseOf(File file) {
    return file.model.release() > 0 ? file.model.release() : release;
  }

  Declarations compilerOf(File file) {
    return compiler.names(file.module, releaseOf(file));
  }

  boolean wasEdited(StoredModel model) {
    return knownEdited.computeIfAbsent(model, edited::test);
  }

  /// A hash of an answer from outside the models; 0 for none.
  long hashOf(@Nullable Object answer) {
    if (answer instanceof Declared type) {
      return hashes.computeIfAbsent(
          type,
          key -> {
            Encoder out = new Encoder();
            OutsideNames.write(out, type);
            return out.contentHash();
          });
    }
    return answer == null
        ? 0
        : 1L << 32 | (answer instanceof Target target ? target.module() : answer).hashCode();
  }
}
