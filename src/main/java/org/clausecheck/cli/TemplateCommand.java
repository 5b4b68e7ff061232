package org.clausecheck.cli;

import java.io.IOException;
import java.util.List;
import org.clausecheck.document.Place;
import org.clausecheck.report.Format;
import org.clausecheck.report.Template;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code template}: writes a sheet to fill in. */
@Command(
    name = "template",
    description = "Writes a CSV or XLSX sheet for a member type, with units and an example row.",
    sortOptions = false)
final class TemplateCommand extends TerminalCommand {
  @Parameters(paramLabel = "TYPE", description = "Such as beam, punching or wall.")
  private String type = "";

  @Option(names = "--all", description = "Has a column for every field.")
  private boolean all;

  @Mixin private OutputOptions output = new OutputOptions();

  @Mixin private LibraryOptions library = new LibraryOptions();

  @Override
  public Integer call() throws IOException {
    Template template =
        new Template(library.load().library().catalogue().type(type, Place.whole("TYPE")), all);
    write(output.apartFrom(List.of()), stream -> template.write(output.format(Format.CSV), stream));
    return 0;
  }
}
