package org.unisolve.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.unisolve.Run;
import org.unisolve.base.InputException;

class ParallelTest {
    @Test
    void nestedResultsKeepTheirOrder() {
        for (long work : new long[] {0, Long.MAX_VALUE}) {
            assertEquals(
                    IntStream.range(0, 600).boxed().toList(),
                    Parallel.map(20, work, i -> Parallel.map(30, work, j -> 30 * i + j)).stream()
                            .flatMap(List::stream)
                            .toList());
        }
    }

    @Test
    void theEarliestFailureIsReported() {
        for (int attempt = 0; attempt < 200; attempt++) {
            InputException failure = assertThrows(
                    InputException.class,
                    () -> Parallel.map(3000, Long.MAX_VALUE, i -> {
                        if (i >= 2000) {
                            throw new InputException("step " + i);
                        }
                        return i;
                    }));
            assertEquals("step 2000", failure.getMessage());
        }
    }

    @Test
    void theNotesOfEveryStepReachTheirOwnCaller() {
        for (String caller : List.of("first", "second")) {
            Set<String> notes = ConcurrentHashMap.newKeySet();
            Notes.listening(
                    notes::add,
                    () -> Parallel.map(2000, Long.MAX_VALUE, i -> {
                        Notes.mention(caller, "step " + i);
                        return i;
                    }));
            assertEquals(
                    2000, notes.stream().filter(note -> note.contains(caller)).count());
        }
    }

    @Test
    void anInterruptLosesNoStepAndIsKept() {
        Thread.currentThread().interrupt();
        List<Integer> results = Parallel.map(1000, Long.MAX_VALUE, i -> i);
        assertTrue(Thread.interrupted());
        assertEquals(IntStream.range(0, 1000).boxed().toList(), results);
    }

    @Test
    void aHeapThatStaysFullIsReportedToTheCaller() throws Exception {
        Run run = Run.java(List.of("-Xmx8m", "-XX:ActiveProcessorCount=4"), HeapFiller.class);
        assertEquals(new Run(0, "full ".repeat(5), ""), run);
    }

    /** Fills the heap from every thread, with objects that stay reachable until the caller has the failure. */
    static final class HeapFiller {
        private record Link(Object previous) {}

        public static void main(String[] arguments) {
            AtomicReference<Object> chain = new AtomicReference<>();
            for (int round = 0; round < 5; round++) {
                try {
                    Parallel.map(8, Long.MAX_VALUE, i -> {
                        while (true) {
                            chain.updateAndGet(Link::new);
                        }
                    });
                } catch (OutOfMemoryError e) {
                    chain.set(null);
                    System.out.print("full ");
                }
            }
        }
    }
}
