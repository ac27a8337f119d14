import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** Stops the thread that made it once that has used its allowance. It counts CPU time, so a busy machine does no harm. */
final class Watchdog {
  private final Thread watched = Thread.currentThread();
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private long deadline = Long.MAX_VALUE;

  Watchdog() {
    Thread thread = new Thread(this::watch);
    thread.setDaemon(true);
    thread.start();
  }

  synchronized void arm(long millis) {
    deadline = threads.getCurrentThreadCpuTime() + millis * 1_000_000;
  }

  synchronized void disarm() {
    deadline = Long.MAX_VALUE;
  }

  private synchronized void watch() {
    try {
      while (true) {
        wait(50);
        if (threads.getThreadCpuTime(watched.getId()) < deadline) continue;
        disarm();
        watched.stop();
      }
    } catch (InterruptedException | UnsupportedOperationException cannotStop) {
      System.err.println("A call does not end, and this JDK cannot stop a thread. Use JDK 17.");
      Runtime.getRuntime().halt(1);
    }
  }
}
