package org.clausecheck.document;

import java.util.Locale;

/** The sizes past which input is refused at once. docs/input.md states them. */
public final class Limits {
  /** The bytes of one JSON or YAML document, or of one request. */
  public static final int DOCUMENT_BYTES = 16 << 20;

  /** The values in one JSON or YAML document, with aliases expanded. */
  public static final int DOCUMENT_VALUES = 500_000;

  /** How deep lists and mappings may lie inside each other. */
  public static final int NESTING = 20;

  /** The YAML aliases that stand for a list or a mapping. */
  public static final int ALIASES = 20_000;

  /** The characters of one key or value. */
  public static final int VALUE_CHARACTERS = 2000;

  /** The items of one list in a member, such as its openings. */
  public static final int LIST_ITEMS = 50;

  private Limits() {}

  /** The refusal for something past its limit. */
  public static BadDocument exceeded(Place place, long limit, String what) {
    return new BadDocument(
        BadDocument.Cause.TOO_LARGE,
        place,
        String.format(Locale.ROOT, "more than the limit of %,d %s", limit, what));
  }
}
