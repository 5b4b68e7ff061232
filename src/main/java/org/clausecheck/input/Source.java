package org.clausecheck.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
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

  /** The first cell of a template's sheet of help, which holds no members. */
  public static final String HELP_SHEET_HEADING = "Field";

  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?m)\\A\\s*+(?:[{\\[]|//|/\\*|\\z)|^\\s*+[\"']?(?:annex|scope|members|tables|columns|parameters|project|format)[\"']?\\s*+:(?:\\s|$)");

  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*+(?:<\\?xml|<!doctype|<html|<table|%PDF-)");

  /** What sort of input it is. */
  public enum Kind {
    DOCUMENT,
    CSV,
    WORKBOOK
  }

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

  /** The SHA-256 of the sources' bytes, one after another. */
  public static String fingerprint(List<Source> sources) {
    MessageDigest digest = Fingerprints.start();
    for (Source source : sources) {
      try (InputStream stream = new DigestInputStream(source.opener.open(), digest)) {
        stream.transferTo(OutputStream.nullOutputStream());
      } catch (IOException unreadable) {
        throw BadDocument.unreadable(source.place(), unreadable);
      }
    }
    return Fingerprints.finish(digest);
  }

  /** Told from its first bytes and its name. */
  public Kind kind() {
    byte[] head = head(1 << 12);
    String start = new String(head, 0, Math.min(head.length, 4), StandardCharsets.ISO_8859_1);
    if (start.equals("\u00d0\u00cf\u0011\u00e0") || start.equals("PK\3\4")) {
      return Kind.WORKBOOK;
    } else if (MARKUP.matcher(Encodings.decode(head)).lookingAt()) {
      throw new BadDocument(
          BadDocument.Cause.UNREADABLE,
          place(),
          "is XML, a web page or a PDF; open it in a spreadsheet, and save it as a plain XLSX workbook");
    } else if (isNamed(".csv", ".tsv")) {
      return Kind.CSV;
    }
    return isNamed(".json", ".yaml", ".yml")
            || (head.length > 0 && head[0] == '{')
            || DOCUMENT.matcher(Encodings.decode(head(1 << 16))).find()
        ? Kind.DOCUMENT
        : Kind.CSV;
  }

  /** Reads it as JSON or YAML: by its name, else by its first character. */
  public Node document() {
    byte[] bytes = head(Limits.DOCUMENT_BYTES + 1);
    if (bytes.length > Limits.DOCUMENT_BYTES) {
      throw Limits.exceeded(place(), Limits.DOCUMENT_BYTES, "bytes in a JSON or YAML document");
    }
    String text = Encodings.decode(bytes);
    return isJson() ? Json.read(text, name, 1) : Yaml.read(text, name);
  }

  /** Whether a document is JSON, and not YAML. */
  public boolean isJson() {
    return isNamed(".json")
        || (!isNamed(".yaml", ".yml")
            && Encodings.decode(head(1 << 16)).stripLeading().startsWith("{"));
  }

  /** What its bytes show of its encoding. */
  public Encodings.Detected encoding() {
    try (InputStream stream = opener.open()) {
      return Encodings.detect(stream);
    } catch (IOException unreadable) {
      throw BadDocument.unreadable(place(), unreadable);
    }
  }

  /**
   * This text as UTF-8, read from a code page. A workbook, and a text that shows its encoding, stay
   * as they are.
   */
  public Source from(Charset codePage) {
    return kind() == Kind.WORKBOOK || encoding().certain()
        ? this
        : new Source(
            name,
            () ->
                ReaderInputStream.builder()
                    .setReader(new InputStreamReader(opener.open(), codePage))
                    .setCharset(UTF_8)
                    .get());
  }

  boolean isNamed(String... extensions) {
    return Arrays.stream(extensions).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
  }

  public byte[] head(int most) {
    try (InputStream stream = opener.open()) {
      return stream.readNBytes(most);
    } catch (IOException unreadable) {
      throw BadDocument.unreadable(place(), unreadable);
    }
  }
}
