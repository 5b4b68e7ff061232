package org.clausecheck.input.workbooks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.clausecheck.input.cells.Worksheet;

/** What the sheets of an XLSX workbook share: texts and styles. */
final class XlsxBook {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final List<RichText> texts = new ArrayList<>();
  private final List<CellStyle> styles = new ArrayList<>();
  private boolean uncalculated;

  private record Link(String kind, String part) {}

  private XlsxBook() {}

  static List<Worksheet> sheets(String file, Archive archive) {
    if (archive.has("Index/Document.iwa") || archive.has("Index.zip")) {
      throw Workbooks.unsupported(archive.place(), "a Numbers document");
    }
    String main = part(links(archive, ""), "officeDocument").orElse("xl/workbook.xml");
    if (main.endsWith(".bin") || archive.has("xl/workbook.bin")) {
      throw Workbooks.unsupported(archive.place(), "a binary workbook (XLSB)");
    }
    XlsxBook book = new XlsxBook();
    Map<String, Link> links = links(archive, main);
    List<Worksheet> sheets = new ArrayList<>();
    try (Xml xml = archive.held(main)) {
      while (xml.next(0)) {
        if (xml.name().equals("sheet")) {
          Link link = links.get(xml.attribute("id"));
          if (link == null && !xml.attribute("id").isEmpty()) {
            throw xml.damaged();
          } else if (link != null && link.kind().equals("worksheet")) {
            archive.admitSheets(link.part());
            sheets.add(new XlsxSheet(file, xml.attribute("name"), archive, link.part(), book));
          }
        } else if (xml.name().equals("calcPr")) {
          book.uncalculated = xml.flag("fullCalcOnLoad");
        }
      }
    }
    if (sheets.isEmpty()) {
      throw Workbooks.damaged(archive.place());
    }
    part(links, "sharedStrings").filter(archive::has).map(archive::held).ifPresent(book::readTexts);
    part(links, "styles").filter(archive::has).map(archive::held).ifPresent(book::readStyles);
    return sheets;
  }

  private static Optional<String> part(Map<String, Link> links, String kind) {
    return links.values().stream()
        .filter(link -> link.kind().equals(kind))
        .map(Link::part)
        .findFirst();
  }

  /** The parts that one part refers to, by their ids. */
  private static Map<String, Link> links(Archive archive, String from) {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (archive.has(list)) {
      try (Xml xml = archive.held(list)) {
        while (xml.find(0, "Relationship")) {
          String type = xml.attribute("Type");
          String target = xml.attribute("Target");
          String part =
              FilenameUtils.normalize(
                  target.startsWith("/") ? target.substring(1) : folder + target, true);
          links.put(
              xml.attribute("Id"),
              new Link(type.substring(type.lastIndexOf('/') + 1), Objects.toString(part, "")));
        }
      }
    }
    return links;
  }

  private void readTexts(Xml xml) {
    try (xml) {
      while (xml.find(0, "si")) {
        texts.add(richText(xml));
      }
    }
  }

  private void readStyles(Xml xml) {
    Map<Integer, NumberFormat> formats = new HashMap<>();
    BitSet struck = new BitSet();
    try (xml) {
      while (xml.next(0)) {
        int list = xml.depth();
        String name = xml.name();
        while (name.equals("numFmts") && xml.find(list, "numFmt")) {
          formats.put(xml.whole("numFmtId", 0), new NumberFormat(xml.attribute("formatCode")));
        }
        for (int font = 0; name.equals("fonts") && xml.find(list, "font"); font++) {
          struck.set(font, xml.find(xml.depth(), "strike") && isOn(xml));
        }
        while (name.equals("cellXfs") && xml.find(list, "xf")) {
          styles.add(
              new CellStyle(
                  formats.computeIfAbsent(xml.whole("numFmtId", 0), NumberFormat::builtIn),
                  struck.get(xml.whole("fontId", 0))));
        }
      }
    }
  }

  private static boolean isOn(Xml xml) {
    return xml.attribute("val").isEmpty() || xml.flag("val");
  }

  /** Reads the text of the element that has just begun. */
  static RichText richText(Xml xml) {
    RichText text = RichText.NONE;
    boolean ownFont = false;
    boolean struck = false;
    boolean raised = false;
    for (int inside = xml.depth(); xml.next(inside); ) {
      switch (xml.name()) {
        case "rPr" -> ownFont = true;
        case "strike" -> struck = isOn(xml);
        case "vertAlign" -> raised = xml.attribute("val").equals("superscript");
        case "rPh" -> xml.text(); // A guide to pronunciation, which is no part of the text.
        case "t" -> {
          String piece = unescaped(xml.text());
          text = ownFont ? text.plus(piece, struck, raised) : text.plus(piece);
          ownFont = false;
          struck = false;
          raised = false;
        }
        default -> {}
      }
    }
    return text;
  }

  static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  Optional<RichText> text(int index) {
    return index < texts.size() ? Optional.of(texts.get(index)) : Optional.empty();
  }

  CellStyle style(int index) {
    return index < styles.size() ? styles.get(index) : CellStyle.PLAIN;
  }

  /**
   * Whether it was written by a program that saves 0 for each formula, to be worked out on opening.
   */
  boolean isUncalculated() {
    return uncalculated;
  }
}
