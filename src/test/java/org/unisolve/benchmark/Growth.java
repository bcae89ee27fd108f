package org.unisolve.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.unisolve.Unisolve;

/** Builds one element in a cold JVM, and prints its DOFs, the seconds taken and the process's peak memory in MB. */
public final class Growth {
    private Growth() {}

    public static void main(String[] arguments) throws IOException {
        long start = System.nanoTime();
        int size = Unisolve.element(arguments[0]).basis().size();
        double seconds = (System.nanoTime() - start) / 1e9;
        String peak = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .findFirst()
                .orElseThrow();
        System.out.println(size + " " + seconds + " " + Long.parseLong(peak.replaceAll("\\D", "")) / 1024);
    }
}
