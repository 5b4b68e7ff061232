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
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts(zip).entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().replaceFirst(regex, replacement).getBytes(UTF_8));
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
