package org.clausecheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import org.clausecheck.report.json.JsonFields;
import org.clausecheck.report.json.JsonReport;
import org.clausecheck.report.json.MemberJson;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Totals;

/**
 * One line for each member, then a last one with the rest of the result. Only that line has a
 * summary.
 */
public final class NdjsonReport implements Flushable {
  private final JsonGenerator json;
  private final MemberJson members;
  private final Totals totals = new Totals();

  public NdjsonReport(OutputStream stream) throws IOException {
    this.json = JsonFields.open(stream);
    this.members = new MemberJson(json);
  }

  public void add(MemberResult member) throws IOException {
    totals.add(member);
    members.write(member);
    json.writeRaw('\n');
  }

  /**
   * Writes any members that the result holds, then the last line. Gives the counts of all lines.
   */
  public Totals finish(Result result) throws IOException {
    for (MemberResult member : result.members()) {
      add(member);
    }
    json.writeStartObject();
    JsonReport.heading(json, result, totals);
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
    return totals;
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }
}
