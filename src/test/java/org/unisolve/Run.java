package org.unisolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unisolve.cli.Main;

/** What one command did. */
public record Run(int status, String out, String err) {
    /** Runs a command line of Unisolve in this process. Words are split at spaces, except within double quotes. */
    public static Run of(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Pattern.compile("\"[^\"]*\"|\\S+")
                .matcher(line)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }

    /** Runs another program in a folder. */
    public static Run program(Path folder, String... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("out", ".txt");
        Path err = Files.createTempFile("err", ".txt");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.destroyForcibly();
            }
            return new Run(
                    process.waitFor(),
                    new String(Files.readAllBytes(out), StandardCharsets.UTF_8),
                    new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Runs Unisolve in a new process, with one option for Java. */
    public static Run process(String javaOption, String... arguments) throws IOException, InterruptedException {
        return java(List.of(javaOption), Main.class, arguments);
    }

    /** Runs a class in a new process, with options for Java. */
    public static Run java(List<String> options, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return program(Path.of("."), command.toArray(String[]::new));
    }

    /** Runs a script with the Python that Debian's packages are installed for. */
    public static Run python(String... arguments) throws IOException, InterruptedException {
        return program(
                Path.of("."),
                Stream.concat(
                                Stream.of(System.getenv().getOrDefault("PYTHON", "/usr/bin/python3")),
                                Stream.of(arguments))
                        .toArray(String[]::new));
    }

    /** The output of a run that must have succeeded. */
    public String output() {
        assertEquals(0, status, err + out);
        return out;
    }

    /** Checks that the input was refused with one message, which holds all these words. */
    public void assertRefused(String... words) {
        assertEquals(2, status, out + err);
        assertEquals("", out);
        assertTrue(err.startsWith("unisolve: ") && !err.contains("internal error") && !err.contains("\tat "), err);
        for (String word : words) {
            assertTrue(err.contains(word), () -> "expected '" + word + "' in: " + err);
        }
    }
}
