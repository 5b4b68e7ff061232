package org.clausecheck.review;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Words;
import org.clausecheck.input.Source;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.result.Changes;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Verdict;

/**
 * An earlier result, from its JSON or NDJSON at any detail. It is streamed, since it may be large.
 */
public final class PreviousResult {
  private final Source source;
  private final Map<String, Earlier> members = new LinkedHashMap<>();
  private final List<String> scope = new ArrayList<>();
  private String annex = "";
  private boolean whole;

  private record Earlier(Verdict verdict, String fingerprint) {}

  public PreviousResult(Source source) {
    this.source = source;
    try (InputStream stream = source.opener().open();
        JsonParser json = new JsonFactory().createParser(stream)) {
      while (json.nextToken() == JsonToken.START_OBJECT) {
        read(json);
      }
    } catch (JsonProcessingException broken) {
      whole = false;
    } catch (IOException unreadable) {
      throw BadDocument.unreadable(source.place(), unreadable);
    }
    if (!whole || members.isEmpty()) {
      throw new BadDocument(
          source.place(), "is not a whole result; an earlier run writes one with -o RESULT.json");
    }
  }

  /** Reads a result or a member. */
  private void read(JsonParser json) throws IOException {
    Map<String, String> texts = new HashMap<>();
    List<String> clauses = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_ARRAY && key.equals("members")) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          read(json);
        }
      } else if (value == JsonToken.START_ARRAY && key.equals("scope")) {
        while (json.nextToken() == JsonToken.VALUE_STRING) {
          clauses.add(json.getText());
        }
      } else if (value == JsonToken.START_OBJECT && key.equals("annex")) {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          annex = json.currentName().equals("id") ? json.nextTextValue() : skipped(json);
        }
      } else {
        texts.put(key, json.getValueAsString(""));
        json.skipChildren();
      }
    }
    if (texts.containsKey("summary")) {
      whole = true;
      scope.addAll(clauses);
    } else if (texts.containsKey("id")) {
      if (members.size() >= Limits.MEMBERS) {
        throw Limits.exceeded(source.place(), Limits.MEMBERS, "members");
      }
      members.put(
          texts.get("id"),
          new Earlier(
              Words.constant(Verdict.class, texts.getOrDefault("verdict", ""), source.place()),
              texts.getOrDefault("input_fingerprint", "")));
    }
  }

  private String skipped(JsonParser json) throws IOException {
    json.nextToken();
    json.skipChildren();
    return annex;
  }

  public Changes changes(List<MemberResult> now) {
    Function<BiPredicate<Earlier, MemberResult>, List<String>> kept =
        test ->
            now.stream()
                .filter(
                    one -> members.containsKey(one.id()) && test.test(members.get(one.id()), one))
                .map(MemberResult::id)
                .toList();
    Set<String> ids = now.stream().map(MemberResult::id).collect(Collectors.toSet());
    return new Changes(
        now.stream().filter(this::isNew).map(MemberResult::id).toList(),
        kept.apply(
            (before, one) -> before.verdict() != Verdict.PASS && one.verdict() == Verdict.PASS),
        kept.apply((before, one) -> one.verdict() != Verdict.PASS && !isNew(one)),
        now.stream().map(MemberResult::id).filter(id -> !members.containsKey(id)).toList(),
        members.keySet().stream().filter(id -> !ids.contains(id)).toList(),
        kept.apply(
            (before, one) ->
                !before.fingerprint().isEmpty()
                    && !before.fingerprint().equals(one.brief().fingerprint())));
  }

  private boolean isNew(MemberResult member) {
    Earlier earlier = members.get(member.id());
    Verdict before = earlier == null ? Verdict.PASS : earlier.verdict();
    return member.verdict() != Verdict.PASS
        && (before == Verdict.PASS || (member.verdict() == Verdict.FAIL && before != Verdict.FAIL));
  }

  /** A member can seem mended only because less was asked of it. */
  public List<String> notices(String annexNow, List<String> scopeNow) {
    return annexNow.equals(annex) && scopeNow.equals(scope)
        ? List.of()
        : List.of(
            "%s was made under annex %s%s, so the changes do not come from the design alone."
                .formatted(
                    source.place(),
                    annex,
                    scope.isEmpty() ? " with all clauses" : Phrases.within(scope)));
  }
}
