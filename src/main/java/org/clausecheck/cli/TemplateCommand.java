package org.clausecheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.clausecheck.document.Place;
import org.clausecheck.report.Format;
import org.clausecheck.report.Template;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code template}: writes a sheet to fill in. */
@Command(
    name = "template",
    description = "Writes a sheet for a member type, with units and an example row.",
    sortOptions = false)
final class TemplateCommand extends TerminalCommand {
  @Parameters(paramLabel = "TYPE", description = "Such as beam, punching or wall.")
  private String type = "";

  @Option(names = "--all", description = "Has a column for every field.")
  private boolean all;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "csv or xlsx; by default as OUT ends, else csv.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Writes the sheet to this file.")
  private @Nullable Path output;

  @Mixin private LibraryOptions library = new LibraryOptions();

  @Override
  public Integer call() throws IOException {
    Template template =
        new Template(library.load().library().catalogue().type(type, Place.whole("TYPE")), all);
    Format chosen = format(format, output, Format.CSV);
    write(output, stream -> template.write(chosen, stream));
    return 0;
  }
}
