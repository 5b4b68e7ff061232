package org.clausecheck.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.input.Source;
import org.clausecheck.member.Exported;
import org.clausecheck.report.sheets.Csv;
import org.clausecheck.report.sheets.Xlsx;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;

/**
 * A schedule to fill in, with a row for each member of an export. A workbook has a sheet for each
 * member type.
 */
public final class ScheduleTemplate {
  private final List<Exported> members;

  public ScheduleTemplate(List<Exported> members) {
    this.members = members;
  }

  public void write(Format format, OutputStream stream) throws IOException {
    switch (format) {
      case CSV -> Csv.write(headings(fields(members)), rows(members), stream);
      case XLSX -> {
        Xlsx workbook = new Xlsx(stream);
        Map<MemberType, List<Exported>> byType =
            members.stream()
                .collect(
                    Collectors.groupingBy(Exported::type, LinkedHashMap::new, Collectors.toList()));
        for (List<Exported> some : byType.values()) {
          workbook.sheet(
              some.get(0).type().name(),
              headings(fields(some)),
              rows(some),
              Template.choices(fields(some)));
        }
        workbook
            .sheet(
                "Fields",
                List.of(Source.HELP_SHEET_HEADING, "Meaning", "Values", "Default", "Type"),
                byType.keySet().stream()
                    .flatMap(
                        type ->
                            type.scheduled().stream()
                                .map(
                                    field ->
                                        Stream.concat(
                                                Template.help(field).stream(),
                                                Stream.of(type.name()))
                                            .toList())))
            .finish();
      }
      default -> throw new BadDocument(Place.whole("format"), "a template is csv or xlsx");
    }
  }

  /** The usual fields of these members' types, and any other that the export gives. */
  private static Collection<Field> fields(List<Exported> members) {
    Map<String, Field> fields = new LinkedHashMap<>();
    members.stream()
        .map(Exported::type)
        .distinct()
        .forEach(
            type ->
                (type.scheduled().isEmpty()
                        ? type.offered().stream()
                            .filter(
                                field ->
                                    field.required()
                                        && !field.isAction()
                                        && field.group().isEmpty())
                            .toList()
                        : type.scheduled())
                    .forEach(field -> fields.putIfAbsent(field.key(), field)));
    members.forEach(
        member ->
            new TreeSet<>(member.sizes().keySet())
                .forEach(
                    key ->
                        fields.putIfAbsent(key, requireNonNull(member.type().fields().get(key)))));
    return fields.values();
  }

  private static List<String> headings(Collection<Field> fields) {
    return Stream.concat(Stream.of("id", "type", "section"), fields.stream().map(Template::heading))
        .toList();
  }

  private static Stream<List<Object>> rows(List<Exported> members) {
    Collection<Field> fields = fields(members);
    return members.stream()
        .map(
            member ->
                Stream.<Object>concat(
                        Stream.of(member.id(), member.type().name(), member.section()),
                        fields.stream()
                            .map(
                                field ->
                                    Objects.<Object>requireNonNullElse(
                                        member.sizes().get(field.key()), "")))
                    .toList());
  }
}
