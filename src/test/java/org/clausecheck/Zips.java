package org.clausecheck;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Looks inside workbooks, and edits them. */
public final class Zips {
  private Zips() {}

  public static String text(byte[] zip, String name) {
    return parts(zip).get(name);
  }

  /** The workbook with the first match in each of its sheets replaced. */
  public static byte[] replace(byte[] zip, String regex, String replacement) {
    Map<String, String> parts = parts(zip);
    parts.replaceAll((name, text) -> text.replaceFirst(regex, replacement));
    return of(parts);
  }

  public static byte[] of(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static Map<String, String> parts(byte[] zip) {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipFile file = ZipFile.builder().setByteArray(zip).get()) {
      for (ZipArchiveEntry entry : Collections.list(file.getEntries())) {
        parts.put(entry.getName(), new String(file.getInputStream(entry).readAllBytes(), UTF_8));
      }
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
    return parts;
  }
}
