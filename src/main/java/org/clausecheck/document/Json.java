package org.clausecheck.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON as people write it: comments and trailing commas are allowed. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .build();

  private final JsonParser parser;
  private final Tree tree;
  private final int linesBefore;

  private Json(JsonParser parser, String file, int linesBefore) {
    this.parser = parser;
    this.tree = new Tree(file);
    this.linesBefore = linesBefore;
  }

  /** Reads one value that starts on the given line of a file. */
  public static Node read(String text, String file, int firstLine) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      Json json = new Json(parser, file, firstLine - 1);
      if (parser.nextToken() == null) {
        return new Node.Scalar("", Place.whole(file));
      }
      Node root = json.node(0);
      if (parser.nextToken() != null) {
        throw new BadDocument(
            BadDocument.Cause.UNREADABLE,
            json.enter(0),
            "text follows the end of the JSON document");
      }
      return root;
    } catch (JsonProcessingException broken) {
      JsonLocation at = broken.getLocation();
      Place place =
          at == null
              ? Place.whole(file)
              : new Place(
                  file,
                  "line " + (at.getLineNr() + firstLine - 1) + ", column " + at.getColumnNr());
      String cause =
          String.valueOf(broken.getOriginalMessage())
              .replaceAll("(?s)( \\((for|start marker) .*|: enable `.*|, from `.*)", "");
      throw new BadDocument(BadDocument.Cause.UNREADABLE, place, "not valid JSON: " + cause);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private Place enter(int depth) {
    return tree.enter(linesBefore + parser.currentTokenLocation().getLineNr(), depth);
  }

  private Node node(int depth) throws IOException {
    Place place = enter(depth);
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Node> entries = new LinkedHashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        Tree.put(entries, key, node(depth + 1));
      }
      return new Node.Mapping(entries, place);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(node(depth + 1));
      }
      return new Node.Sequence(items, place);
    }
    return Tree.scalar(token == JsonToken.VALUE_NULL ? "" : parser.getText(), place);
  }
}
