package org.clausecheck.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.clausecheck.document.Words;
import org.clausecheck.result.Comment;
import org.clausecheck.result.Result;
import org.clausecheck.result.Totals;
import org.clausecheck.result.Verdict;

/** The result as JSON, in the form that docs/api.md describes. It is written as it goes. */
public final class JsonReport {
  private JsonReport() {}

  /** Writes the whole result, indented for a person or on one line for a program. */
  public static void write(Result result, OutputStream stream, boolean indented)
      throws IOException {
    try (JsonGenerator json = JsonFields.open(stream)) {
      if (indented) {
        json.setPrettyPrinter(
            new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      }
      json.writeStartObject();
      heading(json, result, result.totals());
      new JsonFields(json).array("members", result.members(), new MemberJson(json)::write);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Every field of a result but its members. */
  public static void heading(JsonGenerator json, Result result, Totals totals) throws IOException {
    JsonFields fields = new JsonFields(json);
    fields.word("verdict", totals.verdict());
    fields.array("scope", result.scope(), json::writeString);
    json.writeObjectFieldStart("summary");
    json.writeNumberField("members", totals.members());
    for (Verdict verdict : Verdict.values()) {
      json.writeNumberField(Words.spelling(verdict), totals.count(verdict));
    }
    json.writeNumberField("not_checked", totals.notChecked());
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
    fields.texts("overrides", result.overrides());
    fields.texts("project", result.project());
    fields.array("notices", result.notices(), json::writeString);
    if (result.casework().changes().isPresent()) {
      json.writeObjectFieldStart("changes");
      for (Map.Entry<String, List<String>> list :
          result.casework().changes().get().byName().entrySet()) {
        json.writeFieldName(list.getKey());
        json.writeArray(list.getValue().toArray(String[]::new), 0, list.getValue().size());
      }
      json.writeEndObject();
    }
    fields.array(
        "comments",
        result.casework().comments(),
        comment -> {
          json.writeStartObject();
          for (Comment.Column column : Comment.Column.values()) {
            fields.text(Words.spelling(column), comment.cell(column));
          }
          fields.word("standing", comment.standing());
          fields.text("remark", comment.remark());
          json.writeEndObject();
        });
  }
}
