package dev.docspan.internal.pipeline;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SideThreadTest {
  @Test
  void theCallerDoesTheWorkThatABusyThreadHasNotBegun() {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "one core");
    CountDownLatch begun = new CountDownLatch(1);
    CountDownLatch mayEnd = new CountDownLatch(1);
    Thread worker;
    try (SideThread side = new SideThread("side")) {
      for (int job = 1; job < ParallelJobs.JOBS_PER_THREAD; job++) {
        assertThat(side.start(Thread::currentThread).get()).isEqualTo(Thread.currentThread());
      }
      Supplier<Thread> slow =
          side.start(
              () -> {
                begun.countDown();
                Uninterruptibles.awaitUninterruptibly(mayEnd);
                return Thread.currentThread();
              });
      Uninterruptibles.awaitUninterruptibly(begun);
      Thread next = side.start(Thread::currentThread).get();
      mayEnd.countDown();
      worker = slow.get();
      assertThat(next).isEqualTo(Thread.currentThread());
    }
    assertThat(worker.getName()).isEqualTo("side");
    assertThat(worker.isAlive()).isFalse();
  }

  @Test
  void aFailureWaitsForTheCallerAsItIs() {
    StackOverflowError failure = new StackOverflowError();
    try (SideThread side = new SideThread("side")) {
      for (int job = 0; job < 2 * ParallelJobs.JOBS_PER_THREAD; job++) {
        Supplier<Object> result =
            side.start(
                () -> {
                  throw failure;
                });
        assertThat(assertThrows(StackOverflowError.class, result::get)).isSameInstanceAs(failure);
      }
    }
  }
}
