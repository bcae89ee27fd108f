package org.unisolve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.unisolve.Run;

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
}
