package org.clausecheck.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clausecheck.tables.Bundle;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;

/**
 * A step of the build: indexes and bundles the rules and tables for the jar, and fails if any is
 * unsound.
 */
public final class BuildSeal {
  private BuildSeal() {}

  /** Takes the folder of compiled classes and the product's version. */
  public static void main(String[] arguments) throws IOException {
    Path classes = Path.of(arguments[0]);
    List<String> index = new ArrayList<>(List.of(arguments[1]));
    List<SourceFile> files = SourceFile.below(classes.resolve(Shipped.FOLDER), ".drl", ".yaml");
    files.forEach(file -> index.add(file.name()));
    Files.write(
        classes.resolve(Shipped.BUNDLE),
        Bundle.of(
            files.stream()
                .filter(file -> file.name().matches("(rules|clause-tables)/.*"))
                .map(file -> new SourceFile(file.name(), file.name(), file.text()))
                .toList()));
    Files.write(classes.resolve(Shipped.INDEX), index);
    Library.shipped().audit();
  }
}
