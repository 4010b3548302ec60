package dev.docspan.maven;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.inject.Named;
import javax.inject.Singleton;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;

/// Adds DocSpan to each compile of a project that has the plugin.
@Named("docspan")
@Singleton
public final class CompilerListener implements MojoExecutionListener {
  private final Map<MojoExecution, DocumentedCompile> running = new ConcurrentHashMap<>();

  /// Called by Maven.
  public CompilerListener() {}

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    if (DocumentedCompile.isCompile(event.getExecution())
        && new Settings(event.getSession(), event.getProject()).hasPlugin()) {
      DocumentedCompile compile =
          new DocumentedCompile(
              event.getSession(), event.getProject(), event.getExecution(), event.getMojo());
      compile.prepare();
      running.put(event.getExecution(), compile);
    }
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) throws MojoExecutionException {
    DocumentedCompile compile = running.remove(event.getExecution());
    if (compile != null) {
      compile.succeeded();
    }
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {
    DocumentedCompile compile = running.remove(event.getExecution());
    if (compile != null) {
      compile.failed();
    }
  }
}
