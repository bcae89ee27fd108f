package org.unisolve.internal;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A thread that takes steps of {@link Parallel} work, and waits for more. Starting a thread takes as long as a small matrix does.
 * Handing over work and reporting back allocate nothing, so they work on a full heap.
 */
final class Helper {
    /** The next work usually comes within this time, and a thread that has not gone to sleep starts on it at once. */
    private static final long AWAKE_NANOSECONDS = 300_000;

    private static final AtomicReference<List<Helper>> ALL = new AtomicReference<>(List.of());

    private final Thread thread = new Thread(null, this::serve, "unisolve", 0, false);
    private final AtomicBoolean hired = new AtomicBoolean(true);
    private final AtomicReference<@Nullable Runnable> offered = new AtomicReference<>();
    private volatile @Nullable Thread employer;
    private volatile boolean finished;

    private Helper() {
        thread.setDaemon(true);
    }

    static boolean exists() {
        return !all().isEmpty();
    }

    private static List<Helper> all() {
        return Objects.requireNonNull(ALL.get());
    }

    /** One that nobody else has until it is released. */
    static Helper hire() {
        for (Helper helper : all()) {
            if (helper.hired.compareAndSet(false, true)) {
                return helper;
            }
        }
        Helper helper = new Helper();
        helper.thread.start();
        ALL.updateAndGet(
                others -> Stream.concat(others.stream(), Stream.of(helper)).toList());
        return helper;
    }

    /** The work must not throw. */
    void offer(Runnable work) {
        employer = Thread.currentThread();
        finished = false;
        offered.set(work);
        LockSupport.unpark(thread);
    }

    /** Takes back the work if it has not begun, and says whether it had not. */
    boolean withdraw() {
        return offered.getAndSet(null) != null;
    }

    /** Waits for work that has begun, through any interruption, which is kept. */
    void await() {
        boolean interrupted = false;
        for (long start = System.nanoTime(); !finished; pause(start)) {
            interrupted |= Thread.interrupted();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    void release() {
        hired.set(false);
    }

    private void serve() {
        long idleSince = System.nanoTime();
        while (true) {
            if (runsOffer()) {
                Thread waiting = employer;
                finished = true;
                LockSupport.unpark(waiting);
                idleSince = System.nanoTime();
            }
            pause(idleSince);
            Thread.interrupted();
        }
    }

    private boolean runsOffer() {
        Runnable work = offered.get() == null ? null : offered.getAndSet(null);
        if (work != null) {
            work.run();
        }
        return work != null;
    }

    private static void pause(long since) {
        if (System.nanoTime() - since < AWAKE_NANOSECONDS) {
            Thread.onSpinWait();
        } else {
            LockSupport.park();
        }
    }
}
