package org.clausecheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.report.text.Lines;
import org.clausecheck.result.Verdict;

/**
 * The streams of a command. Only the result goes to {@code out}.
 *
 * @param interactive whether a person is watching
 */
record Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
  /** The exit code for bad input, and for anything else that gave no verdict. */
  static final int BAD_INPUT = 2;

  static int exitCode(Verdict verdict) {
    return switch (verdict) {
      case PASS -> 0;
      case FAIL -> 1;
      case INVALID -> BAD_INPUT;
      case INCOMPLETE -> 3;
    };
  }

  /** Says what went wrong, and gives the exit code. */
  int complain(Exception thrown) {
    Lines lines = new Lines(err);
    if (thrown instanceof BadDocument bad) {
      bad.problems().forEach(problem -> lines.line("error: " + problem));
    } else {
      lines.line("error: " + (thrown instanceof IOException ? thrown.getMessage() : thrown));
    }
    lines.flush();
    return BAD_INPUT;
  }
}
