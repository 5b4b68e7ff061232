package org.clausecheck.document;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.List;

/** A file or request that cannot be used at all. Each problem names its place and its cause. */
public final class BadDocument extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The broad cause, which a service turns into a status. */
  public enum Cause {
    UNREADABLE,
    UNUSABLE,
    TOO_LARGE
  }

  /** One thing that is wrong. */
  public record Problem(Place place, String message) {
    @Override
    public String toString() {
      return place + ": " + message;
    }
  }

  private final Cause kind;
  private final transient List<Problem> problems;

  public BadDocument(Cause kind, Collection<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(joining("\n")));
    this.kind = kind;
    this.problems = List.copyOf(problems);
  }

  public BadDocument(Cause kind, Place place, String message) {
    this(kind, List.of(new Problem(place, message)));
  }

  /** The document was read, but what it says cannot be used. */
  public BadDocument(Place place, String message) {
    this(Cause.UNUSABLE, place, message);
  }

  /** The refusal for a file that the system will not open or read. */
  public static BadDocument unreadable(Place place, IOException failure) {
    String cause =
        failure instanceof NoSuchFileException
            ? "there is no such file"
            : failure instanceof AccessDeniedException
                ? "permission is denied"
                : "cannot be read: " + failure.getMessage();
    return new BadDocument(Cause.UNREADABLE, place, cause);
  }

  public Cause kind() {
    return kind;
  }

  public List<Problem> problems() {
    return problems;
  }
}
