package org.unisolve.base;

import java.util.concurrent.atomic.AtomicInteger;

/** A count of finished steps in long work, passed to whoever listens. Nobody does by default. */
public final class Progress {
    /** Hears of each finished step, possibly from several threads. */
    public interface Listener {
        /** The total is 0 where it is not known in advance. */
        void advanced(String task, int done, int total);
    }

    private static volatile Listener listener = (task, done, total) -> {};

    private final String task;
    private final int total;
    private final AtomicInteger done = new AtomicInteger();

    @Internal
    public Progress(String task, int total) {
        this.task = task;
        this.total = total;
    }

    public static void listen(Listener newListener) {
        listener = newListener;
    }

    @Internal
    public void step() {
        listener.advanced(task, done.incrementAndGet(), total);
    }
}
