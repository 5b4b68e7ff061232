package org.clausecheck.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotAcceptableException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.clausecheck.Batch;
import org.clausecheck.Clausecheck;
import org.clausecheck.Request;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Node;
import org.clausecheck.document.Words;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.report.Format;
import org.clausecheck.report.NdjsonReport;
import org.clausecheck.report.json.ComparisonJson;
import org.clausecheck.report.json.JsonReport;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Result;
import org.clausecheck.result.Totals;
import org.jspecify.annotations.Nullable;

/** Verifies what a request's body holds. */
@Path("/api/v1")
public final class VerifyResource {
  private static final String READING =
      "annex strict scope set ignore only-scheduled design-values cases default map encoding";
  static final Pattern ROUTE = Pattern.compile("/api/v1/(?:verify|compare|templates)/?");
  private static final int MOST_NOTICE_CHARACTERS = 3000;
  private static final Set<String> LINES = Set.of("x-ndjson", "ndjson", "jsonl");

  private final Loaded loaded;
  private final Meters meters;

  VerifyResource(Loaded loaded, Meters meters) {
    this.loaded = loaded;
    this.meters = meters;
  }

  @POST
  @Path("/verify")
  public Response verify(
      InputStream body, @Context HttpHeaders headers, @Context RoutingContext exchange)
      throws IOException {
    long started = System.nanoTime();
    Query query =
        new Query(exchange, READING + " detail format project working remedies claim-tolerance");
    Optional<Format> asked = query.constant("format", Format.class);
    MediaType type = headers.getMediaType();
    AdmittedRequest admitted = AdmittedRequest.of(exchange);
    if (type != null && LINES.contains(type.getSubtype().toLowerCase(Locale.ROOT))) {
      if (asked.orElse(Format.NDJSON) != Format.NDJSON) {
        throw new NotAcceptableException("NDJSON is answered with NDJSON");
      }
      Batch batch = loaded.current().batch(request(query, Format.NDJSON), admitted);
      return Replies.of(
              Format.NDJSON,
              "clausecheck",
              stream ->
                  answer(batch, admitted.watched(body), admitted.watched(stream, true), started))
          .build();
    }
    Format format = asked.orElseGet(() -> Replies.accepted(headers));
    Request request = request(query, format);
    try (Upload upload = new Upload(body, type, admitted)) {
      Result result = loaded.current().verify(sources(upload, query), request, admitted);
      Totals totals = result.totals();
      meters.record(totals, started);
      return Replies.of(
              format,
              "clausecheck",
              format == Format.JSON
                  ? stream -> JsonReport.write(result, admitted.watched(stream, false), false)
                  : stream -> format.write(result, admitted.watched(stream, false)))
          .header("Clausecheck-Notices", format == Format.CSV ? notices(result) : null)
          .header("Clausecheck-Verdict", Words.spelling(totals.verdict()))
          .header(
              "Clausecheck-Scope",
              result.scope().isEmpty()
                  ? null
                  : String.join(",", result.scope()).replaceAll("[^ -~]", "?"))
          .build();
    }
  }

  /** CSV has no place for the notices. They go in a header, one to a line, percent-encoded. */
  private static @Nullable String notices(Result result) {
    String encoded =
        URLEncoder.encode(String.join("\n", result.notices()), UTF_8)
            .replace("%3A", ":")
            .replace("%2C", ",")
            .replace('+', ' ');
    if (encoded.length() > MOST_NOTICE_CHARACTERS) {
      return encoded.substring(0, Math.max(0, encoded.lastIndexOf(' ', MOST_NOTICE_CHARACTERS)))
          + "%0AAsk for JSON to see all "
          + result.notices().size()
          + " notices.";
    }
    return encoded.isEmpty() ? null : encoded;
  }

  /**
   * The status is sent by the time a batch can break off, so its problem takes the place of the
   * last line.
   */
  private void answer(Batch batch, InputStream body, OutputStream stream, long started)
      throws IOException {
    NdjsonReport report = new NdjsonReport(stream);
    try (Spool lines = new Spool(body, report)) {
      meters.record(batch.run(lines, report), started);
    } catch (IOException | RuntimeException broken) {
      report.flush();
      stream.write((ProblemDetails.of(broken) + "\n").getBytes(UTF_8));
    }
  }

  @POST
  @Path("/compare")
  public Response compare(
      InputStream body, @Context HttpHeaders headers, @Context RoutingContext exchange)
      throws IOException {
    Query query = new Query(exchange, READING);
    AdmittedRequest admitted = AdmittedRequest.of(exchange);
    try (Upload upload = new Upload(body, headers.getMediaType(), admitted)) {
      return Response.ok(
              ComparisonJson.of(
                  loaded
                      .current()
                      .compare(
                          sources(upload, query), query.all("annex"), reading(query), admitted)),
              Format.JSON.mediaType())
          .build();
    }
  }

  /** A map is one of the request's own files. Its name is never read as a path. */
  private static List<Source> sources(Upload upload, Query query) throws IOException {
    List<Source> sources = upload.sources();
    query
        .find("map")
        .filter(name -> sources.stream().noneMatch(source -> source.name().equals(name.text())))
        .ifPresent(
            name -> {
              throw new BadDocument(
                  name.place(),
                  Words.quote(name.text()) + " is not among the files of this request");
            });
    return sources;
  }

  @POST
  @Path("/templates")
  @Produces(MediaType.WILDCARD)
  public Response schedule(
      InputStream body, @Context HttpHeaders headers, @Context RoutingContext exchange)
      throws IOException {
    Query query = new Query(exchange, "format type");
    Format format = query.constant("format", Format.class).orElse(Format.CSV);
    Clausecheck product = loaded.current();
    try (Upload upload = new Upload(body, headers.getMediaType(), AdmittedRequest.of(exchange))) {
      ByteArrayOutputStream sheet = new ByteArrayOutputStream();
      product
          .schedule(
              upload.sources(),
              query
                  .find("type")
                  .map(name -> product.library().catalogue().type(name.text(), name.place())))
          .write(format, sheet);
      return Replies.of(format, "schedule", sheet::writeTo).build();
    }
  }

  private static Request request(Query query, Format format) {
    Request request =
        reading(query).withAnnex(query.text("annex")).withProject(query.pairs("project"));
    Options options =
        format.usually(
            request
                .options()
                .withDetail(query.constant("detail", Detail.class).orElse(Detail.CHECKS)));
    options =
        query.constant("working", Options.Worked.class).map(options::withWorking).orElse(options);
    options = query.flag("remedies").map(options::withRemedies).orElse(options);
    return request.withOptions(
        query
            .find("claim-tolerance")
            .map(Node::number)
            .map(options::withClaimTolerance)
            .orElse(options));
  }

  private static Request reading(Query query) {
    List<String> ignored =
        query.all("ignore").stream()
            .flatMap(names -> Arrays.stream(names.split(",")))
            .map(Words::trim)
            .filter(name -> !name.isEmpty())
            .toList();
    return Request.USUAL
        .withOptions(Options.USUAL.withStrict(query.flag("strict").orElse(false)))
        .withParameters(query.pairs("set"))
        .withScope(query.all("scope"))
        .withTables(
            new TableOptions(
                ignored,
                query.flag("only-scheduled").orElse(false),
                Limits.MEMBERS_IN_A_REQUEST,
                query.flag("design-values").orElse(false),
                query.pairs("cases"),
                query.text("encoding")))
        .withDefaults(query.pairs("default"));
  }
}
