package org.clausecheck;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.engine.Library;
import org.clausecheck.engine.Options;
import org.clausecheck.engine.Verifier;
import org.clausecheck.input.InputDocument;
import org.clausecheck.input.Source;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.tables.Shipped;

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
    InputDocument document = InputDocument.of(source.document());
    Verifier verifier = verifier(request, document.annex(), document.parameters(), source.place());
    Options options = request.options();
    List<MemberResult> members =
        document.read(library.catalogue()).stream()
            .map(member -> member.verify(verifier, options))
            .toList();
    return new Result(
        version,
        verifier.annex(),
        verifier.fingerprint(),
        source.fingerprint(),
        options.detail(),
        options.strict(),
        document.project(),
        List.of(),
        members);
  }

  private Verifier verifier(
      Request request, Optional<Node> named, Map<String, Node> overrides, Place input) {
    if (!request.annex().isEmpty()) {
      return library.verifier(request.annex(), overrides, Place.whole("annex"));
    }
    Node annex =
        named.orElseThrow(
            () ->
                new BadDocument(
                    input,
                    "no annex is named: give one of "
                        + String.join(", ", library.annexes().ids())
                        + " in the document, or with --annex or ?annex="));
    return library.verifier(annex.text(), overrides, annex.place());
  }
}
