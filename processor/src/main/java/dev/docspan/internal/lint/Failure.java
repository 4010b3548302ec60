package dev.docspan.internal.lint;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.docspan.internal.extension.Extensions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;

/// The words for a failure: DocSpan's own, a template's or an extension's.
public final class Failure {
  private Failure() {}

  /// A fault in one of the user's templates. The message starts with its file and line.
  public static final class InTemplate extends IOException {
    private static final long serialVersionUID = 1;

    public InTemplate(IOException fault) {
      super(fault.getMessage(), fault);
    }
  }

  /// The finding for a failure; `doing` completes "could not …".
  public static Finding describe(String doing, Throwable thrown) {
    Throwable cause = thrown instanceof UncheckedIOException wrapper ? wrapper.getCause() : thrown;
    String fault = "could not " + doing + ": ";
    if (cause instanceof InTemplate template) {
      return new Finding(
          Lint.TEMPLATE.id(),
          0,
          reason(template),
          List.of("DocSpan's own templates are used where this one fails"));
    }
    if (cause instanceof IOException io) {
      return new Finding(Lint.INTERNAL.id(), 0, fault + reason(io), List.of());
    }
    if (cause instanceof Extensions.Failed failed) {
      return new Finding(
          Lint.EXTENSION.id(),
          0,
          "the extension " + failed.getMessage() + " failed: " + failed.getCause(),
          List.of(
              "its tags are shown as they are written; tell its authors, or take it off the processor path"));
    }
    if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Finding(
          Lint.INTERNAL.id(),
          0,
          fault + "a heap of " + megabytes + " MiB is too small",
          List.of(
              "raise it to "
                  + 2 * megabytes
                  + ": `-J-Xmx` for javac, `-Xmx` in `MAVEN_OPTS` or in `org.gradle.jvmargs`"));
    }
    StackTraceElement[] frames = requireNonNull(cause).getStackTrace();
    String where =
        Arrays.stream(frames)
            .filter(frame -> frame.getClassName().startsWith("dev.docspan"))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return new Finding(
        Lint.INTERNAL.id(),
        0,
        fault + cause + where,
        List.of("this is a bug in DocSpan; the compile is not affected"));
  }

  /// The JDK's exceptions for files often give only the path as their message.
  public static String reason(IOException cause) {
    if (!(cause instanceof FileSystemException failed)) {
      return String.valueOf(cause.getMessage());
    }
    String reason =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : cause instanceof NoSuchFileException
                ? "no such file or folder"
                : cause instanceof FileAlreadyExistsException
                    ? "a file is in the way of this folder"
                    : cause instanceof DirectoryNotEmptyException
                        ? "a folder is in the way of this file"
                        : failed.getReason();
    return requireNonNullElse(failed.getOtherFile(), failed.getFile()) + ": " + reason;
  }
}
