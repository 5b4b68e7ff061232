package org.clausecheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.clausecheck.document.Words;
import org.clausecheck.report.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where output goes, and in what format. */
final class OutputOptions {
  private static final Pattern UNWRITTEN =
      Pattern.compile("(?is).*\\.(?:xls[mb]?|od[st]|docx?|rtf|htm|xml|ya?ml|tsv)");

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "text, json, ndjson, csv, xlsx, html or pdf; by default as OUT ends.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Writes to this file.")
  private @Nullable Path file;

  /** The format that was asked for, else the one that the file's name ends with. */
  Format format(Format usual, Terminal terminal) {
    if (format == null && UNWRITTEN.matcher(String.valueOf(file)).matches()) {
      terminal.note(
          List.of(
              "%s gets %s, whatever its name says; --format lists what can be written"
                  .formatted(file, Words.spelling(usual))));
    }
    return format != null
        ? format
        : Arrays.stream(Format.values())
            .filter(
                named ->
                    String.valueOf(file)
                        .toLowerCase(Locale.ROOT)
                        .endsWith("." + Words.spelling(named)))
            .findFirst()
            .orElse(usual);
  }

  /** The output file, if there is one. It must not be one of the inputs. */
  @Nullable Path apartFrom(List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (file != null
          && Files.exists(file)
          && Files.exists(input)
          && Files.isSameFile(input, file)) {
        throw new IOException(file + ": is also an input, and would be overwritten");
      }
    }
    return file;
  }
}
