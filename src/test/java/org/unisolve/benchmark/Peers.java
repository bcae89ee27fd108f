package org.unisolve.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.unisolve.Unisolve;
import org.unisolve.linear.Matrix;

/** The same work in Unisolve and in another library, one straight after the other. */
final class Peers {
    private static final String SCRIPT = "benchmarks/peers.py";
    private static final int PROCESSES = 41;

    /** Our name, then Basix's family, cell and degree. */
    private static final List<String> ELEMENTS = List.of(
            "lagrange:tet:15 P tetrahedron 15",
            "lagrange:hex:10 P hexahedron 10",
            "rt:hex:4 RT hexahedron 5",
            "regge:tet:5 Regge tetrahedron 5",
            "nedelec1:tet:7 N1E tetrahedron 8",
            "bdm:tet:6 BDM tetrahedron 6");

    private Peers() {}

    static void measure(Path scratch) throws Exception {
        System.out.println(Timing.output(SCRIPT, "versions") + "\n");
        Benchmarks.heading("Work", "Unisolve", "Peer", "Its time", "Ours / theirs");
        for (String line : ELEMENTS) {
            String[] words = line.split(" ");
            row(
                    "`" + words[0] + "`, " + Unisolve.element(words[0]).size() + " DOFs",
                    Timing.warm("build", words[0]),
                    "Basix",
                    Timing.warmPeer(SCRIPT, "basix", words[1], words[2], words[3]));
        }
        row(
                "The inverse of a dual matrix of 455 rows",
                Timing.warm("inverse", "dual-12"),
                "FLINT",
                flint("dual-12", scratch));
        if (hasSymfem()) {
            processes("show rt triangle 1", "", "Symfem", "benchmarks/symfem_show.py");
        } else {
            Benchmarks.row(
                    "`show rt triangle 1`",
                    Benchmarks.process(PROCESSES, "1g", "show rt triangle 1"),
                    "Symfem",
                    "absent",
                    "");
        }
        processes(
                "matrix stiffness lagrange tet 1",
                " --vertices a,b,c;d,e,f;g,h,i;j,k,l",
                "SymPy",
                "benchmarks/sympy_peer.py",
                "stiffness");
        processes("show lagrange triangle 2 --factored", "", "SymPy", "benchmarks/sympy_peer.py", "factor");
    }

    /** Bases as SymPy expressions, from our Python package and from Symfem. */
    static void python() throws IOException, InterruptedException {
        if (!hasSymfem()) {
            System.out.println("Symfem is absent.");
            return;
        }
        ProcessBuilder builder = new ProcessBuilder(Timing.PYTHON, "benchmarks/symfem_peer.py").inheritIO();
        builder.environment().merge("PYTHONPATH", "src/main/python", (theirs, ours) -> ours + ":" + theirs);
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(builder.command() + " failed");
        }
    }

    private static boolean hasSymfem() throws IOException, InterruptedException {
        return !Timing.output(SCRIPT, "versions").endsWith("absent");
    }

    private static void processes(String command, String symbols, String peer, String... script)
            throws IOException, InterruptedException {
        List<Double> times = Timing.medians(
                PROCESSES,
                List.of(Timing.launcher("1g", List.of((command + symbols).split(" "))), Timing.python(script)));
        row(
                "`" + command + "`" + (symbols.isEmpty() ? "" : " with twelve symbols") + ", a whole process",
                times.get(0),
                peer,
                times.get(1));
    }

    private static void row(String work, double ours, String peer, double theirs) {
        Benchmarks.row(work, ours, peer, theirs, String.format(Locale.ROOT, "%.2f", ours / theirs));
    }

    private static double flint(String matrix, Path scratch) throws IOException, InterruptedException {
        Path file = Files.writeString(
                scratch.resolve("matrix.txt"),
                Workloads.matrix(matrix).toString().replaceAll("[\\[\\], ]+", " "));
        return Timing.warmPeer(SCRIPT, "flint", file.toString());
    }

    static void solvers(Path scratch) throws Exception {
        Benchmarks.heading("Matrix", "Rows", "Unisolve", "FLINT", "Hipparchus", "Symja");
        for (String name : List.of("dual-7", "dual-9", "random-120", "random-220")) {
            Matrix matrix = Workloads.matrix(name);
            boolean dual = name.startsWith("dual");
            Benchmarks.row(
                    dual ? "Lagrange dual" : "dense random",
                    matrix.rows(),
                    Timing.warm("inverse", name),
                    flint(name, scratch),
                    dual ? Timing.warm("hipparchus", name) : "not run",
                    dual ? Timing.warm("symja", name) : "not run");
        }
    }
}
