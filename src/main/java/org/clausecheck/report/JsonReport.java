package org.clausecheck.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Printer;
import org.clausecheck.formula.Variable;
import org.clausecheck.formula.Working;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Claim;
import org.clausecheck.result.InputError;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Note;
import org.clausecheck.result.Remedy;
import org.clausecheck.result.Result;
import org.clausecheck.result.Value;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Unit;
import org.jspecify.annotations.Nullable;

/** The result as JSON, in the form that docs/api.md describes. It is written as it goes. */
public final class JsonReport {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private final JsonGenerator json;

  private JsonReport(JsonGenerator json) {
    this.json = json;
  }

  /** One step of writing. */
  @FunctionalInterface
  private interface Writing<T> {
    void write(T item) throws IOException;
  }

  /** Writes the whole result, indented for a person or on one line for a program. */
  public static void write(Result result, OutputStream stream, boolean indented)
      throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(stream)) {
      if (indented) {
        json.setPrettyPrinter(
            new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      }
      new JsonReport(json).result(result);
      json.writeRaw('\n');
    }
  }

  private void result(Result result) throws IOException {
    json.writeStartObject();
    word("verdict", result.verdict());
    json.writeObjectFieldStart("summary");
    json.writeNumberField("members", result.members().size());
    for (Verdict verdict : Verdict.values()) {
      json.writeNumberField(Words.spelling(verdict), result.count(verdict));
    }
    json.writeNumberField("not_checked", result.notChecked());
    json.writeEndObject();
    json.writeStringField("version", result.version());
    json.writeObjectFieldStart("annex");
    json.writeStringField("id", result.annex().id());
    json.writeStringField("title", result.annex().title());
    json.writeStringField("edition", result.annex().edition());
    json.writeEndObject();
    json.writeStringField("fingerprint", result.rulesFingerprint());
    json.writeStringField("input_fingerprint", result.inputFingerprint());
    json.writeBooleanField("strict", result.strict());
    texts("overrides", result.overrides());
    texts("project", result.project());
    array("notices", result.notices(), json::writeString);
    array("members", result.members(), this::member);
    json.writeEndObject();
  }

  private void member(MemberResult member) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", member.id());
    text("type", member.type());
    word("verdict", member.verdict());
    governing(member.governing());
    json.writeNumberField("not_checked", member.notChecked());
    array("errors", member.errors(), this::error);
    array("checks", member.checks(), this::check);
    array("notes", member.notes(), this::note);
    texts("defaults", member.defaults());
    array("assumed", member.assumed(), json::writeString);
    if (!member.overview().values().isEmpty()) {
      values(member.overview().values());
    }
    array("claims", member.claims(), this::claim);
    if (member.remedies().isPresent()) {
      json.writeArrayFieldStart("remedies");
      for (Remedy remedy : member.remedies().get()) {
        remedy(remedy);
      }
      json.writeEndArray();
    }
    array("cases", member.cases(), this::loadCase);
    json.writeEndObject();
  }

  private void governing(@Nullable CheckResult check) throws IOException {
    if (check == null) {
      json.writeNullField("governing");
      return;
    }
    json.writeObjectFieldStart("governing");
    json.writeStringField("check", check.check().id());
    citation(check.citation());
    json.writeStringField("case", check.loadCase());
    number("utilisation", check.utilisation().orElse(Double.NaN));
    json.writeEndObject();
  }

  private void error(InputError error) throws IOException {
    json.writeStartObject();
    json.writeStringField("field", error.field());
    json.writeStringField("message", error.message());
    text("case", error.loadCase());
    text("place", error.place());
    json.writeEndObject();
  }

  private void check(CheckResult check) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", check.check().id());
    json.writeStringField("title", check.check().title());
    citation(check.citation());
    word("kind", check.check().kind());
    json.writeBooleanField("required", check.check().required());
    word("status", check.status());
    number("utilisation", check.utilisation().orElse(Double.NaN));
    json.writeStringField("case", check.loadCase());
    CheckResult.Comparison sides = check.comparison();
    if (sides != null) {
      number("demand", sides.demand() / sides.unit().size());
      number("capacity", sides.capacity() / sides.unit().size());
      json.writeStringField("unit", sides.unit().label());
    }
    text("reason", check.reason());
    array("needs", check.needs(), json::writeString);
    working(check.working());
    origin(check.origin());
    json.writeEndObject();
  }

  private void claim(Claim claim) throws IOException {
    Unit unit = claim.symbol().unit();
    json.writeStartObject();
    json.writeStringField("symbol", claim.symbol().name());
    json.writeStringField("case", claim.loadCase());
    number("claimed", claim.claimed() / unit.size());
    number("computed", claim.computed() / unit.size());
    json.writeStringField("unit", unit.label());
    word("status", claim.status());
    number("difference", claim.difference());
    if (claim.unsafe().isPresent()) {
      json.writeBooleanField("unsafe", claim.unsafe().get());
    }
    json.writeEndObject();
  }

  private void remedy(Remedy remedy) throws IOException {
    Symbol symbol = remedy.symbol();
    json.writeStartObject();
    json.writeStringField("symbol", symbol.name());
    if (symbol.sort() == Variable.Sort.WORD) {
      json.writeStringField("value", symbol.show(remedy.value()));
    } else {
      number("value", remedy.value() / symbol.unit().size());
    }
    json.writeStringField("unit", symbol.unit().label());
    json.writeStringField("text", remedy.text());
    word("verdict", remedy.verdict());
    json.writeEndObject();
  }

  private void note(Note note) throws IOException {
    json.writeStartObject();
    citation(note.citation());
    json.writeStringField("text", note.text());
    text("case", note.loadCase());
    json.writeEndObject();
  }

  private void loadCase(CaseResult loadCase) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", loadCase.id());
    values(loadCase.values());
    array("checks", loadCase.checks(), this::check);
    json.writeEndObject();
  }

  private void values(Map<String, Value> values) throws IOException {
    json.writeObjectFieldStart("values");
    for (Value value : values.values()) {
      value(value);
    }
    json.writeEndObject();
  }

  private void value(Value value) throws IOException {
    Symbol symbol = value.symbol();
    double size = symbol.unit().size();
    json.writeObjectFieldStart(symbol.name());
    switch (symbol.sort()) {
      case NUMBER -> number("value", value.value() / size);
      case FLAG -> json.writeBooleanField("value", value.value() == 1);
      case WORD -> json.writeStringField("value", value.show());
      case LIST -> array("value", value.items(), item -> number(item / size));
    }
    json.writeStringField("unit", symbol.unit().label());
    json.writeStringField("meaning", symbol.meaning().text());
    json.writeStringField("basis", value.basis());
    text("entered", value.entered());
    Definition definition = value.definition();
    if (definition != null) {
      citation(definition.citation());
      origin(definition.origin());
    }
    working(value.working());
    json.writeEndObject();
  }

  private void working(@Nullable Working working) throws IOException {
    if (working != null) {
      json.writeStringField("formula", Printer.text(working.formula()));
      json.writeStringField("substituted", Printer.text(working.substituted()));
      array("branches", working.branches(), json::writeString);
    }
  }

  private void origin(@Nullable Origin origin) throws IOException {
    if (origin != null) {
      json.writeStringField("annex", origin.annex());
      json.writeStringField("source", origin.source());
      word("provenance", origin.provenance());
      text("note", origin.note());
    }
  }

  private void citation(Citation citation) throws IOException {
    text("standard", citation.standard());
    text("clause", citation.clause());
  }

  private void word(String name, Enum<?> constant) throws IOException {
    json.writeStringField(name, Words.spelling(constant));
  }

  private void text(String name, String text) throws IOException {
    if (!text.isEmpty()) {
      json.writeStringField(name, text);
    }
  }

  private void number(String name, double number) throws IOException {
    json.writeFieldName(name);
    number(number);
  }

  private void number(double number) throws IOException {
    json.writeNumber(Double.isFinite(number) ? Display.number(number) : null);
  }

  private void texts(String name, Map<String, String> texts) throws IOException {
    if (!texts.isEmpty()) {
      json.writeObjectFieldStart(name);
      for (Map.Entry<String, String> entry : texts.entrySet()) {
        json.writeStringField(entry.getKey(), entry.getValue());
      }
      json.writeEndObject();
    }
  }

  private <T> void array(String name, List<T> items, Writing<T> writing) throws IOException {
    if (!items.isEmpty()) {
      json.writeArrayFieldStart(name);
      for (T item : items) {
        writing.write(item);
      }
      json.writeEndArray();
    }
  }
}
