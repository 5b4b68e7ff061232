package org.clausecheck.http;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.clausecheck.Request;
import org.clausecheck.document.Limits;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.clausecheck.report.ComparisonJson;
import org.clausecheck.report.Format;
import org.clausecheck.report.JsonReport;
import org.clausecheck.result.AnnexComparison;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Result;

/** Verifies the document in a request's body. */
@Path("/api/v1")
public final class VerifyResource {
  private final Loaded loaded;

  VerifyResource(Loaded loaded) {
    this.loaded = loaded;
  }

  @POST
  @Path("/verify")
  public Response verify(InputStream body, @Context HttpHeaders headers, @Context UriInfo uri)
      throws IOException {
    Query query = new Query(uri, "annex detail strict");
    Options options =
        Options.USUAL
            .withDetail(query.constant("detail", Detail.class).orElse(Detail.CHECKS))
            .withStrict(query.flag("strict").orElse(false));
    byte[] bytes = body.readNBytes(Limits.DOCUMENT_BYTES + 1);
    Result result =
        loaded
            .current()
            .verify(Source.of("request", bytes), new Request(query.text("annex"), options));
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    JsonReport.write(result, reply, false);
    return Response.ok(reply.toByteArray(), Format.JSON.mediaType()).build();
  }

  @POST
  @Path("/compare")
  public Response compare(InputStream body, @Context UriInfo uri) throws IOException {
    Query query = new Query(uri, "annex strict");
    Request request =
        Request.USUAL.withOptions(Options.USUAL.withStrict(query.flag("strict").orElse(false)));
    AnnexComparison comparison =
        loaded
            .current()
            .compare(
                Source.of("request", body.readNBytes(Limits.DOCUMENT_BYTES + 1)),
                query.all("annex"),
                request);
    return Response.ok(ComparisonJson.of(comparison), Format.JSON.mediaType()).build();
  }
}
