package org.clausecheck.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.ByteArrayInputStream;
import org.clausecheck.report.catalogue.MemberSchemas;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Shipped;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/**
 * Completes META-INF/openapi.yaml with a schema and an example for each member type that is loaded.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.RUNTIME_STARTUP)
public final class CatalogueInOpenApi implements OASFilter {
  @Override
  public void filterOpenAPI(OpenAPI document) {
    Catalogue catalogue = Service.product().library().catalogue();
    Components made = components(catalogue);
    document.getInfo().setVersion(Shipped.version());
    made.getSchemas().forEach(document.getComponents()::addSchema);
    made.getExamples().forEach(document.getComponents()::addExample);
    var json =
        requireNonNull(document.getComponents().getRequestBodies().get("Input"))
            .getContent()
            .getMediaType("application/json");
    catalogue
        .typeNames()
        .forEach(name -> json.addExample(name, OASFactory.createExample().ref(name)));
  }

  private static Components components(Catalogue catalogue) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("openapi", "3.1.0");
    ObjectNode components = root.putObject("components");
    components.set("schemas", MemberSchemas.of(catalogue));
    for (MemberType type : catalogue.types()) {
      components
          .withObjectProperty("examples")
          .putObject(type.name())
          .put("summary", type.title())
          .putObject("value")
          .put("annex", Annex.RECOMMENDED)
          .putArray("members")
          .add(MemberSchemas.example(type));
    }
    return SmallRyeOpenAPI.builder()
        .enableModelReader(false)
        .enableAnnotationScan(false)
        .enableStandardStaticFiles(false)
        .enableStandardFilter(false)
        .withCustomStaticFile(() -> new ByteArrayInputStream(root.toString().getBytes(UTF_8)))
        .build()
        .model()
        .getComponents();
  }
}
