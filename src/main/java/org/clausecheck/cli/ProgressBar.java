package org.clausecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Locale;
import org.clausecheck.input.Members;

/** A progress bar on standard error. It appears only in a run that is long enough to want one. */
final class ProgressBar implements Members.Progress {
  private static final int WIDTH = 30;
  private static final long WORTH_SHOWING = 2000;

  private final PrintStream terminal;
  private long shown = -1;

  ProgressBar(OutputStream terminal) {
    this.terminal = new PrintStream(terminal, true, UTF_8);
  }

  @Override
  public synchronized void reached(long done, long total) {
    if (total < WORTH_SHOWING || done * 100 / total <= shown) {
      return;
    }
    shown = done * 100 / total;
    int filled = (int) (done * WIDTH / total);
    String bar =
        String.format(
            Locale.ROOT,
            "[%s%s] %3d %%  %,d of %,d",
            "#".repeat(filled),
            " ".repeat(WIDTH - filled),
            shown,
            done,
            total);
    terminal.print("\r" + (done == total ? " ".repeat(bar.length()) + "\r" : bar));
    terminal.flush();
  }
}
