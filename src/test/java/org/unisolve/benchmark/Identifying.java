package org.unisolve.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.unisolve.identify.Anonymous;

/** Times {@code identify} as a whole process. */
final class Identifying {
    private Identifying() {}

    static void measure(Path scratch, Path shared) throws IOException, InterruptedException {
        Benchmarks.heading("Command", "Time");
        for (String file : List.of("examples/shapes/quad8.f90", "examples/shapes/triangle6.tex")) {
            Benchmarks.row("`identify " + file + "`", Benchmarks.process(9, "1g", "identify " + file));
        }
        if (!Files.isDirectory(shared)) {
            return;
        }
        double slowest = 0;
        try (Stream<Path> files = Files.list(shared.resolve("shapes"))) {
            for (Path file :
                    files.filter(each -> !each.toString().endsWith(".tsv")).toList()) {
                slowest = Math.max(slowest, Benchmarks.process(5, "1g", "identify " + file));
            }
        }
        Benchmarks.row("`identify` of the slowest of the reference lists of formulas", slowest);
        Path folder = Files.createDirectories(scratch.resolve("anonymous"));
        List<Anonymous> tables = Anonymous.libraries(shared.resolve("libraries"));
        for (Anonymous table : tables) {
            Files.writeString(folder.resolve(table.file()), table.text());
        }
        Benchmarks.row(
                "`identify` of " + tables.size() + " tables from six libraries, shuffled and without names or DOF maps",
                Benchmarks.process(3, "1g", "identify " + folder));
    }
}
