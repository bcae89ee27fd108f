package org.unisolve.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import jdk.jshell.tool.JavaShellToolBuilder;
import org.unisolve.base.InputException;
import org.unisolve.internal.TextFiles;

/** Runs JShell in this process. It is a class of its own so that a Java without JShell can still load the commands. */
final class Shell {
    private Shell() {}

    static int start(Optional<String> script) {
        try {
            Path startup = temporary(TextFiles.resource("cli/startup.jsh"));
            List<String> arguments = new ArrayList<>(List.of(
                    "--execution",
                    ShellValues.NAME,
                    "--class-path",
                    ShellScripts.classPath(),
                    "--startup",
                    startup.toString()));
            arguments.add(temporary(script.map(text -> text + "/exit\n")
                            .orElseGet(() -> TextFiles.resource("cli/feedback.jsh")))
                    .toString());
            if (script.isEmpty()) {
                offerJavadoc();
                return JavaShellToolBuilder.builder()
                        .persistence(new HashMap<>())
                        .start(arguments.toArray(String[]::new));
            }
            // JShell carries on after an error and exits with 0, so its own complaints are watched.
            java.io.ByteArrayOutputStream complaints = new java.io.ByteArrayOutputStream();
            int status = JavaShellToolBuilder.builder()
                    .persistence(new HashMap<>())
                    .locale(Locale.ROOT)
                    .in(InputStream.nullInputStream(), System.in)
                    .err(new PrintStream(complaints, true, StandardCharsets.UTF_8), System.err)
                    .start(arguments.toArray(String[]::new));
            String said = complaints.toString(StandardCharsets.UTF_8);
            System.err.print(said);
            boolean failed = !said.isBlank()
                    && (!said.startsWith("Warning:")
                            || said.lines().anyMatch(line -> line.matches("Error:|Exception .*")));
            return status == 0 && failed ? Main.BAD_INPUT : status;
        } catch (Exception e) {
            throw new InputException("cannot start JShell: " + e.getMessage());
        }
    }

    /**
     * JShell looks for Javadoc only in the JDK's sources, and has no option for others. So the launcher says where ours are
     * and opens the list to us. Where a JDK keeps it otherwise, Tab shows signatures alone.
     */
    static void offerJavadoc() {
        Optional<Path> ours = Optional.ofNullable(System.getProperty("unisolve.sources"))
                .map(Path::of)
                .filter(Files::exists);
        if (ours.isEmpty()) {
            return;
        }
        try {
            List<Path> roots = new ArrayList<>(List.of(ours.get()));
            Path jdk = Path.of(System.getProperty("java.home"), "lib", "src.zip");
            if (Files.isReadable(jdk)) {
                // The archive has a folder for each module, and stays open for as long as the shell does.
                try (Stream<Path> modules =
                        Files.list(java.nio.file.FileSystems.newFileSystem(jdk).getPath("/"))) {
                    modules.forEach(roots::add);
                }
            }
            java.lang.reflect.Field list =
                    Class.forName("jdk.jshell.SourceCodeAnalysisImpl").getDeclaredField("availableSourcesOverride");
            list.setAccessible(true);
            list.set(null, roots);
        } catch (ReflectiveOperationException | IOException | java.lang.reflect.InaccessibleObjectException e) {
            System.err.println(
                    "unisolve: this Java's shell cannot be shown our Javadoc, so Tab gives signatures alone");
        }
    }

    private static Path temporary(String text) throws IOException {
        Path file = Files.createTempFile("unisolve", ".jsh");
        file.toFile().deleteOnExit();
        return Files.writeString(file, text);
    }
}
