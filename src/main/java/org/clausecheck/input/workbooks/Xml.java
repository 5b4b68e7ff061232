package org.clausecheck.input.workbooks;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.IOUtils;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.jspecify.annotations.Nullable;

/**
 * Walks an XML part by the local names of its elements, so that the strict and the usual form of a
 * format read alike. Whatever is wrong with the XML is a damaged workbook.
 */
final class Xml implements AutoCloseable {
  private static final XMLInputFactory FACTORY = new InputFactoryImpl();
  private static final int DEEPEST = 100;

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
  }

  private final InputStream stream;
  private final Place place;
  private final XMLStreamReader reader;
  private int depth;

  Xml(InputStream stream, Place place) {
    this.stream = stream;
    this.place = place;
    try {
      this.reader = FACTORY.createXMLStreamReader(stream);
    } catch (XMLStreamException | RuntimeException broken) {
      throw damaged();
    }
  }

  /** How deep the element that has just begun lies; 0 before the first. */
  int depth() {
    return depth;
  }

  /** Goes to the next element anywhere inside the one at this depth; false at that one's end. */
  boolean next(int inside) {
    return next(inside, null);
  }

  /** As {@link #next(int)}, and hands over the text on the way. */
  boolean next(int inside, @Nullable Consumer<String> text) {
    try {
      while (depth >= inside && reader.hasNext()) {
        switch (reader.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            if (++depth > DEEPEST) {
              throw damaged();
            }
            return true;
          }
          case XMLStreamConstants.END_ELEMENT -> depth--;
          case XMLStreamConstants.CHARACTERS,
              XMLStreamConstants.CDATA,
              XMLStreamConstants.SPACE -> {
            if (text != null) {
              text.accept(reader.getText());
            }
          }
          default -> {}
        }
      }
      return false;
    } catch (XMLStreamException | RuntimeException broken) {
      throw damaged();
    }
  }

  /** Goes to the next element of this name anywhere inside the one at this depth. */
  boolean find(int inside, String name) {
    boolean more = next(inside);
    while (more && !name().equals(name)) {
      more = next(inside);
    }
    return more;
  }

  String name() {
    return reader.getLocalName();
  }

  /** The last attribute of this name in any namespace; empty if there is none. */
  String attribute(String name) {
    for (int i = reader.getAttributeCount() - 1; i >= 0; i--) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  int whole(String name, int otherwise) {
    String value = attribute(name);
    return value.isEmpty() ? otherwise : whole(value);
  }

  int whole(String digits) {
    try {
      int number = Integer.parseInt(digits.strip());
      if (number >= 0) {
        return number;
      }
      throw damaged();
    } catch (NumberFormatException broken) {
      throw damaged();
    }
  }

  /** Reads to this element's end. Of a text past the limit, only enough to show that is kept. */
  String text() {
    StringBuilder text = new StringBuilder();
    Consumer<String> keep =
        piece -> text.append(text.length() > Limits.VALUE_CHARACTERS ? "" : piece);
    int inside = depth;
    boolean more = true;
    while (more) {
      more = next(inside, keep);
    }
    return text.toString();
  }

  BadDocument damaged() {
    return Workbooks.damaged(place);
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(stream);
  }
}
