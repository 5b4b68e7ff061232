package org.clausecheck.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.clausecheck.engine.Library;
import org.clausecheck.input.sheets.SheetHeadings;
import org.clausecheck.report.Format;
import org.clausecheck.report.html.HtmlReport;
import org.clausecheck.result.Result;
import org.clausecheck.run.Inputs;

/** What the web page asks of a job's files between two verifications. */
@Path("/api/v1")
public final class PageResource {
  private final Loaded loaded;

  PageResource(Loaded loaded) {
    this.loaded = loaded;
  }

  /** One member's checks, figures and working, as a fragment of HTML. */
  @POST
  @Path("/member")
  public Response member(
      InputStream body, @Context HttpHeaders headers, @Context RoutingContext exchange)
      throws IOException {
    Query query = new Query(exchange, Asked.READING + " id change");
    AdmittedRequest admitted = AdmittedRequest.of(exchange);
    try (Upload upload = new Upload(body, headers.getMediaType(), admitted)) {
      Result result =
          loaded
              .current()
              .verifyMember(
                  Asked.sources(upload.sources(), query),
                  query.text("id"),
                  query.pairs("change"),
                  Asked.request(query, Format.HTML),
                  admitted);
      return Replies.of(
              Format.HTML,
              "member",
              stream -> HtmlReport.writeMembers(result, admitted.watched(stream, false)))
          .build();
    }
  }

  @POST
  @Path("/headings")
  @Produces(MediaType.APPLICATION_JSON)
  public JsonNode headings(
      InputStream body, @Context HttpHeaders headers, @Context RoutingContext exchange)
      throws IOException {
    Query query = new Query(exchange, "encoding");
    Library library = loaded.current().library();
    ArrayNode sheets = JsonNodeFactory.instance.arrayNode();
    try (Upload upload = new Upload(body, headers.getMediaType(), AdmittedRequest.of(exchange))) {
      for (SheetHeadings sheet :
          SheetHeadings.of(
              Inputs.decoded(upload.sources(), query.text("encoding")),
              library.catalogue(),
              library.layouts())) {
        ArrayNode columns = sheets.addObject().put("sheet", sheet.sheet()).putArray("columns");
        sheet
            .columns()
            .forEach(
                column ->
                    columns
                        .addObject()
                        .put("heading", column.heading())
                        .put("known", column.known())
                        .put("sample", column.sample()));
      }
    }
    return sheets;
  }
}
