package dev.docspan.internal.lookup.mcp;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/// Standard input and output as the transport gets them.
///
/// The SDK tells nobody that its input has ended, and then drops the answers that it has yet to
/// write. So it never sees that end, and the command ends once the output has come to rest.
final class Streams {
  private static final Duration REST = Duration.ofMillis(300);

  final InputStream in;
  final OutputStream out;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final AtomicInteger writes = new AtomicInteger();

  Streams(InputStream input, PrintStream output) {
    in =
        new FilterInputStream(input) {
          @Override
          public int read(byte[] bytes, int from, int most) throws IOException {
            int count = super.read(bytes, from, most);
            while (count < 0) {
              ended.countDown();
              LockSupport.park();
            }
            return count;
          }
        };
    out =
        new FilterOutputStream(output) {
          @Override
          public void write(byte[] bytes, int from, int count) {
            synchronized (writes) {
              output.write(bytes, from, count);
              output.flush();
              writes.incrementAndGet();
            }
          }
        };
  }

  void awaitEnd() throws InterruptedException {
    ended.await();
    for (int seen = -1, now = count(); now != seen; seen = now, now = count()) {
      Thread.sleep(REST.toMillis());
    }
  }

  /// Waits for a write that a slow reader holds up.
  private int count() {
    synchronized (writes) {
      return writes.get();
    }
  }
}
