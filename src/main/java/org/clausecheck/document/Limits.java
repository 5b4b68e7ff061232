package org.clausecheck.document;

import java.util.Locale;

/** The sizes past which input is refused at once. docs/input.md states them. */
public final class Limits {
  /** The bytes of one JSON or YAML document. */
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

  /** The characters of a request's path and query. */
  public static final int ADDRESS_CHARACTERS = 16_384;

  /** The files in one multipart request. */
  public static final int FILES = 20;

  /** The bytes of a workbook as it is saved. */
  public static final int WORKBOOK_BYTES = 32 << 20;

  /** The bytes of a workbook's sheets, unpacked. */
  public static final int UNPACKED_SHEET_BYTES = 256 << 20;

  /** The bytes of a workbook's texts and styles, unpacked. */
  public static final int UNPACKED_OTHER_BYTES = 16 << 20;

  /** The bytes of an XLS workbook, which is held whole. */
  public static final int XLS_BYTES = 8 << 20;

  /** The cells of an XLS or ODS workbook. */
  public static final int HELD_CELLS = 500_000;

  /** The merged ranges of a sheet. */
  public static final int MERGED_RANGES = 500_000;

  /** The styles of an ODS workbook; more than any spreadsheet writes. */
  public static final int STYLES = 200_000;

  /** The columns of a table. */
  public static final int COLUMNS = 1000;

  /** The members in one run. */
  public static final int MEMBERS = 1_000_000;

  /** The members in one request to the service. */
  public static final int MEMBERS_IN_A_REQUEST = 20_000;

  /** The errors that one run lists, beyond the first of each kind. */
  public static final int ERRORS = 1000;

  /** The rows of a comment sheet. */
  public static final int COMMENTS = 100_000;

  /** The members in the register of a PDF. */
  public static final int PDF_MEMBERS = 10_000;

  /** The members that have pages of their own in a PDF. */
  public static final int PDF_SHEETS = 500;

  /** The load cases of one member. */
  public static final int CASES = 100_000;

  /** The rows that may be held in memory at once, for their working or to be verified again. */
  public static final int HELD_ROWS = 200_000;

  private Limits() {}

  /** Refuses members that surely do not fit in the heap, so that memory does not run out slowly. */
  public static void requireHeap(Place place, long members, long bytesEach, String otherwise) {
    long heap = Runtime.getRuntime().maxMemory();
    if (members * bytesEach > heap) {
      throw exceeded(
          place,
          heap / bytesEach,
          String.format(
              Locale.ROOT,
              "members in a heap of %d MB; %sgive Java more with -Xmx. With any heap the limit is %,d members",
              heap >> 20,
              otherwise,
              MEMBERS));
    }
  }

  /** The refusal for something past its limit. */
  public static BadDocument exceeded(Place place, long limit, String what) {
    return new BadDocument(
        BadDocument.Cause.TOO_LARGE,
        place,
        String.format(Locale.ROOT, "more than the limit of %,d %s", limit, what));
  }
}
