package org.clausecheck.report.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.clausecheck.document.Words;

/** Writes plain text for a terminal: wrapped paragraphs and aligned columns. */
public final class Lines {
  private static final int WIDTH = 110;

  private final PrintWriter out;
  private long written;
  private long most = Long.MAX_VALUE;

  public Lines(OutputStream stream) {
    this.out = new PrintWriter(stream, false, UTF_8);
  }

  /** Drops what comes after so many lines in all, and says so once the limit is set again. */
  void limit(int lines) {
    boolean cut = written > most;
    most = lines;
    if (cut) {
      line("(More does not fit on one screen.)");
    }
  }

  public void line(String text) {
    if (++written > most) {
      return;
    }
    out.write(Words.printable(text).stripTrailing());
    out.write('\n');
  }

  /** A paragraph whose further lines are indented as far as its label is long. */
  public void wrapped(String label, String text) {
    String lead = label;
    for (String line :
        WordUtils.wrap(Words.printable(text), Math.max(WIDTH - label.length(), 40), "\n", false)
            .split("\n", -1)) {
      line(lead + line);
      lead = " ".repeat(label.length());
    }
  }

  /** Rows in columns. The alignment has one letter a column: {@code l} or {@code r}. */
  public void table(String indent, String alignment, List<List<String>> rows) {
    aligned(indent, alignment, rows).forEach(this::line);
  }

  static List<String> aligned(String indent, String alignment, List<List<String>> rows) {
    List<String> lines = new ArrayList<>();
    int[] widths =
        IntStream.range(0, alignment.length())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringBuilder text = new StringBuilder(indent);
      for (int column = 0; column < widths.length; column++) {
        String gap = " ".repeat(widths[column] - row.get(column).length());
        text.append(alignment.charAt(column) == 'r' ? gap + row.get(column) : row.get(column) + gap)
            .append("  ");
      }
      lines.add(text.toString());
    }
    return lines;
  }

  public void flush() {
    out.flush();
  }

  /** Flushes, and throws if anything could not be written. */
  public void finish() throws IOException {
    if (out.checkError()) {
      throw new IOException("the output could not be written");
    }
  }
}
