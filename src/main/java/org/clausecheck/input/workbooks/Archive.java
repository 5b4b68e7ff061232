package org.clausecheck.input.workbooks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;

/** The packed parts of a workbook. No part unpacks to more than the size that is stated for it. */
final class Archive {
  private final Place place;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private long streamed;
  private long held;

  Archive(Place place, byte[] packed) {
    this.place = place;
    try {
      this.zip = ZipFile.builder().setByteArray(packed).get();
    } catch (IOException | RuntimeException broken) {
      throw Workbooks.damaged(place);
    }
    Collections.list(zip.getEntries())
        .forEach(
            entry -> parts.put(entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry));
  }

  Place place() {
    return place;
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** Counts a part that holds sheets towards their limit. */
  void admitSheets(String part) {
    streamed += entry(part).getSize();
    if (streamed > Limits.UNPACKED_SHEET_BYTES) {
      throw Limits.exceeded(place, Limits.UNPACKED_SHEET_BYTES, "bytes of unpacked sheets");
    }
  }

  /** Opens a part whose content stays in memory. */
  Xml held(String part) {
    held += entry(part).getSize();
    if (held > Limits.UNPACKED_OTHER_BYTES) {
      throw Limits.exceeded(
          place, Limits.UNPACKED_OTHER_BYTES, "bytes of unpacked texts and styles");
    }
    return xml(part, place);
  }

  Xml xml(String part, Place blamed) {
    return new Xml(open(part), blamed);
  }

  /** False only if a part surely lacks a word. This is several times quicker than parsing it. */
  boolean mayMention(String part, String word) {
    try (InputStream stream = open(part)) {
      String end = "";
      for (byte[] block = stream.readNBytes(1 << 16);
          block.length > 0;
          block = stream.readNBytes(1 << 16)) {
        String text = end + new String(block, StandardCharsets.ISO_8859_1);
        // Zero bytes mean UTF-16, in which the word is spelt otherwise.
        if (text.contains(word) || text.indexOf(0) >= 0) {
          return true;
        }
        end = text.substring(Math.max(0, text.length() - word.length()));
      }
      return false;
    } catch (IOException broken) {
      throw Workbooks.damaged(place);
    }
  }

  private InputStream open(String part) {
    ZipArchiveEntry entry = entry(part);
    try {
      return BoundedInputStream.builder()
          .setInputStream(zip.getInputStream(entry))
          .setMaxCount(entry.getSize())
          .get();
    } catch (IOException | RuntimeException broken) {
      throw Workbooks.damaged(place);
    }
  }

  private ZipArchiveEntry entry(String part) {
    ZipArchiveEntry entry = parts.get(part);
    if (entry == null || entry.getSize() < 0 || entry.getSize() > Long.MAX_VALUE / 2) {
      throw Workbooks.damaged(place);
    }
    return entry;
  }
}
