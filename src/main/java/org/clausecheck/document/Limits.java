package org.clausecheck.document;

import java.util.Locale;

/** The sizes past which input is refused at once. docs/input.md states them. */
public final class Limits {
  /** The bytes of one JSON or YAML document, or of a multipart request. */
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

  /** The bytes of one request to the service. */
  public static final int REQUEST_BYTES = 128 << 20;

  /** The bytes of one line of NDJSON, and the characters of one line of YAML. */
  public static final int LINE_BYTES = 256 << 10;

  /** The files in one multipart request. */
  public static final int FILES = 20;

  /** The bytes of a workbook as it is saved. */
  public static final int WORKBOOK_BYTES = 32 << 20;

  /** The bytes of a workbook's sheets, unpacked. */
  public static final int UNPACKED_SHEET_BYTES = 256 << 20;

  /** The bytes of the rest of a workbook, unpacked. */
  public static final int UNPACKED_OTHER_BYTES = 16 << 20;

  /** The columns of a table. */
  public static final int COLUMNS = 1000;

  /** The members in one run. */
  public static final int MEMBERS = 1_000_000;

  /** The members in one request to the service. */
  public static final int MEMBERS_IN_A_REQUEST = 20_000;

  /** The load cases of one member. */
  public static final int CASES = 100_000;

  /** The rows that may be held in memory at once, for their working or to be verified again. */
  public static final int HELD_ROWS = 200_000;

  private Limits() {}

  /** The refusal for something past its limit. */
  public static BadDocument exceeded(Place place, long limit, String what) {
    return new BadDocument(
        BadDocument.Cause.TOO_LARGE,
        place,
        String.format(Locale.ROOT, "more than the limit of %,d %s", limit, what));
  }
}
