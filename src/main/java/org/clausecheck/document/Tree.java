package org.clausecheck.document;

import java.util.Map;

/** Builds the nodes of one document, holding it to the {@link Limits} and to distinct keys. */
final class Tree {
  private final String file;
  private int values;
  private int lastLine = -1;
  private Place lastPlace;

  Tree(String file) {
    this.file = file;
    this.lastPlace = Place.whole(file);
  }

  /** Counts one more value and gives its place. */
  Place enter(int line, int depth) {
    if (line != lastLine) {
      lastLine = line;
      lastPlace = Place.line(file, line);
    }
    if (++values > Limits.DOCUMENT_VALUES) {
      throw Limits.exceeded(lastPlace, Limits.DOCUMENT_VALUES, "values in one document");
    }
    if (depth > Limits.NESTING) {
      throw Limits.exceeded(lastPlace, Limits.NESTING, "levels of nesting");
    }
    return lastPlace;
  }

  static Node.Scalar scalar(String text, Place place) {
    if (text.length() > Limits.VALUE_CHARACTERS) {
      throw Limits.exceeded(place, Limits.VALUE_CHARACTERS, "characters in one value");
    }
    return new Node.Scalar(Words.trim(text), place);
  }

  static void put(Map<String, Node> entries, String key, Node value) {
    if (entries.put(scalar(key, value.place()).text(), value) != null) {
      throw new BadDocument(
          BadDocument.Cause.UNREADABLE,
          value.place(),
          "the key " + Words.quote(key) + " is repeated");
    }
  }
}
