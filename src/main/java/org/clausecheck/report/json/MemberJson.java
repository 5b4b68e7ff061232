package org.clausecheck.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.clausecheck.formula.Printer;
import org.clausecheck.formula.Variable;
import org.clausecheck.formula.Working;
import org.clausecheck.report.view.MemberView;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Claim;
import org.clausecheck.result.Footing;
import org.clausecheck.result.Gap;
import org.clausecheck.result.InputError;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Note;
import org.clausecheck.result.Remedy;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Unit;
import org.jspecify.annotations.Nullable;

/** Writes one member's result as a JSON object. */
public final class MemberJson {
  private final JsonGenerator json;
  private final JsonFields fields;

  public MemberJson(JsonGenerator json) {
    this.json = json;
    this.fields = new JsonFields(json);
  }

  public void write(MemberResult member) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", member.id());
    fields.text("type", member.type());
    fields.word("verdict", member.verdict());
    fields.array("scope", member.scope(), json::writeString);
    fields.array("gaps", member.gaps(), this::gap);
    governing(member.governing());
    json.writeStringField("headline", new MemberView(member).headline());
    fields.text("input_fingerprint", member.brief().fingerprint());
    json.writeNumberField("not_checked", member.notChecked());
    fields.array(
        "failed", member.checks().isEmpty() ? member.brief().failed() : List.of(), this::check);
    fields.array("errors", member.errors(), this::error);
    fields.array("checks", member.checks(), this::check);
    fields.array("notes", member.notes(), this::note);
    fields.texts("defaults", member.defaults());
    fields.array("assumed", member.assumed(), json::writeString);
    fields.array(
        "unconfirmed",
        member.brief().unconfirmed(),
        rule -> {
          json.writeStartObject();
          json.writeStringField("rule", rule.source());
          fields.word("provenance", rule.provenance());
          json.writeEndObject();
        });
    if (!member.overview().values().isEmpty()) {
      values(member.overview().values());
    }
    fields.array("claims", member.claims(), this::claim);
    if (member.remedies().isPresent()) {
      json.writeArrayFieldStart("remedies");
      for (Remedy remedy : member.remedies().get()) {
        remedy(remedy);
      }
      json.writeEndArray();
    }
    fields.array("cases", member.cases(), this::loadCase);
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
    fields.number("utilisation", check.utilisation().orElse(Double.NaN));
    json.writeEndObject();
  }

  private void gap(Gap gap) throws IOException {
    Check check = gap.check();
    json.writeStartObject();
    fields.text("action", gap.action());
    fields.text("check", check == null ? "" : check.id());
    fields.array("needs", gap.needs(), json::writeString);
    fields.text("reason", gap.reason());
    json.writeStringField("case", gap.loadCase());
    json.writeEndObject();
  }

  private void error(InputError error) throws IOException {
    json.writeStartObject();
    json.writeStringField("field", error.field());
    json.writeStringField("message", error.message());
    fields.text("case", error.loadCase());
    fields.text("place", error.place());
    json.writeEndObject();
  }

  private void check(CheckResult check) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", check.check().id());
    json.writeStringField("title", check.check().title());
    citation(check.citation());
    fields.word("kind", check.check().kind());
    json.writeBooleanField("required", check.check().required());
    fields.word("status", check.status());
    if (check.footing() != Footing.PLAIN) {
      fields.word("footing", check.footing());
    }
    fields.number("utilisation", check.utilisation().orElse(Double.NaN));
    json.writeStringField("case", check.loadCase());
    CheckResult.Comparison sides = check.comparison();
    if (sides != null) {
      fields.number("demand", sides.demand() / sides.unit().size());
      fields.number("capacity", sides.capacity() / sides.unit().size());
      json.writeStringField("unit", sides.unit().label());
    }
    fields.text("reason", check.reason());
    fields.array("needs", check.needs(), json::writeString);
    working(check.working());
    origin(check.origin());
    json.writeEndObject();
  }

  private void claim(Claim claim) throws IOException {
    Unit unit = claim.symbol().unit();
    json.writeStartObject();
    json.writeStringField("symbol", claim.symbol().name());
    json.writeStringField("case", claim.loadCase());
    fields.number("claimed", claim.claimed() / unit.size());
    fields.number("computed", claim.computed() / unit.size());
    json.writeStringField("unit", unit.label());
    fields.word("status", claim.status());
    fields.number("difference", claim.difference());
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
      fields.number("value", remedy.value() / symbol.unit().size());
    }
    json.writeStringField("unit", symbol.unit().label());
    json.writeStringField("text", remedy.text());
    fields.word("verdict", remedy.verdict());
    json.writeEndObject();
  }

  private void note(Note note) throws IOException {
    json.writeStartObject();
    citation(note.citation());
    json.writeStringField("text", note.text());
    fields.text("case", note.loadCase());
    json.writeEndObject();
  }

  private void loadCase(CaseResult loadCase) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", loadCase.id());
    values(loadCase.values());
    fields.array("checks", loadCase.checks(), this::check);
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
      case NUMBER -> fields.number("value", value.value() / size);
      case FLAG -> json.writeBooleanField("value", value.value() == 1);
      case WORD -> json.writeStringField("value", value.show());
      case LIST -> fields.array("value", value.items(), item -> fields.number(item / size));
    }
    json.writeStringField("unit", symbol.unit().label());
    json.writeStringField("meaning", symbol.meaning().text());
    json.writeStringField("basis", value.basis());
    fields.text("entered", value.entered());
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
      fields.array("branches", working.branches(), json::writeString);
    }
  }

  private void origin(@Nullable Origin origin) throws IOException {
    if (origin != null) {
      fields.text("annex", origin.annex());
      json.writeStringField("source", origin.source());
      fields.word("provenance", origin.provenance());
      fields.text("note", origin.note());
    }
  }

  private void citation(Citation citation) throws IOException {
    fields.text("standard", citation.standard());
    fields.text("clause", citation.clause());
  }
}
