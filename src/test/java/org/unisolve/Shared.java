package org.unisolve;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder of reference answers, which is not part of the project. */
public final class Shared {
    private Shared() {}

    /** A path in it. The calling test is skipped if no folder was given, and fails if the path is missing. */
    public static Path path(String name) {
        String folder = System.getProperty("unisolve.shared", "");
        if (folder.isBlank()) {
            System.out.println("Skipped: give -Dunisolve.shared=DIR to compare with " + name);
        }
        assumeFalse(folder.isBlank(), "give -Dunisolve.shared=DIR to run this test");
        Path path = Path.of(folder, name);
        assertTrue(Files.exists(path), path + " is missing");
        return path;
    }

    public static List<Path> files(String name, String ending) throws IOException {
        try (Stream<Path> paths = Files.list(path(name))) {
            return paths.filter(path -> path.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }
}
