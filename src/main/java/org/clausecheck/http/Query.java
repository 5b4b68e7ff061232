package org.clausecheck.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;

/**
 * A request's query parameters. A misspelt one is refused: {@code strct=true} must not go unheard.
 */
final class Query {
  private final Map<String, List<String>> parameters = new LinkedHashMap<>();

  /** Takes the names that the route knows, separated by spaces. */
  Query(RoutingContext exchange, String known) {
    List<String> names = List.of(known.split(" "));
    String query = Objects.toString(exchange.request().query(), "");
    // A semicolon is part of a value, unless a parameter follows it.
    String separator = query.contains(";") ? "&|;(?=(?:" + String.join("|", names) + ")=)" : "&";
    for (String pair : query.split(separator, -1)) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty()) {
        parameters
            .computeIfAbsent(URLDecoder.decode(parts[0], UTF_8), name -> new ArrayList<>())
            .add(parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
      }
    }
    for (String name : parameters.keySet()) {
      if (!names.contains(name)) {
        throw new BadDocument(
            BadDocument.Cause.UNREADABLE,
            Place.whole("query"),
            Words.unknown("parameter", name, names));
      }
    }
  }

  List<String> all(String name) {
    return parameters.getOrDefault(name, List.of());
  }

  /** The one value; empty if there is none. */
  String text(String name) {
    List<String> values = all(name);
    if (values.size() > 1) {
      throw new BadDocument(BadDocument.Cause.UNREADABLE, place(name), "is given more than once");
    }
    return values.isEmpty() ? "" : values.get(0);
  }

  /** Values of the form {@code key=text}. */
  Map<String, String> pairs(String name) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : all(name)) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new BadDocument(place(name), Words.quote(pair) + " is not of the form key=value");
      }
      pairs.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    return pairs;
  }

  Optional<Node> find(String name) {
    return Optional.of(text(name))
        .filter(text -> !text.isEmpty())
        .map(text -> new Node.Scalar(text, place(name)));
  }

  <E extends Enum<E>> Optional<E> constant(String name, Class<E> type) {
    return find(name).map(node -> node.constant(type));
  }

  Optional<Boolean> flag(String name) {
    return find(name)
        .map(
            node ->
                switch (node.text().toLowerCase(Locale.ROOT)) {
                  case "true", "1" -> true;
                  case "false", "0" -> false;
                  default ->
                      throw new BadDocument(
                          node.place(), Words.quote(node.text()) + " is neither true nor false");
                });
  }

  private static Place place(String name) {
    return new Place("query", name);
  }
}
