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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.Batch;
import org.clausecheck.Clausecheck;
import org.clausecheck.Request;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.input.Source;
import org.clausecheck.report.ComparisonReport;
import org.clausecheck.report.Format;
import org.clausecheck.report.NdjsonReport;
import org.clausecheck.report.json.JsonReport;
import org.clausecheck.report.view.Selection;
import org.clausecheck.result.Result;
import org.clausecheck.result.Totals;
import org.jspecify.annotations.Nullable;

/** Verifies what a request's body holds. */
@Path("/api/v1")
public final class VerifyResource {
  static final Pattern ROUTE =
      Pattern.compile("/api/v1/(?:verify|compare|templates|member|headings)/?");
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
        new Query(
            exchange,
            Asked.READING
                + " detail format project working remedies claim-tolerance previous review member");
    Optional<Format> asked = query.constant("format", Format.class);
    MediaType type = headers.getMediaType();
    AdmittedRequest admitted = AdmittedRequest.of(exchange);
    if (type != null && LINES.contains(type.getSubtype().toLowerCase(Locale.ROOT))) {
      if (asked.orElse(Format.NDJSON) != Format.NDJSON) {
        throw new NotAcceptableException("NDJSON is answered with NDJSON");
      }
      if (Stream.of("previous", "review", "member").anyMatch(key -> !query.all(key).isEmpty())) {
        throw new BadDocument(
            Place.whole("query"), "a batch of NDJSON takes no previous, review or member");
      }
      Batch batch = loaded.current().batch(Asked.request(query, Format.NDJSON), admitted);
      return Replies.of(
              Format.NDJSON,
              "clausecheck",
              stream ->
                  answer(batch, admitted.watched(body), admitted.watched(stream, true), started))
          .build();
    }
    Format format = asked.orElseGet(() -> Replies.accepted(headers));
    Request request = Asked.request(query, format);
    try (Upload upload = new Upload(body, type, admitted)) {
      List<Source> files = upload.sources();
      if (format == Format.PDF) {
        admitted.needMuchMemory();
      }
      Result result =
          loaded
              .current()
              .verify(
                  Asked.sources(files, query), Asked.withCasework(request, files, query), admitted);
      Selection selection = Asked.selection(query);
      format.require(result, selection);
      Totals totals = result.totals();
      meters.record(totals, started);
      return Replies.of(
              format,
              "clausecheck",
              format == Format.JSON
                  ? stream -> JsonReport.write(result, admitted.watched(stream, false), false)
                  : stream -> format.write(result, selection, admitted.watched(stream, false)))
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
  @Produces(MediaType.WILDCARD)
  public Response compare(
      InputStream body, @Context HttpHeaders headers, @Context RoutingContext exchange)
      throws IOException {
    Query query = new Query(exchange, Asked.READING + " format");
    Format format = query.constant("format", Format.class).orElse(Format.JSON);
    AdmittedRequest admitted = AdmittedRequest.of(exchange);
    try (Upload upload = new Upload(body, headers.getMediaType(), admitted)) {
      ByteArrayOutputStream written = new ByteArrayOutputStream();
      ComparisonReport.write(
          loaded
              .current()
              .compare(
                  Asked.sources(upload.sources(), query),
                  query.all("annex"),
                  Asked.reading(query),
                  admitted),
          format,
          written);
      return Replies.of(format, "comparison", written::writeTo).build();
    }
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
}
