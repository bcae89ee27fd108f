package org.unisolve.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.unisolve.Run;
import org.unisolve.Unisolve;
import org.unisolve.format.ElementFile;
import org.unisolve.linear.Matrix;

/** Measures Unisolve beside its peers, and prints the tables of docs/performance.md. benchmarks/run starts it. */
public final class Benchmarks {
    private final Path scratch;
    private final Path shared;

    private Benchmarks(Path scratch, Path shared) {
        this.scratch = scratch;
        this.shared = shared;
    }

    /** The arguments are a scratch folder that holds the FLINT program, the folder of reference answers, and the sections to run. */
    public static void main(String[] arguments) throws Exception {
        Benchmarks benchmarks = new Benchmarks(Path.of(arguments[0]), Path.of(arguments[1]));
        for (String section : List.of(arguments).subList(2, arguments.length)) {
            System.out.println("\n## " + section + "\n");
            switch (section) {
                case "commands" -> benchmarks.commands();
                case "identify" -> Identifying.measure(benchmarks.scratch, benchmarks.shared);
                case "solver" -> benchmarks.solver();
                case "elements" -> benchmarks.elements();
                case "forms" -> FormBenchmarks.main(arguments);
                case "corners" -> {
                    Corners.measure();
                    System.out.println();
                    FirstWords.measure(benchmarks.scratch);
                }
                case "sweep" ->
                    Sweep.measure(Double.parseDouble(System.getenv().getOrDefault("UNISOLVE_SWEEP_SHARE", "1")));
                case "growth" -> benchmarks.growth();
                default ->
                    throw new IllegalArgumentException(
                            "the sections are commands, corners, identify, forms, solver, elements, growth and sweep");
            }
        }
    }

    static void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell -> cell instanceof Double seconds
                        ? new BigDecimal(seconds).round(new MathContext(2)).toPlainString() + " s"
                        : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    static void heading(Object... names) {
        row(names);
        System.out.println("|---".repeat(names.length) + "|");
    }

    private static double jmh(String method, String subject) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include("Workloads." + method + "$")
                        .param("subject", subject)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.SECONDS)
                        .forks(1)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(12))
                        .measurementIterations(2)
                        .measurementTime(TimeValue.milliseconds(1500))
                        .shouldFailOnError(true)
                        .jvmArgsAppend("-XX:+UseParallelGC", "-Xmx2g", "-Xms2g")
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }

    /** The median time of some runs of the launcher, which may report a difference but must not fail. */
    private static double process(int runs, String heap, List<String> arguments)
            throws IOException, InterruptedException {
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("./unisolve"), arguments.stream())
                            .toList())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().put("UNISOLVE_JAVA_OPTS", "-Xmx" + heap);
            long start = System.nanoTime();
            if (builder.start().waitFor() > 1) {
                throw new IllegalStateException("failed: " + arguments);
            }
            times[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(times);
        return times[runs / 2];
    }

    static double process(int runs, String heap, String command) throws IOException, InterruptedException {
        return process(runs, heap, List.of(command.split(" ")));
    }

    private void commands() throws Exception {
        heading("Command", "Time");
        for (String command : List.of(
                "show rt triangle 1",
                "show lagrange tetrahedron 15",
                "show nedelec1 tetrahedron 4",
                "verify lagrange:interval:20:gll")) {
            row("`" + command + "`", process(9, "1g", command));
        }
        if (Files.isDirectory(shared)) {
            published();
        }
        Random random = new Random(1);
        for (int count : new int[] {1000, 10_000, 100_000}) {
            Path points = Files.write(
                    scratch.resolve("points.csv"),
                    Stream.generate(() -> random.ints(3, 1, 333)
                                    .mapToObj(i -> i + "/997")
                                    .collect(Collectors.joining(",")))
                            .limit(count)
                            .toList());
            row(
                    "`tabulate lagrange tetrahedron 5 --derivatives 1`, " + count + " points, 64 MB heap",
                    process(
                            count > 10_000 ? 1 : 3,
                            "64m",
                            "tabulate lagrange:tet:5 --derivatives 1 --points " + points));
        }
        row("`site`", process(1, "2g", "site --out " + scratch.resolve("site")));
    }

    private void published() throws Exception {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.list(shared.resolve("answers"))) {
            files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .map(ElementFile::read)
                    .forEach(file -> names.add(file.label().name(file.cell().type())));
        }
        double symfem = Files.readAllLines(shared.resolve("answers/times.tsv")).stream()
                .filter(line -> line.matches(".*\t[\\d.]+"))
                .mapToDouble(line -> Double.parseDouble(line.split("\t")[2]))
                .sum();
        row(
                "`export` of the " + names.size() + " published examples (Symfem's recorded time: " + Math.round(symfem)
                        + " s)",
                process(
                        3,
                        "1g",
                        Stream.concat(
                                        Stream.of(
                                                "export",
                                                "--out",
                                                scratch.resolve("answers").toString()),
                                        names.stream())
                                .toList()));
        row("`verify` of Symfem's files for them", process(3, "1g", "verify " + shared.resolve("answers")));
        row("`verify` of the Basix and FIAT tables", process(3, "1g", "verify " + shared.resolve("tabulated")));
        Map<String, Double> warm = new HashMap<>();
        for (String name :
                Collections.nCopies(3, names).stream().flatMap(List::stream).toList()) {
            long start = System.nanoTime();
            ElementFile.write(Unisolve.element(name));
            warm.put(name, (System.nanoTime() - start) / 1e9);
        }
        Map.Entry<String, Double> slowest = Collections.max(warm.entrySet(), Map.Entry.comparingByValue());
        row("The slowest example in a warm JVM, `" + slowest.getKey() + "`", slowest.getValue());
    }

    private void solver() throws Exception {
        heading("Matrix", "Rows", "Unisolve", "FLINT", "Hipparchus", "Symja");
        for (String name : List.of("dual-7", "dual-9", "dual-12", "random-120", "random-220", "random-455")) {
            Matrix matrix = Workloads.matrix(name);
            Path file = Files.writeString(
                    scratch.resolve("matrix.txt"),
                    matrix.rows() + "\n" + matrix.toString().replaceAll("[\\[\\], ]+", " "));
            double flint = Double.parseDouble(
                    Run.program(scratch, scratch.resolve("flint_inverse").toString(), file.toString())
                            .output()
                            .strip());
            boolean small = name.startsWith("dual") && matrix.rows() <= 220;
            row(
                    name.startsWith("dual") ? "Lagrange dual" : "dense random",
                    matrix.rows(),
                    jmh("inverse", name),
                    flint,
                    small ? jmh("hipparchus", name) : "not run",
                    small ? jmh("symja", name) : "not run");
        }
    }

    private void elements() throws Exception {
        heading(
                "Element",
                "DOFs",
                "Unisolve, exact",
                "Basix, floating point",
                "A variant",
                "Building it",
                "Verifying the two");
        for (String line : List.of(
                "lagrange:tetrahedron:15 bernstein:tetrahedron:15 P 15",
                "lagrange:hexahedron:10 lagrange:hexahedron:10:lobatto P 10",
                "nedelec1:tetrahedron:7 nedelec1:tetrahedron:7:legendre N1E 8",
                "raviart-thomas:hexahedron:4 raviart-thomas:hexahedron:4:legendre RT 5")) {
            String[] words = line.split(" ");
            double basix = Double.parseDouble(
                    Run.python("benchmarks/basix_build.py", words[2], words[0].split(":")[1], words[3])
                            .output()
                            .strip());
            row(
                    "`" + words[0] + "`",
                    Unisolve.element(words[0]).size(),
                    jmh("build", words[0]),
                    basix,
                    words[1].replace(words[0] + ":", "").replaceAll(":.*", ""),
                    jmh("build", words[1]),
                    jmh("verify", words[0] + "+" + words[1]));
        }
    }

    private void growth() throws Exception {
        heading("Element", "DOFs", "Time", "Peak memory");
        for (String name : List.of(
                "lagrange:tet:10",
                "lagrange:tet:15",
                "lagrange:tet:20",
                "lagrange:tet:24",
                "n1curl:tet:4",
                "n1curl:tet:7",
                "n1curl:tet:10",
                "n1curl:tet:12",
                "rt:hex:4",
                "rt:hex:7",
                "rt:hex:10",
                "lagrange:hex:10",
                "lagrange:hex:16")) {
            String[] figures = Run.java(List.of("-XX:+UseParallelGC", "-Xmx8g", "-Xmn128m"), Growth.class, name)
                    .output()
                    .strip()
                    .split(" ");
            row("`" + name + "`", figures[0], Double.parseDouble(figures[1]), figures[2] + " MB");
        }
    }
}
