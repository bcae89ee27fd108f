package org.unisolve.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.unisolve.base.InputException;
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
        String script = scripts.stream()
                .map(path -> TextFiles.read(path, Limits.DEFINITION_BYTES))
                .collect(Collectors.joining());
        return Shell.start(scripts.isEmpty() ? Optional.empty() : Optional.of(script));
    }
}
