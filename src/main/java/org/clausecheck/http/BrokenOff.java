package org.clausecheck.http;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The client broke the exchange off, or stalled in it. Any other failure to read or write is ours.
 */
final class BrokenOff extends IOException {
  private static final long serialVersionUID = 1L;

  BrokenOff(@Nullable Throwable cause) {
    super("the request's body could not be read to its end", cause);
  }
}
