package org.clausecheck.http;

import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import org.clausecheck.document.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A body that is read while it still arrives. What is not yet read waits in a temporary file, so a
 * client that sends everything before it reads anything does not wait for ever on a service that
 * waits for it.
 */
final class Spool extends InputStream {
  private final FileChannel file;
  private final Flushable beforeWaiting;
  private long position;
  private long size;
  private boolean complete;
  private @Nullable IOException failure;

  /**
   * Starts to take in the body. What was written so far is flushed whenever the reader catches up.
   */
  Spool(InputStream body, Flushable beforeWaiting) throws IOException {
    this.file =
        FileChannel.open(
            Upload.temporaryFile(),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    this.beforeWaiting = beforeWaiting;
    Thread filler = new Thread(() -> fill(body), "clausecheck-spool");
    filler.setDaemon(true);
    filler.start();
  }

  private void fill(InputStream body) {
    IOException problem = new BrokenOff(null);
    try {
      byte[] block = new byte[1 << 16];
      long total = 0;
      int length = body.read(block);
      for (; length >= 0 && total + length <= Limits.REQUEST_BYTES; length = body.read(block)) {
        for (ByteBuffer bytes = ByteBuffer.wrap(block, 0, length); bytes.hasRemaining(); ) {
          total += file.write(bytes, total);
        }
        grown(total);
      }
      problem = length < 0 ? null : new IOException(Upload.tooLarge());
    } catch (IOException | AdmittedRequest.Overdue broken) {
      problem = new IOException(broken);
    } finally {
      ended(problem);
    }
  }

  private synchronized void grown(long total) {
    size = total;
    notifyAll();
  }

  private synchronized void ended(@Nullable IOException problem) {
    complete = true;
    failure = problem;
    notifyAll();
  }

  private synchronized boolean mustWait() {
    return position == size && !complete;
  }

  /** The bytes that can be read now; none only at the body's proper end. */
  private synchronized long await() throws IOException {
    try {
      while (mustWait()) {
        wait();
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    if (failure != null && position == size) {
      throw failure;
    }
    return size - position;
  }

  @Override
  public int read(byte[] into, int offset, int most) throws IOException {
    if (mustWait()) {
      beforeWaiting.flush();
    }
    long ready = await();
    if (ready == 0) {
      return -1;
    }
    int length = file.read(ByteBuffer.wrap(into, offset, (int) Math.min(most, ready)), position);
    position += length;
    return length;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
