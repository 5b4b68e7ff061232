package org.clausecheck.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.input.Source;

/** Finds the parts of a multipart body where they lie, so that none is held in memory. */
final class Multipart {
  private static final Pattern FILE_NAME = Pattern.compile("filename=\"([^\"]+)\"");
  private static final int BLOCK = 1 << 16;
  private static final int MOST_HEADER_BYTES = 1 << 13;

  private Multipart() {}

  static List<Source> parts(Source body, String boundary) throws IOException {
    String mark = "\r\n--" + boundary;
    List<Long> marks = find(body, mark);
    if (marks.size() < 2
        || !text(body, marks.get(marks.size() - 1) + mark.length(), 2).equals("--")) {
      throw new BadDocument(
          BadDocument.Cause.UNREADABLE,
          body.place(),
          "a multipart request has 1 to " + Limits.FILES + " files, and ends with its boundary");
    }
    List<Source> parts = new ArrayList<>();
    for (int i = 1; i < marks.size(); i++) {
      long start = marks.get(i - 1) + mark.length();
      long end = marks.get(i);
      String head = text(body, start, Math.min(end - start, MOST_HEADER_BYTES));
      int headersEnd = head.indexOf("\r\n\r\n");
      long from = headersEnd < 0 ? end : start + headersEnd + 4;
      Matcher name = FILE_NAME.matcher(head).region(0, Math.max(headersEnd, 0));
      parts.add(
          new Source(
              name.find()
                  ? new String(name.group(1).getBytes(StandardCharsets.ISO_8859_1), UTF_8)
                  : "part " + i,
              () -> slice(body, from, end - from)));
    }
    return parts;
  }

  /** Where each mark starts. The first has no line break before it, and so starts at -2. */
  private static List<Long> find(Source body, String mark) throws IOException {
    List<Long> marks = new ArrayList<>();
    String window = "\r\n";
    long offset = -2;
    try (InputStream stream = body.opener().open()) {
      for (byte[] block = stream.readNBytes(BLOCK);
          block.length > 0;
          block = stream.readNBytes(BLOCK)) {
        // Latin-1 maps each byte to one character.
        window += new String(block, StandardCharsets.ISO_8859_1);
        int keep = Math.max(0, window.length() - mark.length() + 1);
        for (int at = window.indexOf(mark);
            at >= 0;
            at = window.indexOf(mark, at + mark.length())) {
          marks.add(offset + at);
          keep = Math.max(keep, at + mark.length());
          if (marks.size() > Limits.FILES + 1) {
            throw Limits.exceeded(body.place(), Limits.FILES, "files in a request");
          }
        }
        offset += keep;
        window = window.substring(keep);
      }
    }
    return marks;
  }

  private static String text(Source body, long from, long length) throws IOException {
    try (InputStream stream = slice(body, from, length)) {
      return new String(stream.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }

  private static InputStream slice(Source body, long from, long length) throws IOException {
    InputStream stream = body.opener().open();
    stream.skipNBytes(from);
    return BoundedInputStream.builder().setInputStream(stream).setMaxCount(length).get();
  }
}
