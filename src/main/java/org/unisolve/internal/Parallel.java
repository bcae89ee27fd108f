package org.unisolve.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Independent steps on all cores. Results, and the choice among failures, do not depend on the number of threads.
 *
 * <p>It has its own {@link Helper} threads because a pool allocates in order to report a failure, and so can hang on a full heap.
 */
public final class Parallel<T> {
    /** Below this many elementary operations, starting threads costs more than it saves. */
    private static final long WORTHWHILE = 100_000;

    /** Below this many, so does handing work to a thread that is already there. */
    private static final long WORTH_HANDING_OVER = 4_000;

    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** Shared by nested and concurrent calls, so that together they keep about one thread on each core. */
    private static final AtomicInteger IDLE_CORES = new AtomicInteger(CORES - 1);

    private final IntFunction<T> step;
    private final List<T> results;
    private final List<Helper> helpers = new ArrayList<>(CORES);
    private final AtomicInteger next = new AtomicInteger();
    private int failedStep = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    private Parallel(int count, IntFunction<T> step) {
        this.step = step;
        results = new ArrayList<>(Collections.nCopies(count, null));
    }

    /** The results of steps 0 to count - 1, which together take about {@code work} operations. */
    public static <T> List<T> map(int count, long work, IntFunction<T> step) {
        Parallel<T> job = new Parallel<>(count, step);
        job.takeSteps(work >= WORTHWHILE || (work >= WORTH_HANDING_OVER && Helper.exists()));
        job.awaitHelpers();
        if (job.failure instanceof Error error) {
            throw error;
        }
        if (job.failure instanceof RuntimeException exception) {
            throw exception;
        }
        return job.results;
    }

    private void help(@Nullable Consumer<String> listener) {
        try {
            Notes.listenWith(listener);
            takeSteps(false);
            Notes.listenWith(null);
        } catch (OutOfMemoryError e) {
            fail(results.size(), e);
        }
        IDLE_CORES.incrementAndGet();
    }

    private void takeSteps(boolean recruiting) {
        for (int i = next.getAndIncrement(); i < results.size(); i = next.getAndIncrement()) {
            try {
                if (recruiting) {
                    recruit(results.size() - i - 1);
                }
                results.set(i, step.apply(i));
            } catch (RuntimeException | Error e) {
                fail(i, e);
            }
        }
    }

    private void recruit(int stepsLeft) {
        while (IDLE_CORES.get() > 0 && helpers.size() < Math.min(CORES - 1, stepsLeft)) {
            Consumer<String> listener = Notes.listener();
            Runnable work = () -> help(listener);
            Helper helper = Helper.hire();
            helpers.add(helper);
            helper.offer(work);
            IDLE_CORES.decrementAndGet();
        }
    }

    /** Steps start in order, so all earlier ones are under way, and the earliest failure is always among those seen. */
    private synchronized void fail(int index, Throwable cause) {
        next.set(results.size());
        if (index < failedStep) {
            failedStep = index;
            failure = cause;
        }
    }

    private void awaitHelpers() {
        for (int i = 0; i < helpers.size(); i++) {
            Helper helper = helpers.get(i);
            // Either the helper's core is free again, or this thread's is while it waits.
            IDLE_CORES.incrementAndGet();
            if (!helper.withdraw()) {
                helper.await();
                IDLE_CORES.decrementAndGet();
            }
            helper.release();
        }
    }
}
