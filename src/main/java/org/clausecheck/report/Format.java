package org.clausecheck.report;

import java.io.IOException;
import java.io.OutputStream;
import org.clausecheck.result.Result;

/** The forms in which a result can be written. */
public enum Format {
  JSON("application/json"),
  TEXT("text/plain");

  private final String mediaType;

  Format(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Writes the result in UTF-8. The stream is left open. */
  public void write(Result result, OutputStream stream) throws IOException {
    switch (this) {
      case JSON -> JsonReport.write(result, stream, true);
      case TEXT -> TextReport.write(result, stream);
    }
  }
}
