package org.unisolve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unisolve.Run;
import org.unisolve.Unisolve;

class ShellTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int x = \"a\"; | script.jsh:2: incompatible types",
                "element(\"nothing\"); | script.jsh:2: unknown family 'nothing'",
                "void f() { g(); } f(); | script.jsh:2: f needs method g()",
                "void f() { | script.jsh:2: the script ends before"
            })
    void anErrorInAScriptEndsItWithItsLine(String statement, String message) throws IOException {
        Run.of("shell " + Files.writeString(folder.resolve("script.jsh"), "// The first line.\n" + statement + "\n"))
                .assertRefused(message);
    }

    @Test
    @Tag("slow")
    void aScriptWithCommandsFailsToo() throws Exception {
        Path script = Files.writeString(folder.resolve("script.jsh"), "/imports\nint x = 1 / 0;\n");
        assertEquals(2, Run.process("-Xmx1g", "shell", script.toString()).status());
    }

    @Test
    void aBasisHasAFunctionALine() {
        assertEquals(
                "0: -x + 1\n1: x",
                ShellValues.text(Unisolve.element("lagrange:interval:1").basis()));
        assertEquals("[1, 2]", ShellValues.text(List.of(1, 2)));
    }

    @Test
    @Tag("slow")
    void aSessionLinesUpMatricesAndCutsNothing() throws Exception {
        Path typed = Files.writeString(folder.resolve("typed"), """
                Matrices.mass(element("lagrange:interval:1"))
                var basis = element("lagrange:triangle:4").basis()
                int f() { return g(); }
                Symja.toExpr(basis.get(1)).times(Symja.symbol("a")).leafCount() > 0
                """);
        Path shown = folder.resolve("shown");
        Process shell = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "shell")
                .redirectInput(typed.toFile())
                .redirectOutput(shown.toFile())
                .redirectErrorStream(true)
                .start();
        shell.waitFor();
        String session = Files.readString(shown).replace("\r", "");
        for (String expected : List.of(
                "\n  [1/3, 1/6]\n  [1/6, 1/3]\n",
                "\n   7: ",
                "\n  14: ",
                "defined f, which still needs method g()",
                "==> true")) {
            assertTrue(session.contains(expected), expected + " in " + session);
        }
    }

    /** Asks JShell what Tab would show. */
    static final class Tab {
        public static void main(String[] arguments) {
            Shell.offerJavadoc();
            try (jdk.jshell.JShell shell =
                    jdk.jshell.JShell.builder().executionEngine("local").build()) {
                shell.addToClasspath(ShellScripts.classPath());
                shell.sourceCodeAnalysis()
                        .documentation(arguments[0], arguments[0].length(), true)
                        .forEach(found -> System.out.println(found.javadoc()));
            }
        }
    }

    @Test
    @Tag("slow")
    void tabShowsTheJavadoc() throws Exception {
        assertTrue(Run.java(
                        List.of("-Dunisolve.sources=src/main/java", "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED"),
                        Tab.class,
                        "org.unisolve.Unisolve.element(\"morley\").interpolate(")
                .output()
                .contains("on which the functionals agree"));
    }
}
