package org.clausecheck.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.Fixtures;
import org.clausecheck.document.Place;
import org.clausecheck.document.Yaml;
import org.clausecheck.engine.Library;
import org.clausecheck.report.catalogue.AnnexSchema;
import org.clausecheck.report.catalogue.AnnexText;
import org.clausecheck.report.catalogue.CatalogueJson;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;
import org.clausecheck.tables.Symbol;
import org.junit.jupiter.api.Test;

class AnnexPagesTest {
  private static final Library LIBRARY = Fixtures.PRODUCT.library();

  @Test
  void theSchemaAcceptsEveryShippedAnnexAndRefusesASlip() throws IOException {
    String text = AnnexSchema.of(LIBRARY.catalogue());
    Generated.isCurrent("docs/annex.schema.json", text);
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(text);
    assertThat(Shipped.files("clause-tables/annexes/"))
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(schema.validate(CatalogueJson.tree(Yaml.read(file.text(), file.path()))))
                    .as(file.path())
                    .isEmpty());
    assertThat(
            schema.validate(
                CatalogueJson.tree(Yaml.read("{id: X, parameters: {k_1: {valu: 1}}}", "X"))))
        .isNotEmpty();
  }

  @Test
  void theParametersPageListsEachWithItsRecommendedValue() throws IOException {
    StringBuilder page =
        new StringBuilder(
            "# Parameters\n\nGenerated from the catalogue: what an annex or an override may set.\n\n");
    for (Catalogue edition : LIBRARY.catalogue().ofEveryEdition()) {
      String id = edition.recommended();
      page.append(
              id.equals(Annex.RECOMMENDED)
                  ? ""
                  : "\n## Under "
                      + id
                      + "\n\nLoads and masonry, with the ties of walls, are as above. For concrete members there are these alone.\n\n")
          .append(Generated.header("Name", "Meaning", "Clause", "Recommended"));
      LIBRARY
          .annexes()
          .get(id, Place.whole(id))
          .parameters()
          .forEach(
              (name, entry) -> {
                if (!entry.origin().annex().equals(id)) {
                  return;
                }
                Symbol.Meaning meaning = edition.meaning(name);
                page.append(
                    Generated.row(
                        "`" + name + "`",
                        meaning.text(),
                        meaning.citation().standard().replaceAll(":.*", " ")
                            + meaning.citation().clause(),
                        "`" + entry.statement() + "`"));
              });
    }
    page.append("\n## How many are known\n\n")
        .append(Generated.header("Annex", "Edition", "Values by provenance"));
    LIBRARY.annexes().ids().stream()
        .map(id -> LIBRARY.annexes().get(id, Place.whole(id)))
        .forEach(
            annex ->
                page.append(
                    Generated.row(annex.id(), annex.edition(), AnnexText.provenances(annex))));
    Generated.isCurrent("docs/parameters.md", page.toString());
  }

  @Test
  void noRuleAndNoJavaNamesACountry() {
    String ids =
        LIBRARY.annexes().ids().stream()
            .filter(id -> !id.equals(Annex.RECOMMENDED))
            .flatMap(id -> Stream.of(id, LIBRARY.annexes().get(id, Place.whole(id)).title()))
            .collect(joining("|", "\\b(", ")\\b"));
    assertThat(
            Stream.concat(
                SourceFile.below(Path.of("rules"), ".drl").stream(),
                SourceFile.below(Path.of("src/main/java"), ".java").stream()))
        .allSatisfy(
            file ->
                assertThat(
                        Pattern.compile(ids).matcher(file.text()).results().map(MatchResult::group))
                    .as(file.path())
                    .isEmpty());
  }
}
