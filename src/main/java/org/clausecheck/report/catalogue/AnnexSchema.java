package org.clausecheck.report.catalogue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.Symbol;

/** The JSON Schema of an annex file, with the catalogue's own parameters, types and checks. */
public final class AnnexSchema {
  private AnnexSchema() {}

  public static String of(Catalogue catalogue) {
    try {
      ObjectNode schema =
          (ObjectNode) new ObjectMapper().readTree(Shipped.text("schemas/annex.json"));
      ObjectNode parameters = schema.withObject("/properties/parameters/properties");
      for (Catalogue edition : catalogue.ofEveryEdition()) {
        for (String name : edition.parameterNames()) {
          Symbol.Meaning meaning = edition.meaning(name);
          parameters.putIfAbsent(
              name,
              schema
                  .objectNode()
                  .put("$ref", "#/$defs/parameter")
                  .put(
                      "description", meaning.text() + ", " + Phrases.citation(meaning.citation())));
        }
      }
      catalogue.typeNames().forEach(schema.withArray("/$defs/type/enum")::add);
      return schema.toPrettyString().replace("\r\n", "\n") + "\n";
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
