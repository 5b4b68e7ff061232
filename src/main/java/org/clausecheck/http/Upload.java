package org.clausecheck.http;

import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    return Multipart.parts(whole, boundary);
  }

  @Override
  public void close() throws IOException {
    admitted.workHasEnded();
    if (spooled != null) {
      Files.deleteIfExists(spooled);
    }
  }
}
