package dev.docspan.gradle;

import dev.docspan.internal.api.Core;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.gradle.api.Action;
import org.gradle.api.DefaultTask;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DuplicatesStrategy;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileCopyDetails;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputDirectories;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.bundling.AbstractArchiveTask;
import org.gradle.api.tasks.javadoc.Javadoc;
import org.gradle.work.DisableCachingByDefault;

/// The `docspanJavadoc` task, which `replaceJavadoc` adds: puts the site into the folders that
/// javadoc would write. The build's own jar, and whatever else takes javadoc's pages, then has the
/// site, and keeps its name, its manifest, its other files and its signature.
@DisableCachingByDefault(because = "It only copies files")
public abstract class JavadocReplacement extends DefaultTask {
  /// The pages.
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getPages();

  /// javadoc's folders. They are emptied first, as Gradle's own task does.
  @OutputDirectories
  public abstract ConfigurableFileCollection getFolders();

  @Inject
  protected abstract FileSystemOperations getFileOperations();

  @TaskAction
  void copyPages() {
    for (File folder : getFolders()) {
      getFileOperations()
          .sync(spec -> spec.from(getPages()).into(folder).setIncludeEmptyDirs(false));
    }
  }

  /// `jars` are the javadoc jars that the build makes by itself.
  static void apply(Project project, PackedPages pages, List<AbstractArchiveTask> jars) {
    FileCollection folders = project.files(project.provider(() -> foldersOf(project, pages)));
    TaskProvider<JavadocReplacement> copy =
        project
            .getTasks()
            .register(
                "docspanJavadoc",
                JavadocReplacement.class,
                task -> {
                  task.setDescription("Puts the DocSpan site where javadoc's pages went.");
                  task.getPages().from(pages.files(project));
                  task.getFolders().from(folders);
                });
    project
        .getTasks()
        .withType(Javadoc.class)
        .configureEach(
            javadoc -> {
              if (isReplaced(project, javadoc)) {
                javadoc.setEnabled(false);
                javadoc.dependsOn(copy);
              }
            });
    Provider<Notes> notes = Notes.of(project);
    for (AbstractArchiveTask jar : jars) {
      jar.dependsOn(copy);
      jar.usesService(notes);
      jar.exclude(Core.STORE + "/**");
      jar.from(
          pages.files(project),
          files -> {
            files.setIncludeEmptyDirs(false);
            files.setDuplicatesStrategy(DuplicatesStrategy.EXCLUDE);
          });
      jar.eachFile(new UnlessItHasPages(jar.getPath(), pages, folders, notes));
    }
  }

  /// A doclet writes something else than API docs, and another source set has other sources.
  private static boolean isReplaced(Project project, Javadoc javadoc) {
    SourceSetContainer sets = project.getExtensions().findByType(SourceSetContainer.class);
    return javadoc.getOptions().getDoclet() == null
        && (sets == null
            || sets.stream()
                .noneMatch(
                    set ->
                        !SourceSet.isMain(set)
                            && set.getJavadocTaskName().equals(javadoc.getName())));
  }

  private static List<File> foldersOf(Project project, PackedPages pages) {
    Path site = pages.site().get().getAsFile().toPath();
    List<File> folders = new ArrayList<>();
    for (Javadoc javadoc : List.copyOf(project.getTasks().withType(Javadoc.class))) {
      File folder = javadoc.getDestinationDir();
      // `out` may name javadoc's folder, which has the site then.
      if (isReplaced(project, javadoc)
          && folder != null
          && !site.startsWith(folder.toPath())
          && !folder.toPath().startsWith(site)) {
        folders.add(folder);
      }
    }
    return folders;
  }

  /// Lets the site into a jar only if the files before it had no front page. Most have it from
  /// javadoc's folder. One that has the pages of another tool, such as Dokka, keeps them.
  public static final class UnlessItHasPages implements Action<FileCopyDetails> {
    private final String jar;
    private final PackedPages pages;
    private final FileCollection javadocFolders;
    private final Provider<Notes> notes;
    private boolean hasPages;

    UnlessItHasPages(
        String jar, PackedPages pages, FileCollection javadocFolders, Provider<Notes> notes) {
      this.jar = jar;
      this.pages = pages;
      this.javadocFolders = javadocFolders;
      this.notes = notes;
    }

    @Override
    public void execute(FileCopyDetails file) {
      if (hasPages && pages.contains(file.getFile())) {
        file.exclude();
      } else if (file.getPath().equals("index.html") && !pages.contains(file.getFile())) {
        hasPages = true;
        if (!javadocFolders.contains(file.getFile().getParentFile())) {
          notes
              .get()
              .note(
                  "`"
                      + jar
                      + "` keeps its pages, as they are not javadoc's; to publish DocSpan's site,"
                      + " take them out of that jar");
        }
      }
    }
  }
}
