package org.clausecheck.cli;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.clausecheck.input.Source;
import org.clausecheck.report.text.Lines;
import org.jspecify.annotations.Nullable;

/** A command that reads files and writes a result. */
abstract class TerminalCommand implements Callable<Integer> {
  private @Nullable Terminal terminal;

  /** Writes something to a stream. */
  @FunctionalInterface
  interface Writing {
    void to(OutputStream stream) throws IOException;
  }

  final void attach(Terminal attached) {
    terminal = attached;
  }

  final Terminal terminal() {
    return requireNonNull(terminal);
  }

  final List<Source> sources(List<Path> files) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Path file : files) {
      sources.add(source(file));
    }
    return sources;
  }

  /**
   * A file, or standard input for {@code -}. A pipe can be read only once, so it is held in memory.
   */
  private Source source(Path file) throws IOException {
    if (file.toString().equals("-")) {
      return Source.of("standard input", terminal().in().readAllBytes());
    }
    boolean pipe = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    return pipe ? Source.of(file.toString(), Files.readAllBytes(file)) : Source.of(file);
  }

  /** Writes to standard output, or to a file that gets its name only once it is whole. */
  final void write(@Nullable Path named, Writing writing) throws IOException {
    if (named == null) {
      OutputStream buffered = new BufferedOutputStream(terminal().out(), 1 << 16);
      writing.to(buffered);
      buffered.flush();
      return;
    }
    // A link stays a link, and its target is what gets replaced.
    Path file =
        Files.isSymbolicLink(named) && Files.isRegularFile(named) ? named.toRealPath() : named;
    if (Files.isRegularFile(file) && isReadOnly(file)) {
      throw new IOException(named + ": is read-only, and is left as it is");
    } else if (Files.isDirectory(file)
        || !Files.isDirectory(requireNonNull(file.toAbsolutePath().getParent()))) {
      throw new IOException(
          file + ": cannot be written: it is a folder, or its folder does not exist");
    }
    boolean device = Files.exists(file) && !Files.isRegularFile(file);
    Path partial =
        device
            ? file
            : file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    try {
      if (!device) {
        partial.toFile().deleteOnExit();
      }
      try (OutputStream stream =
          new BufferedOutputStream(Files.newOutputStream(partial), 1 << 16)) {
        writing.to(stream);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw new IOException(
          file
              + ": cannot be written: "
              + (failure instanceof AccessDeniedException
                  ? "permission is denied"
                  : failure.getMessage()),
          failure);
    }
  }

  /** An administrator could write it all the same, so its permissions count too. */
  private static boolean isReadOnly(Path file) throws IOException {
    return !Files.isWritable(file)
        || (file.getFileSystem().supportedFileAttributeViews().contains("posix")
            && Files.getPosixFilePermissions(file).stream()
                .noneMatch(permission -> permission.name().endsWith("WRITE")));
  }

  /** Writes text to standard output. */
  final void print(Consumer<Lines> text) throws IOException {
    print(null, text);
  }

  /** Writes text to a file, or else to standard output. */
  final void print(@Nullable Path file, Consumer<Lines> text) throws IOException {
    write(
        file,
        stream -> {
          Lines lines = new Lines(stream);
          text.accept(lines);
          lines.finish();
        });
  }
}
