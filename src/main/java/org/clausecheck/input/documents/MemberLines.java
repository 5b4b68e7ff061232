package org.clausecheck.input.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Encodings;
import org.clausecheck.document.Json;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.Catalogue;

/**
 * Reads NDJSON: one member on each line. A line that cannot be read is an invalid member, and costs
 * no other.
 */
public final class MemberLines {
  private static final String NAME = "request";

  private final InputStream stream;
  private final Catalogue catalogue;
  private int line;
  private boolean ended;

  public MemberLines(InputStream stream, Catalogue catalogue) {
    this.stream = new BufferedInputStream(stream);
    this.catalogue = catalogue;
  }

  /** The next member, whose id is its line's number if it has none; empty after the last. */
  public Optional<MemberAndCases> next() throws IOException {
    while (!ended) {
      line++;
      try {
        String text = Encodings.decode(nextLine(), UTF_8);
        if (!text.isBlank()) {
          Node node = Json.read(text, NAME, line);
          return Optional.of(MemberReader.read(node, MemberReader.id(node, line), catalogue));
        }
      } catch (BadDocument bad) {
        BadDocument.Problem problem = bad.problems().get(0);
        return Optional.of(
            new MemberAndCases.Unreadable(
                String.valueOf(line),
                new InputError("members", problem.message(), "", problem.place().toString())));
      }
    }
    return Optional.empty();
  }

  private byte[] nextLine() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int next = stream.read();
    for (; next >= 0 && next != '\n'; next = stream.read()) {
      if (bytes.size() <= Limits.LINE_BYTES) {
        bytes.write(next);
      }
    }
    ended = next < 0;
    if (bytes.size() > Limits.LINE_BYTES) {
      throw Limits.exceeded(Place.line(NAME, line), Limits.LINE_BYTES, "bytes in a line");
    }
    return bytes.toByteArray();
  }
}
