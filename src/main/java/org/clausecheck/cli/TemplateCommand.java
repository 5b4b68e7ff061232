package org.clausecheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clausecheck.Clausecheck;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.report.Format;
import org.clausecheck.report.ScheduleTemplate;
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
  @Parameters(
      paramLabel = "TYPE",
      arity = "0..1",
      description = "Such as beam, column, punching or wall.")
  private String type = "";

  @Option(
      names = "--from",
      paramLabel = "EXPORT",
      description = "Has a row for each member of this export; may be repeated.")
  private List<Path> exports = new ArrayList<>();

  @Option(names = "--all", description = "Has a column for every field.")
  private boolean all;

  @Mixin private OutputOptions output = new OutputOptions();

  @Mixin private LibraryOptions library = new LibraryOptions();

  @Override
  public Integer call() throws IOException {
    Clausecheck product = library.load();
    if (!exports.isEmpty()) {
      ScheduleTemplate schedule =
          product.schedule(
              sources(exports),
              Optional.of(type)
                  .filter(name -> !name.isEmpty())
                  .map(name -> product.library().catalogue().type(name, Place.whole("TYPE"))));
      write(
          output.apartFrom(exports),
          stream -> schedule.write(output.format(Format.CSV, terminal()), stream));
      return 0;
    } else if (type.isEmpty()) {
      throw new BadDocument(Place.whole("TYPE"), "name a member type, or an export with --from");
    }
    Template template =
        new Template(product.library().catalogue().type(type, Place.whole("TYPE")), all);
    write(
        output.apartFrom(List.of()),
        stream -> template.write(output.format(Format.CSV, terminal()), stream));
    return 0;
  }
}
