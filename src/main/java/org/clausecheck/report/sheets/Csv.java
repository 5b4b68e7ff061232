package org.clausecheck.report.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes rows as CSV that a spreadsheet opens safely. */
public final class Csv {

  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@＝＋－＠-]|[\\t\\r]");

  /** A spreadsheet may split at a semicolon or a tab, and would start a new cell there. */
  private static final QuoteStrategy QUOTED =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private Csv() {}

  public static void write(List<String> headings, Stream<List<Object>> rows, OutputStream stream)
      throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    // Without the mark, Excel takes UTF-8 for the local code page.
    text.write('\uFEFF');
    try {
      CsvWriter csv =
          CsvWriter.builder().quoteStrategy(QUOTED).bufferSize(0).build(text).writeRecord(headings);
      rows.forEach(row -> csv.writeRecord(row.stream().map(Csv::cell).toList()));
    } catch (UncheckedIOException failed) {
      throw requireNonNull(failed.getCause());
    }
    text.flush();
  }

  /** An apostrophe keeps a text that starts like a formula from being run as one. */
  private static String cell(Object value) {
    if (value instanceof String text) {
      return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }
}
