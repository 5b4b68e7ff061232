package org.clausecheck.http;

import static java.util.stream.Collectors.joining;

import jakarta.ws.rs.NotAcceptableException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clausecheck.document.Words;
import org.clausecheck.report.Format;
import org.clausecheck.report.html.HtmlReport;

/** Chooses a reply's format, and labels it. */
final class Replies {
  private static final Pattern REFUSED =
      Pattern.compile("(?:^|,)\\s*+([^,;\\s]++)[^,]*?;\\s*+q=0(?:\\.0*+)?\\s*+(?=[,;]|$)");

  private Replies() {}

  /** The format that the Accept header prefers; JSON where it takes anything. */
  static Format accepted(HttpHeaders headers) {
    Set<String> refused =
        REFUSED
            .matcher(
                Objects.toString(headers.getHeaderString(HttpHeaders.ACCEPT), "")
                    .toLowerCase(Locale.ROOT))
            .results()
            .map(type -> type.group(1))
            .collect(Collectors.toSet());
    List<MediaType> wanted =
        headers.getAcceptableMediaTypes().stream()
            .filter(type -> !refused.contains(type.getType() + "/" + type.getSubtype()))
            .toList();
    Predicate<Format> allowed = format -> !refused.contains(format.mediaType());
    // Java's own HTTP client lists text/html and image/gif unasked. Its users expect JSON.
    if (allowed.test(Format.JSON)
        && (wanted.isEmpty()
            || wanted.get(0).isWildcardType()
            || wanted.stream()
                .anyMatch(
                    type ->
                        type.getSubtype().equals("gif") || type.getSubtype().endsWith("+json")))) {
      return Format.JSON;
    }
    return wanted.stream()
        .flatMap(
            type ->
                Arrays.stream(Format.values())
                    .filter(format -> type.isCompatible(MediaType.valueOf(format.mediaType()))))
        .filter(allowed)
        .findFirst()
        .orElseThrow(
            () ->
                new NotAcceptableException(
                    "a result can be "
                        + Arrays.stream(Format.values())
                            .map(Format::mediaType)
                            .collect(joining(", "))));
  }

  static Response.ResponseBuilder of(Format format, String fileName, StreamingOutput body) {
    Response.ResponseBuilder reply =
        Response.ok(
            body,
            format.mediaType() + (format.mediaType().startsWith("text/") ? ";charset=UTF-8" : ""));
    if (format == Format.HTML) {
      reply.header("Content-Security-Policy", HtmlReport.POLICY);
    }
    return format == Format.CSV || format == Format.XLSX || format == Format.PDF
        ? reply.header(
            "Content-Disposition",
            "attachment; filename=\"" + fileName + "." + Words.spelling(format) + "\"")
        : reply;
  }
}
