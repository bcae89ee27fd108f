package org.unisolve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.unisolve.Run;
import org.unisolve.base.Progress;

@Tag("slow")
class ProgressTest {
    /** Work that is silent for a while, then counts steps, and then writes its answer. */
    public static final class LongWork {
        private LongWork() {}

        public static void main(String[] arguments) throws InterruptedException {
            Console console = Console.standard();
            Thread.sleep(3500);
            Progress progress = new Progress("counting", 10);
            for (int i = 0; i < 10; i++) {
                Thread.sleep(100);
                progress.step();
            }
            console.print("done");
            console.finish();
        }
    }

    @Test
    void aTerminalSeesTheClockAndTheStepsAndIsLeftClear() throws Exception {
        Run run = Run.java(List.of("-Dunisolve.terminal=true"), LongWork.class);
        assertEquals("done", run.out().strip());
        assertTrue(run.err().matches("(?s).*working: \\d+ s.*counting: \\d+ of 10.*\r\u001B\\[K"), run.err());
    }

    @Test
    void aPipeSeesNothing() throws Exception {
        assertEquals("", Run.java(List.of(), LongWork.class).err());
    }
}
