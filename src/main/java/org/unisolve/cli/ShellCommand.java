package org.unisolve.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.CellType;
import org.unisolve.internal.Limits;
import org.unisolve.internal.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Start JShell with the library imported.")
final class ShellCommand extends Action {
    @Parameters(paramLabel = "SCRIPT", description = "JShell scripts to run in place of a session.")
    List<Path> scripts = new ArrayList<>();

    @Override
    int run(Console console) {
        if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            throw new InputException("the shell needs JShell, which comes with a JDK; this Java has none");
        }
        console.stopProgress();
        loadEngine();
        if (scripts.isEmpty()) {
            return Shell.start(Optional.empty());
        }
        List<Map.Entry<String, String>> texts = scripts.stream()
                .map(path -> Map.entry(path.toString(), TextFiles.read(path, Limits.DEFINITION_BYTES)))
                .toList();
        String all = texts.stream().map(script -> script.getValue() + "\n").collect(Collectors.joining());
        // Only JShell's own tool knows its commands, such as /open.
        if (all.lines().anyMatch(line -> line.matches("\\s*/[a-z!?].*"))) {
            return Shell.start(Optional.of(all));
        }
        ShellScripts.run(texts);
        return 0;
    }

    /** Loads the engine's classes and its grammar while Java's compiler starts, which takes one core and about as long. */
    private static void loadEngine() {
        Thread loader = new Thread(() -> Family.parse(
                        "shell",
                        "element first cells triangle degree k = 1 space P(k) dofs on edges: integral v * tests(0)")
                .element(CellType.TRIANGLE, 1));
        loader.setDaemon(true);
        loader.start();
    }
}
