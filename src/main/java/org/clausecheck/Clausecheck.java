package org.clausecheck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.engine.Library;
import org.clausecheck.engine.Options;
import org.clausecheck.engine.Verifier;
import org.clausecheck.input.Members;
import org.clausecheck.input.Source;
import org.clausecheck.input.sheets.ExportedMembers;
import org.clausecheck.input.values.Defaults;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.report.ScheduleTemplate;
import org.clausecheck.result.AnnexComparison;
import org.clausecheck.result.Casework;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Sweep;
import org.clausecheck.review.CommentSheet;
import org.clausecheck.review.PreviousResult;
import org.clausecheck.run.Inputs;
import org.clausecheck.run.JobFiles;
import org.clausecheck.run.MemberRuns;
import org.clausecheck.studies.ChangeCauses;
import org.clausecheck.studies.Sweeper;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;

/**
 * The way in for a Java program. Load it once and share it: it is safe for many threads.
 *
 * <pre>{@code
 * Result result = Clausecheck.load().verify(Source.of(Path.of("beam.yaml")), Request.USUAL);
 * }</pre>
 */
public final class Clausecheck {
  private final Library library;
  private final String version = Shipped.version();

  private Clausecheck(Library library) {
    this.library = library;
  }

  /** With the rules and tables that the jar holds. */
  public static Clausecheck load() {
    return new Clausecheck(Library.shipped());
  }

  /**
   * Also with the rule files and clause tables in a folder. They are compiled now, and run as code.
   */
  public static Clausecheck loadWithRules(Path folder) {
    return new Clausecheck(Library.shippedWith(folder));
  }

  /**
   * A copy that also has the annex and force layout files in a folder. One with a shipped id
   * replaces that annex.
   */
  public Clausecheck withTables(Path folder) {
    return withAnnexes(tableFiles(folder));
  }

  /** A copy that also has these annex files. */
  public Clausecheck withAnnexes(List<SourceFile> files) {
    return new Clausecheck(library.withAnnexes(files));
  }

  static List<SourceFile> tableFiles(Path folder) {
    return SourceFile.below(folder, ".yaml", ".yml");
  }

  /** The rules and tables that are loaded. */
  public Library library() {
    return library;
  }

  /**
   * Verifies a document. A member that is refused has the verdict invalid, and hides no other.
   *
   * @throws BadDocument if the document as a whole cannot be used
   */
  public Result verify(Source source, Request request) {
    return verify(List.of(source), request, Members.Progress.UNSEEN);
  }

  /** Verifies one document, or tables that are joined on the members' ids. */
  public Result verify(List<Source> sources, Request request, Members.Progress progress) {
    return verify(sources, request, progress, MemberRuns::verify);
  }

  /**
   * Verifies one member of the input, and no other. The result speaks of that member alone.
   *
   * @param changes values to try in place of its own, by their keys in a table
   */
  public Result verifyMember(
      List<Source> sources,
      String id,
      Map<String, String> changes,
      Request request,
      Members.Progress progress) {
    return verify(
        sources, request, progress, (runs, members) -> runs.verifyOne(members, id, changes));
  }

  private Result verify(
      List<Source> sources,
      Request request,
      Members.Progress progress,
      BiFunction<MemberRuns, Members, MemberRuns.Verified> work) {
    JobFiles files = request.files(sources);
    // A bad file among these must not show only after the long part.
    Optional<PreviousResult> previous = files.previous().map(PreviousResult::new);
    Optional<CommentSheet> review = files.review().map(CommentSheet::new);
    Members members = read(sources, request, progress);
    Verifier verifier = verifier(request, members, sources.get(0).place());
    MemberRuns.Verified verified =
        work.apply(
            new MemberRuns(verifier, request.options(), defaults(request, members), progress),
            members);
    Casework casework =
        new Casework(
            files.names(),
            previous.map(earlier -> earlier.changes(verified.members())),
            review.map(sheet -> sheet.against(verified.members())).orElse(List.of()));
    List<String> notices = new ArrayList<>(verified.notices());
    previous.ifPresent(
        earlier -> notices.addAll(earlier.notices(verifier.annex().id(), verifier.scope())));
    review.ifPresent(sheet -> notices.addAll(sheet.notices()));
    return result(
        verifier,
        request,
        members,
        Source.fingerprint(files.inputs()),
        new MemberRuns.Verified(verified.members(), notices),
        casework);
  }

  private Members read(List<Source> sources, Request request, Members.Progress progress) {
    return Inputs.read(
        request.files(sources).inputs(), library, request.tables(), progress::proceed);
  }

  /**
   * Prepares to verify NDJSON. The request must name the annex.
   *
   * @throws BadDocument for an unknown annex or a bad override
   */
  public Batch batch(Request request) {
    return batch(request, Members.Progress.UNSEEN);
  }

  /**
   * As {@link #batch(Request)}. Its total is not known, so progress is only asked whether to
   * proceed.
   */
  public Batch batch(Request request, Members.Progress progress) {
    Members none = Inputs.none();
    Verifier verifier = verifier(request, none, Place.whole("request"));
    return new Batch(
        library.catalogue(),
        new MemberRuns(verifier, request.options(), defaults(request, none), progress)::verify,
        fingerprint ->
            result(
                verifier,
                request,
                none,
                fingerprint,
                new MemberRuns.Verified(List.of(), List.of()),
                Casework.NONE));
  }

  private Result result(
      Verifier verifier,
      Request request,
      Members members,
      String fingerprint,
      MemberRuns.Verified results,
      Casework casework) {
    Map<String, String> project = new LinkedHashMap<>(members.project());
    project.putAll(request.project());
    return new Result(
        version,
        verifier.annex(),
        verifier.fingerprint(),
        fingerprint,
        request.options().detail(),
        request.options().strict(),
        project,
        Stream.concat(members.notices().stream(), results.notices().stream()).toList(),
        results.members(),
        verifier.scope(),
        casework);
  }

  /** Verifies the input under each of two annexes, and finds what causes each change. */
  public AnnexComparison compare(List<Source> sources, List<String> annexes, Request request) {
    return compare(sources, annexes, request, Members.Progress.UNSEEN);
  }

  /**
   * As {@link #compare(List, List, Request)}. Progress counts verifications, which may outnumber
   * their total.
   */
  public AnnexComparison compare(
      List<Source> sources, List<String> annexes, Request request, Members.Progress progress) {
    if (annexes.size() != 2 || annexes.contains("")) {
      throw new BadDocument(
          Place.whole("annex"),
          "a comparison takes two annexes: the one before, and the one after");
    }
    Members members = read(sources, request, progress);
    List<Verifier> verifiers =
        annexes.stream()
            .map(id -> verifier(request.withAnnex(id), members, sources.get(0).place()))
            .toList();
    Options options = request.options().withRemedies(false);
    List<MemberAndCases> all = members.all();
    Defaults defaults = defaults(request, members);
    AtomicLong done = new AtomicLong();
    return new ChangeCauses(verifiers.get(0), verifiers.get(1))
        .compare(
            all.stream()
                .<BiFunction<Verifier, Detail, MemberResult>>map(
                    member ->
                        (verifier, detail) -> {
                          progress.reached(done.incrementAndGet(), 2L * all.size());
                          return new MemberRuns(
                                  verifier, options.withDetail(detail), defaults, progress)
                              .verify(member);
                        })
                .toList());
  }

  /**
   * Verifies the input at each of several values of one field or action.
   *
   * @param shown the symbols to report; if none, those that are usual for the member type
   */
  public Sweep sweep(
      List<Source> sources, String key, List<String> values, List<String> shown, Request request) {
    Members members = read(sources, request, Members.Progress.UNSEEN);
    Verifier verifier = verifier(request, members, sources.get(0).place());
    return Sweeper.sweep(
        members.all(),
        key,
        values,
        shown,
        verifier.annex(),
        new MemberRuns(
                verifier,
                request.options().withWorking(Options.Worked.GOVERNING),
                defaults(request, members),
                Members.Progress.UNSEEN)
            ::verify);
  }

  /** The schedule to fill in for the members of an analysis program's export. */
  public ScheduleTemplate schedule(List<Source> exports, Optional<MemberType> type) {
    return new ScheduleTemplate(
        ExportedMembers.of(exports, library.catalogue(), library.layouts(), type));
  }

  private Defaults defaults(Request request, Members members) {
    Map<String, Node> fields = new LinkedHashMap<>(members.defaults());
    request
        .defaults()
        .forEach(
            (key, value) -> fields.put(key, new Node.Scalar(value, new Place("default", key))));
    return Defaults.of(fields, library.catalogue());
  }

  private Verifier verifier(Request request, Members members, Place input) {
    Verifier whole = underAnnex(request, members, input);
    return request.scope().stream().allMatch(String::isBlank)
        ? members
            .scope()
            .map(
                node ->
                    whole.within(
                        node instanceof Node.Sequence ? node.texts() : List.of(node.text()),
                        node.place()))
            .orElse(whole)
        : whole.within(request.scope(), Place.whole("scope"));
  }

  private Verifier underAnnex(Request request, Members members, Place input) {
    Map<String, Node> overrides = new LinkedHashMap<>(members.parameters());
    request
        .parameters()
        .forEach(
            (name, value) ->
                overrides.put(name, new Node.Scalar(value, new Place("override", name))));
    if (!request.annex().isEmpty()) {
      return library.verifier(request.annex(), overrides, Place.whole("annex"));
    }
    Node annex =
        members
            .annex()
            .orElseThrow(
                () ->
                    new BadDocument(
                        input,
                        "no annex is named: give one of "
                            + String.join(", ", library.annexes().ids())
                            + " with --annex or ?annex=, or in a JSON or YAML document"));
    return library.verifier(annex.text(), overrides, annex.place());
  }
}
