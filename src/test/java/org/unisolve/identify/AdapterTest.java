package org.unisolve.identify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unisolve.Run;

/** Runs the adapters as their opening comments say. */
@Tag("external")
class AdapterTest {
    @TempDir
    Path folder;

    /** Pipes the points of the elements that one command lists into another. */
    private void tabulate(String list, String options, String adapter) throws Exception {
        String names = Run.program(folder, "sh", "-c", list).output();
        Files.writeString(
                folder.resolve("points"), Run.of("points " + names + options).output());
        Run.program(folder, "sh", "-c", adapter + " < points").output();
    }

    @Test
    void getfemsTablesVerifyWithoutADofMap() throws Exception {
        String adapter = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3") + " '"
                + Path.of("examples/adapters/tabulate_getfem.py").toAbsolutePath() + "'";
        tabulate(adapter, " --format json --digits 17", adapter + " tables");
        assertTrue(Run.of("verify " + folder).output().endsWith("8 verified, 0 different, 0 not checked\n"));
        assertEquals(0, Run.of("identify --strict " + folder).status());
    }

    @Test
    void dunesCrouzeixRaviartIn3dIsCaught() throws Exception {
        String source =
                Path.of("examples/adapters/tabulate_dune.cc").toAbsolutePath().toString();
        Run.program(folder, "g++", "-std=c++17", source, "-o", "adapter", "-ldunegeometry", "-ldunecommon")
                .output();
        tabulate("./adapter --list", " --digits 17", "./adapter");
        String verdicts = Run.of("verify " + folder).out();
        assertTrue(verdicts.endsWith("3 verified, 1 different, 0 not checked\n"), verdicts);
        assertTrue(
                verdicts.matches("(?s).*different from crouzeix-raviart:tetrahedron:1[^\n]*dofs check fails on edge.*"),
                verdicts);
        Run identified = Run.of("identify " + folder.resolve("dune_crouzeix-raviart_tetrahedron_1.json"));
        assertEquals(1, identified.status());
        assertTrue(identified.out().contains("ties phi_0 to edge 0, and it belongs to face 0"), identified.out());
    }
}
