package org.clausecheck.http;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.Request;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.report.Format;
import org.clausecheck.report.view.Selection;
import org.clausecheck.result.Detail;

/** Turns a request's query into what it asks of the product. */
final class Asked {
  /** The parameters that say how input is read and judged. */
  static final String READING =
      "annex strict scope set ignore only-scheduled design-values cases default map encoding";

  private Asked() {}

  /** The files to verify: all but the earlier result and the comment sheet. */
  static List<Source> sources(List<Source> files, Query query) {
    named(files, query, "map");
    List<Source> sources = new ArrayList<>(files);
    Stream.of("previous", "review")
        .flatMap(key -> named(files, query, key).stream())
        .forEach(sources::remove);
    if (sources.isEmpty()) {
      throw new BadDocument(Place.whole("request"), "no file is left to verify");
    }
    return sources;
  }

  static Request withCasework(Request request, List<Source> files, Query query) {
    Request compared = named(files, query, "previous").map(request::withPrevious).orElse(request);
    return named(files, query, "review").map(compared::withReview).orElse(compared);
  }

  /** One of the request's own files. Its name is never read as a path. */
  private static Optional<Source> named(List<Source> files, Query query, String key) {
    return query
        .find(key)
        .map(
            name ->
                files.stream()
                    .filter(file -> file.name().equals(name.text()))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new BadDocument(
                                name.place(),
                                Words.quote(name.text())
                                    + " is not among the files of this request")));
  }

  static Selection selection(Query query) {
    return new Selection(
        query.find("detail").isPresent()
            || (query.all("member").isEmpty()
                && query
                    .constant("working", Options.Worked.class)
                    .equals(Optional.of(Options.Worked.GOVERNING))),
        query.all("member"));
  }

  static Request request(Query query, Format format) {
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

  static Request reading(Query query) {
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
