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
import java.util.stream.Stream;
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

  /** The wanting checks are those that failed, or that left the member incomplete. */
  private record Earlier(Verdict verdict, String fingerprint, List<String> wanting) {}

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
    List<String> wanting = new ArrayList<>();
    String governing = "";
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
      } else if (value == JsonToken.START_ARRAY && key.matches("checks|failed|gaps")) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          Map<String, String> entry = texts(json);
          wanting.add(
              "fail".equals(entry.get("status"))
                  ? entry.getOrDefault("id", "")
                  : entry.getOrDefault("check", ""));
        }
      } else if (value == JsonToken.START_OBJECT && key.equals("governing")) {
        governing = texts(json).getOrDefault("check", "");
      } else if (value == JsonToken.START_OBJECT && key.equals("annex")) {
        annex = texts(json).getOrDefault("id", "");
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
      Verdict verdict =
          Words.constant(Verdict.class, texts.getOrDefault("verdict", ""), source.place());
      if (verdict == Verdict.FAIL) {
        wanting.add(governing);
      }
      wanting.removeIf(String::isEmpty);
      members.put(
          texts.get("id"),
          new Earlier(verdict, texts.getOrDefault("input_fingerprint", ""), List.copyOf(wanting)));
    }
  }

  /** The plain values of an object. */
  private static Map<String, String> texts(JsonParser json) throws IOException {
    Map<String, String> texts = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      json.nextToken();
      texts.put(key, json.getValueAsString(""));
      json.skipChildren();
    }
    return texts;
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
        kept.apply((before, one) -> passesAnew(before, one) && isRechecked(before, one)),
        Stream.concat(
                kept
                    .apply((before, one) -> passesAnew(before, one) && !isRechecked(before, one))
                    .stream(),
                members.entrySet().stream()
                    .filter(
                        before ->
                            before.getValue().verdict() != Verdict.PASS
                                && !ids.contains(before.getKey()))
                    .map(Map.Entry::getKey))
            .toList(),
        kept.apply((before, one) -> one.verdict() != Verdict.PASS && !isNew(one)),
        now.stream().map(MemberResult::id).filter(id -> !members.containsKey(id)).toList(),
        members.keySet().stream().filter(id -> !ids.contains(id)).toList(),
        kept.apply(
            (before, one) ->
                !before.fingerprint().isEmpty()
                    && !before.fingerprint().equals(one.brief().fingerprint())));
  }

  private static boolean passesAnew(Earlier before, MemberResult now) {
    return before.verdict() != Verdict.PASS && now.verdict() == Verdict.PASS;
  }

  private boolean isRechecked(Earlier before, MemberResult now) {
    return (before.verdict() == Verdict.FAIL || now.scope().isEmpty() || now.scope().equals(scope))
        && before.wanting().stream().allMatch(check -> Recheck.covers(now, check));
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
