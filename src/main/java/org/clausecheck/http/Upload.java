package org.clausecheck.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.input.Source;
import org.jspecify.annotations.Nullable;

/**
 * A request's body as sources. A large one waits in a temporary file, which only the service's user
 * can read and which goes when the request ends.
 */
final class Upload implements AutoCloseable {
  private static final int HELD_BYTES = 1 << 16;
  private static final String NAME = "request";
  private static final Pattern FILE_NAME = Pattern.compile("filename=\"([^\"]+)\"");

  private final AdmittedRequest admitted;
  private final Source whole;
  private final @Nullable MediaType type;
  private @Nullable Path spooled;

  Upload(InputStream sent, @Nullable MediaType type, AdmittedRequest admitted) throws IOException {
    this.type = type;
    this.admitted = admitted;
    InputStream body = admitted.watched(sent);
    byte[] head = body.readNBytes(HELD_BYTES);
    Source.Opener opener = () -> new ByteArrayInputStream(head);
    if (head.length == HELD_BYTES) {
      Path file = temporaryFile();
      spooled = file;
      spool(head, body, file);
      opener = () -> reopen(file);
    }
    this.whole = new Source(NAME, opener);
  }

  /** A failure here must not pass for a file of the client's that cannot be read. */
  private static InputStream reopen(Path file) {
    try {
      return Files.newInputStream(file);
    } catch (IOException lost) {
      throw new UncheckedIOException(lost);
    }
  }

  static Path temporaryFile() throws IOException {
    return Files.createTempFile("clausecheck-", ".upload");
  }

  static BadDocument tooLarge() {
    return Limits.exceeded(Place.whole(NAME), Limits.REQUEST_BYTES, "bytes in a request");
  }

  private void spool(byte[] head, InputStream rest, Path file) throws IOException {
    long size = 0;
    try (OutputStream out = Files.newOutputStream(file)) {
      for (byte[] block = head; block.length > 0; block = rest.readNBytes(HELD_BYTES)) {
        size += block.length;
        if (size > Limits.REQUEST_BYTES) {
          throw tooLarge();
        }
        out.write(block);
      }
      // Only now, so that a slow sender keeps nobody waiting.
      admitted.needMuchMemory();
    } catch (IOException | RuntimeException failed) {
      close();
      throw failed;
    }
  }

  /** The body, or each part of a multipart body. The format is told from the content. */
  List<Source> sources() throws IOException {
    String boundary =
        type != null && type.getType().equalsIgnoreCase("multipart")
            ? type.getParameters().get("boundary")
            : null;
    if (boundary == null) {
      return List.of(
          type != null && type.getSubtype().contains("yaml")
              ? new Source(NAME + ".yaml", whole.opener())
              : whole);
    }
    String body;
    try (InputStream stream = whole.opener().open()) {
      // Latin-1 maps each byte to one character, so binary parts come through unchanged.
      body =
          "\r\n"
              + new String(
                  stream.readNBytes(Limits.DOCUMENT_BYTES + 1), StandardCharsets.ISO_8859_1);
    }
    if (body.length() > Limits.DOCUMENT_BYTES) {
      throw Limits.exceeded(whole.place(), Limits.DOCUMENT_BYTES, "bytes in a multipart request");
    }
    String[] parts = body.split(Pattern.quote("\r\n--" + boundary), Limits.FILES + 2);
    if (parts.length == Limits.FILES + 2 && !parts[parts.length - 1].startsWith("--")) {
      throw Limits.exceeded(whole.place(), Limits.FILES, "files in a request");
    } else if (parts.length < 3 || !parts[parts.length - 1].startsWith("--")) {
      throw new BadDocument(
          BadDocument.Cause.UNREADABLE,
          whole.place(),
          "a multipart request has 1 to " + Limits.FILES + " files, and ends with its boundary");
    }
    return IntStream.range(1, parts.length - 1).mapToObj(i -> part(parts[i], i)).toList();
  }

  private static Source part(String part, int number) {
    int headersEnd = part.indexOf("\r\n\r\n");
    Matcher name = FILE_NAME.matcher(part).region(0, Math.max(headersEnd, 0));
    return Source.of(
        name.find()
            ? new String(name.group(1).getBytes(StandardCharsets.ISO_8859_1), UTF_8)
            : "part " + number,
        part.substring(headersEnd < 0 ? part.length() : headersEnd + 4)
            .getBytes(StandardCharsets.ISO_8859_1));
  }

  @Override
  public void close() throws IOException {
    admitted.workHasEnded();
    if (spooled != null) {
      Files.deleteIfExists(spooled);
    }
  }
}
