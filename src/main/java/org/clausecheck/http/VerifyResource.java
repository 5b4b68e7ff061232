package org.clausecheck.http;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.clausecheck.Request;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Node;
import org.clausecheck.document.Words;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Members;
import org.clausecheck.input.TableOptions;
import org.clausecheck.report.ComparisonJson;
import org.clausecheck.report.Format;
import org.clausecheck.report.JsonReport;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Result;

/** Verifies what a request's body holds. */
@Path("/api/v1")
public final class VerifyResource {
  private static final String READING = "annex strict set ignore only-scheduled";

  private final Loaded loaded;

  VerifyResource(Loaded loaded) {
    this.loaded = loaded;
  }

  @POST
  @Path("/verify")
  public Response verify(InputStream body, @Context HttpHeaders headers, @Context UriInfo uri)
      throws IOException {
    Query query =
        new Query(uri, READING + " detail format project working remedies claim-tolerance");
    Format format =
        query.constant("format", Format.class).orElseGet(() -> Replies.accepted(headers));
    Request request =
        request(query).withAnnex(query.text("annex")).withProject(query.pairs("project"));
    Options options =
        format.usually(
            request
                .options()
                .withDetail(query.constant("detail", Detail.class).orElse(Detail.CHECKS)));
    options =
        query.constant("working", Options.Worked.class).map(options::withWorking).orElse(options);
    options = query.flag("remedies").map(options::withRemedies).orElse(options);
    options =
        query
            .find("claim-tolerance")
            .map(Node::number)
            .map(options::withClaimTolerance)
            .orElse(options);
    try (Upload upload = new Upload(body, headers.getMediaType())) {
      Result result =
          loaded
              .current()
              .verify(upload.sources(), request.withOptions(options), Members.Progress.UNSEEN);
      return Replies.of(
              format,
              "clausecheck",
              format == Format.JSON
                  ? stream -> JsonReport.write(result, stream, false)
                  : stream -> format.write(result, stream))
          .header("Clausecheck-Verdict", Words.spelling(result.verdict()))
          .build();
    }
  }

  @POST
  @Path("/compare")
  public Response compare(InputStream body, @Context HttpHeaders headers, @Context UriInfo uri)
      throws IOException {
    Query query = new Query(uri, READING);
    try (Upload upload = new Upload(body, headers.getMediaType())) {
      return Response.ok(
              ComparisonJson.of(
                  loaded.current().compare(upload.sources(), query.all("annex"), request(query))),
              Format.JSON.mediaType())
          .build();
    }
  }

  private static Request request(Query query) {
    List<String> ignored =
        query.all("ignore").stream()
            .flatMap(names -> Arrays.stream(names.split(",")))
            .map(Words::trim)
            .filter(name -> !name.isEmpty())
            .toList();
    return Request.USUAL
        .withOptions(Options.USUAL.withStrict(query.flag("strict").orElse(false)))
        .withParameters(query.pairs("set"))
        .withTables(
            new TableOptions(
                ignored, query.flag("only-scheduled").orElse(false), Limits.MEMBERS_IN_A_REQUEST));
  }
}
