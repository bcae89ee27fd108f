package org.unisolve.linear;

import java.util.List;
import java.util.function.Function;
import org.unisolve.base.Progress;
import org.unisolve.internal.Parallel;

/** Works modulo one batch of primes after another. A batch is never smaller than two, and grows with the count so far. */
final class PrimeBatches {
    private final Progress progress;
    private final long work;
    private int used;

    /** @param work about how many operations a batch takes */
    PrimeBatches(String task, long work) {
        progress = new Progress(task + ", primes used", 0);
        this.work = work;
    }

    <T> List<T> next(Function<Prime, T> step) {
        int first = used;
        used += Math.max(2, used / 32 * 2);
        return Parallel.map(used - first, work, k -> {
            T result = step.apply(Prime.number(first + k));
            progress.step();
            return result;
        });
    }
}
