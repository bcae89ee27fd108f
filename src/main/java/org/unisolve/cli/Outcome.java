package org.unisolve.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.unisolve.base.Progress;
import org.unisolve.internal.Parallel;

/** The result of one job among several, or the complaint that stopped it, which must not stop the others. */
record Outcome<T>(String job, Optional<T> result, String complaint) {
    /** Runs the jobs on all cores, a few at a time, and passes on their outcomes in order. */
    static <T> void forEach(String task, List<String> jobs, Function<String, T> work, Consumer<Outcome<T>> action) {
        Progress progress = new Progress(task, jobs.size());
        for (int start = 0; start < jobs.size(); start += 32) {
            List<String> batch = jobs.subList(start, Math.min(start + 32, jobs.size()));
            Parallel.map(batch.size(), Long.MAX_VALUE, i -> {
                        Outcome<T> outcome = attempt(batch.get(i), work);
                        progress.step();
                        return outcome;
                    })
                    .forEach(action);
        }
    }

    private static <T> Outcome<T> attempt(String job, Function<String, T> work) {
        try {
            return new Outcome<>(job, Optional.of(work.apply(job)), "");
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            String message = Console.describe(e);
            return new Outcome<>(job, Optional.empty(), message.contains(job) ? message : job + ": " + message);
        }
    }
}
