package org.clausecheck.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.engine.Library;
import org.clausecheck.evaluation.Procedure;
import org.clausecheck.report.Format;
import org.clausecheck.report.Template;
import org.clausecheck.report.catalogue.CatalogueJson;
import org.clausecheck.report.html.HtmlRules;
import org.clausecheck.report.json.ComparisonJson;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.AnnexDifference;
import org.clausecheck.tables.Annexes;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Shipped;

/** Shows what is loaded. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
public final class CatalogueResource {
  private final Loaded loaded;

  CatalogueResource(Loaded loaded) {
    this.loaded = loaded;
  }

  @GET
  @Path("/annexes")
  public JsonNode annexes() {
    return CatalogueJson.annexes(loaded.current().library());
  }

  @GET
  @Path("/annexes/{id}")
  public JsonNode annex(@PathParam("id") String id) {
    return CatalogueJson.annex(find(loaded.current().library().annexes(), id));
  }

  @GET
  @Path("/annexes/{id}/diff/{other}")
  public JsonNode diff(@PathParam("id") String id, @PathParam("other") String other) {
    Annexes annexes = loaded.current().library().annexes();
    return ComparisonJson.differences(
        AnnexDifference.between(find(annexes, id), find(annexes, other)));
  }

  private static Annex find(Annexes annexes, String id) {
    if (!annexes.has(id)) {
      throw new NotFoundException(Words.unknown("annex", id, annexes.ids()));
    }
    return annexes.get(id, Place.whole("path"));
  }

  @GET
  @Path("/tables")
  public JsonNode tables() {
    String problem = loaded.state().problem();
    ObjectNode state = JsonNodeFactory.instance.objectNode().put("current", problem.isEmpty());
    return problem.isEmpty() ? state : state.put("error", problem);
  }

  @GET
  @Path("/examples")
  public JsonNode examples() {
    ArrayNode examples = JsonNodeFactory.instance.arrayNode();
    Shipped.files("examples/")
        .forEach(file -> examples.addObject().put("name", file.name()).put("text", file.text()));
    return examples;
  }

  @GET
  @Path("/checks")
  public JsonNode checks() {
    return CatalogueJson.checks(loaded.current().library().catalogue());
  }

  @GET
  @Path("/types")
  public JsonNode types() {
    return CatalogueJson.types(loaded.current().library().catalogue());
  }

  /** A fragment of HTML, for the web page. */
  @GET
  @Path("/types/{type}/checks/{check}")
  @Produces("text/html;charset=UTF-8")
  public String rules(@PathParam("type") String name, @PathParam("check") String id) {
    Library library = loaded.current().library();
    MemberType type = library.catalogue().type(name, Place.whole("path"));
    Procedure procedure =
        library.verifier(Annex.RECOMMENDED, Map.of(), Place.whole("annex")).procedure(type);
    return HtmlRules.of(
        type.checks().stream()
            .filter(check -> check.id().equals(id))
            .findFirst()
            .orElseThrow(
                () -> new NotFoundException("a " + type + " has no check " + Words.quote(id))),
        procedure.parsedRules(),
        procedure.provisions());
  }

  @GET
  @Path("/templates/{type}")
  @Produces(MediaType.WILDCARD)
  public Response template(@PathParam("type") String name, @Context RoutingContext exchange)
      throws IOException {
    Query query = new Query(exchange, "format all");
    Format format = query.constant("format", Format.class).orElse(Format.CSV);
    MemberType type = loaded.current().library().catalogue().type(name, Place.whole("path"));
    ByteArrayOutputStream sheet = new ByteArrayOutputStream();
    new Template(type, query.flag("all").orElse(false)).write(format, sheet);
    return Replies.of(format, type.name(), sheet::writeTo).build();
  }
}
