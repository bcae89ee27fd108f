package org.unisolve.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
                    "local",
                    "--class-path",
                    System.getProperty("java.class.path"),
                    "--startup",
                    startup.toString()));
            if (script.isPresent()) {
                arguments.add(temporary(script.get() + "/exit\n").toString());
            }
            if (script.isEmpty()) {
                return JavaShellToolBuilder.builder()
                        .persistence(wholeValues())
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

    /** Settings under which long values are not cut short. A start-up script cannot make them, so an unseen session does. */
    private static Map<String, String> wholeValues() throws Exception {
        Map<String, String> settings = new HashMap<>();
        InputStream commands = new java.io.ByteArrayInputStream(
                TextFiles.resource("cli/feedback.jsh").getBytes(StandardCharsets.UTF_8));
        JavaShellToolBuilder.builder()
                .persistence(settings)
                .in(commands, null)
                .out(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                .start("--execution", "local", "--no-startup");
        settings.keySet().removeIf(key -> key.startsWith("HISTORY"));
        return settings;
    }

    private static Path temporary(String text) throws IOException {
        Path file = Files.createTempFile("unisolve", ".jsh");
        file.toFile().deleteOnExit();
        return Files.writeString(file, text);
    }
}
