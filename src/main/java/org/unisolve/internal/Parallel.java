package org.unisolve.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;

/** Independent steps on all cores. Results, and the choice among failures, do not depend on the number of threads. */
public final class Parallel {
    /** Below this many elementary operations, starting threads costs more than it saves. */
    private static final long WORTHWHILE = 100_000;

    private Parallel() {}

    /** The results of steps 0 to count - 1, which together take about {@code work} operations. */
    public static <T> List<T> map(int count, long work, IntFunction<T> step) {
        List<T> results = new ArrayList<>(count);
        if (work < WORTHWHILE || count < 2) {
            for (int i = 0; i < count; i++) {
                results.add(step.apply(i));
            }
            return results;
        }
        // The pool needs memory to report a failure, so a want of memory is passed on by objects made beforehand.
        AtomicBoolean full = new AtomicBoolean();
        Supplier<T> exhausted = () -> {
            throw new OutOfMemoryError();
        };
        List<Supplier<T>> outcomes = IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> {
                    try {
                        return full.get() ? exhausted : attempt(step, i);
                    } catch (OutOfMemoryError e) {
                        full.set(true);
                        return exhausted;
                    }
                })
                .toList();
        for (Supplier<T> outcome : outcomes) {
            results.add(outcome.get());
        }
        return results;
    }

    private static <T> Supplier<T> attempt(IntFunction<T> step, int index) {
        try {
            T result = step.apply(index);
            return () -> result;
        } catch (InputException e) {
            return () -> {
                throw e;
            };
        }
    }
}
