package org.clausecheck.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Locale;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Encodings;
import org.clausecheck.document.Fingerprints;
import org.clausecheck.document.Json;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Yaml;

/**
 * Input that can be read, more than once if need be.
 *
 * @param name how errors name it; its extension, if it has one, says what format it is
 */
public record Source(String name, Opener opener) {

  /** Opens the input at its start. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static Source of(Path file) {
    return new Source(file.toString(), () -> Files.newInputStream(file));
  }

  public static Source of(String name, byte[] bytes) {
    return new Source(name, () -> new ByteArrayInputStream(bytes));
  }

  public static Source of(String name, String text) {
    return of(name, text.getBytes(UTF_8));
  }

  public Place place() {
    return Place.whole(name);
  }

  /** The SHA-256 of its bytes. */
  public String fingerprint() {
    MessageDigest digest = Fingerprints.start();
    try (InputStream stream = new java.security.DigestInputStream(opener.open(), digest)) {
      stream.transferTo(OutputStream.nullOutputStream());
    } catch (IOException unreadable) {
      throw BadDocument.unreadable(place(), unreadable);
    }
    return Fingerprints.finish(digest);
  }

  /** Reads it as JSON or YAML: by its name, else by its first character. */
  public Node document() {
    byte[] bytes = head(Limits.DOCUMENT_BYTES + 1);
    if (bytes.length > Limits.DOCUMENT_BYTES) {
      throw Limits.exceeded(place(), Limits.DOCUMENT_BYTES, "bytes in a JSON or YAML document");
    }
    String text = Encodings.decode(bytes);
    boolean json =
        isNamed(".json") || (!isNamed(".yaml", ".yml") && text.stripLeading().startsWith("{"));
    return json ? Json.read(text, name, 1) : Yaml.read(text, name);
  }

  boolean isNamed(String... extensions) {
    return Arrays.stream(extensions).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
  }

  byte[] head(int most) {
    try (InputStream stream = opener.open()) {
      return stream.readNBytes(most);
    } catch (IOException unreadable) {
      throw BadDocument.unreadable(place(), unreadable);
    }
  }
}
