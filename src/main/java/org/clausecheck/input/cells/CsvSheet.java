package org.clausecheck.input.cells;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Encodings;
import org.clausecheck.document.Limits;
import org.clausecheck.input.Source;

/** A CSV file, with one guess at its separator. */
public final class CsvSheet extends Worksheet {
  private static final String SEPARATORS = ",;\t|";

  private final Source source;
  private final Encodings.Detected encoding;
  private final char separator;

  private CsvSheet(Source source, Encodings.Detected encoding, char separator) {
    super(source.name(), "");
    this.source = source;
    this.encoding = encoding;
    this.separator = separator;
  }

  /** The file read with each usual separator. The one that shows a header is the right one. */
  public static List<Worksheet> guesses(Source source) {
    Encodings.Detected encoding = source.encoding();
    return SEPARATORS
        .chars()
        .<Worksheet>mapToObj(separator -> new CsvSheet(source, encoding, (char) separator))
        .toList();
  }

  @Override
  public void read(Predicate<Row> reader) {
    CsvRecordHandler cells =
        CsvRecordHandler.of(
            limits -> limits.maxFields(Limits.COLUMNS).maxFieldSize(Limits.VALUE_CHARACTERS));
    long last = 0;
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(source.opener().open(), encoding.charset()))) {
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
      for (CsvRecord line :
          CsvReader.builder()
              .fieldSeparator(separator)
              .allowExtraFields(true)
              .allowMissingFields(true)
              .allowExtraCharsAfterClosingQuote(true)
              .maxBufferSize(1 << 20)
              .build(cells, text)) {
        last = line.getStartingLineNumber();
        requireClosedQuotes(line);
        if (!reader.test(Row.of(last, line.getFields()))) {
          return;
        }
      }
    } catch (CsvParseException broken) {
      throw String.valueOf(ExceptionUtils.getRootCauseMessage(broken)).endsWith(" fields")
          ? Limits.exceeded(place(last + 1), Limits.COLUMNS, "columns")
          : Limits.exceeded(
              place(last + 1),
              Limits.VALUE_CHARACTERS,
              "characters in a cell; perhaps a quote is not closed");
    } catch (IOException unreadable) {
      throw BadDocument.unreadable(place(), unreadable);
    }
  }

  /** A quote that is never closed swallows the rows after it, which must not vanish unnoticed. */
  private void requireClosedQuotes(CsvRecord line) {
    for (int column = 0; column < line.getFieldCount(); column++) {
      String cell = line.getField(column);
      if (cell.indexOf('\n') >= 0
          && cell.lines()
              .skip(1)
              .anyMatch(
                  inner ->
                      inner.chars().filter(c -> c == separator).count()
                          >= Math.max(line.getFieldCount() - 1, 2))) {
        throw new BadDocument(
            BadDocument.Cause.UNREADABLE,
            place(line.getStartingLineNumber(), column),
            "a quote is not closed, and takes in the rows after it");
      }
    }
  }

  @Override
  public boolean splitsAtCommas() {
    return separator == ',';
  }

  @Override
  public List<String> notices() {
    return encoding.notices(place());
  }
}
