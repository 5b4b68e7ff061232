package org.clausecheck.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.clausecheck.document.Words;
import org.clausecheck.report.view.Phrases;

/**
 * Writes the fields of a result. An empty text or list is left out; a number that is not finite is
 * null.
 */
public record JsonFields(JsonGenerator json) {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  /** One step of writing. */
  @FunctionalInterface
  interface Writing<T> {
    void write(T item) throws IOException;
  }

  /** Closing it leaves the stream open, and does not make a result that broke off look whole. */
  public static JsonGenerator open(OutputStream stream) throws IOException {
    return FACTORY.createGenerator(stream).setRootValueSeparator(null);
  }

  void word(String name, Enum<?> constant) throws IOException {
    json.writeStringField(name, Words.spelling(constant));
  }

  void text(String name, String text) throws IOException {
    if (!text.isEmpty()) {
      json.writeStringField(name, text);
    }
  }

  void number(String name, double number) throws IOException {
    json.writeFieldName(name);
    number(number);
  }

  void number(double number) throws IOException {
    json.writeNumber(Double.isFinite(number) ? Phrases.number(number) : null);
  }

  void texts(String name, Map<String, String> texts) throws IOException {
    if (!texts.isEmpty()) {
      json.writeObjectFieldStart(name);
      for (Map.Entry<String, String> entry : texts.entrySet()) {
        json.writeStringField(entry.getKey(), entry.getValue());
      }
      json.writeEndObject();
    }
  }

  <T> void array(String name, List<T> items, Writing<T> writing) throws IOException {
    if (!items.isEmpty()) {
      json.writeArrayFieldStart(name);
      for (T item : items) {
        writing.write(item);
      }
      json.writeEndArray();
    }
  }
}
