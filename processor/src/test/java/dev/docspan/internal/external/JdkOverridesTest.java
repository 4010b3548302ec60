package dev.docspan.internal.external;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.base.Joiner;
import com.google.common.graph.Traverser;
import com.sun.source.util.JavacTask;
import dev.docspan.internal.javac.items.Targets;
import dev.docspan.testing.Folders;
import dev.docspan.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * To make `jdk-overrides.txt` anew, run each JDK's `javadoc --override-methods=summary` on its
 * `src.zip` into `DIR/docRELEASE`. Then run this class on the latest JDK with the argument `DIR`;
 * it prints the list.
 */
public class JdkOverridesTest {
  @Test
  void aMethodWithoutAnEntryLeadsToTheOneThatItOverrides(@TempDir Path temp) throws IOException {
    Project project =
        new Project(temp)
            .write(
                "A.java",
                """
        /** {@link java.util.Properties#size()} {@link java.util.Properties#put} {@link java.util.Properties#list(java.io.PrintStream)} */
        public class A {}""");
    project.javac("--release", "17").compile().assertClean();
    assertThat(
            project.site().page("A.html").select("#class-description a").eachAttr("href").stream()
                .map(url -> url.replaceFirst(".*/", "")))
        .containsExactly(
            "Hashtable.html#size()",
            "Hashtable.html#put(K,V)",
            "Properties.html#list(java.io.PrintStream)")
        .inOrder();
  }

  public static void main(String[] arguments) throws IOException {
    SortedMap<String, SortedMap<String, String>> list = new TreeMap<>();
    for (int release : JdkOverrides.RELEASES) {
      new Docs(Path.of(arguments[0], "doc" + release), release).addTo(list);
    }
    list.forEach(
        (page, methods) ->
            System.out.println(
                page + "\t" + Joiner.on('\t').withKeyValueSeparator("").join(methods)));
  }

  private static final class Docs {
    private final int release;
    private final JavacTask task;
    private final Targets targets;
    private final Map<String, Set<String>> ids = new TreeMap<>();

    Docs(Path folder, int release) throws IOException {
      this.release = release;
      task =
          (JavacTask)
              ToolProvider.getSystemJavaCompiler()
                  .getTask(
                      null, null, ignored -> {}, List.of("--release", "" + release), null, null);
      targets = new Targets(task);
      for (Path file : Folders.files(folder)) {
        String path = Folders.name(folder, file);
        if (path.matches("[^/]+/[\\w/]+/\\p{Lu}[\\w.]*\\.html")) {
          ids.put(path.substring(path.indexOf('/') + 1), AnchorStyle.idsIn(Files.readString(file)));
        }
      }
    }

    void addTo(SortedMap<String, SortedMap<String, String>> list) {
      for (String page : ids.keySet()) {
        String name = page.replace(".html", "");
        TypeElement type = task.getElements().getTypeElement(name.replace('/', '.'));
        for (ExecutableElement method :
            type == null
                ? List.<ExecutableElement>of()
                : ElementFilter.methodsIn(type.getEnclosedElements())) {
          String own = targets.of(method).docPath();
          String other = own == null || hasEntry(own) ? null : entryAbove(method, type);
          if (other != null) {
            String anchor = own.substring(own.indexOf('#') + 1);
            String place = other.replace(".html", "").replace("#" + anchor, "");
            list.computeIfAbsent(name, key -> new TreeMap<>())
                .merge(anchor + " " + place, " " + release, String::concat);
          }
        }
      }
    }

    private boolean hasEntry(String path) {
      return ids.getOrDefault(path.replaceFirst("#.*", ""), Set.of())
          .contains(path.replaceFirst(".*#", ""));
    }

    /** The nearest, with `Object` last. */
    private String entryAbove(ExecutableElement method, TypeElement type) {
      String found = null;
      for (TypeElement above : Traverser.forGraph(Targets::supertypes).breadthFirst(type)) {
        for (ExecutableElement other : ElementFilter.methodsIn(above.getEnclosedElements())) {
          String path =
              task.getElements().overrides(method, other, type)
                  ? targets.of(other).docPath()
                  : null;
          found =
              path != null
                      && hasEntry(path)
                      && (found == null || found.startsWith("java/lang/Object."))
                  ? path
                  : found;
        }
      }
      return found != null || !method.getSimpleName().toString().matches("equals|hashCode|toString")
          ? found
          : "java/lang/Object.html#" + targets.of(method).docPath().replaceFirst(".*#", "");
    }
  }
}
