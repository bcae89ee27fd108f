package org.unisolve.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.catalogue.ElementName;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.CellType;
import org.unisolve.cli.Main;
import org.unisolve.geometry.Point;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;

/**
 * Finds the slow corners: every command on every family, cell and variant, at the lowest degree and two above it, with
 * numbers and with symbols. Jobs run in one warm JVM, which is replaced when a job outlasts the limit. A new one is warmed first, or the jobs that
 * happen to follow a stopped one would be charged for Java's start.
 */
public final class Sweep {
    private static final int MOST_DOFS = 500;
    private static final int MOST_EIGENVALUES = 100;
    private static final String EIGENVALUES = "eigenvalues mass %s --digits 6";
    private static final long MOST_BYTES = 10_000_000;
    private static final double AIM_SECONDS = 3;
    private static final int LIMIT_SECONDS = 5;
    private static final int LISTED = 20;
    /** The sweep has none of these degrees. */
    private static final List<String> WARMING = List.of("argyris:tri:6", "hct:tri:4", "n1curl:tet:1", "rt:pyramid:1");

    private static final List<Integer> RULE_DEGREES = List.of(1, 2, 5, 8, 12, 20);

    /** The arguments are the element, a cell in symbols, and that cell with numbers for them. */
    private static final List<String> COMMANDS = List.of(
            "show %s",
            "show %s --factored --format latex",
            "show %s --format json",
            "show %s --steps",
            "info %s",
            "trace %s",
            "transformations %s",
            "points %s",
            "functionals %s",
            "tabulate %s --lattice 3 --derivatives 1 --digits 17",
            "tabulate %1$s --vertices %3$s --physical --lattice 2 --derivatives 1 --digits 17",
            "matrix mass %s",
            "matrix map %s",
            "code %s --language c",
            "code %s --language c --orientation",
            "check %s",
            "verify %s",
            "compatible %1$s %1$s",
            "show %s --vertices %s",
            "matrix mass %s --vertices %s");

    private Sweep() {}

    /** Runs the jobs of standard input. Each answer is a time, or a word if the job was refused or its output is too long. */
    public static void main(String[] arguments) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(job -> {
                    Counter out = new Counter();
                    long start = System.nanoTime();
                    int status = Main.run(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), job.split(" "));
                    double seconds = (System.nanoTime() - start) / 1e9;
                    System.out.println(
                            out.bytes > MOST_BYTES
                                    ? "long"
                                    : status == 2 && seconds < AIM_SECONDS ? "refused" : seconds);
                });
    }

    private static final class Counter extends Writer {
        private long bytes;

        @Override
        public void write(char[] text, int offset, int length) {
            bytes += length;
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    /** The jobs of the file that UNISOLVE_SWEEP_JOBS names, or else the seeded share of them all in UNISOLVE_SWEEP_SHARE. */
    private static List<String> chosenJobs() throws IOException {
        String file = System.getenv("UNISOLVE_SWEEP_JOBS");
        if (file != null) {
            return Files.readAllLines(Path.of(file)).stream()
                    .map(line -> line.split("\t")[0])
                    .toList();
        }
        List<String> jobs = new ArrayList<>(Catalogue.families().stream()
                .flatMap(Sweep::members)
                .flatMap(Sweep::jobs)
                .toList());
        CellType.NAMED.stream().flatMap(Sweep::jobs).forEach(jobs::add);
        Collections.shuffle(jobs, new Random(1));
        double share = Double.parseDouble(System.getenv().getOrDefault("UNISOLVE_SWEEP_SHARE", "1"));
        return jobs.subList(0, (int) (share * jobs.size()));
    }

    /** Each job over a second is named on standard error, in lines that UNISOLVE_SWEEP_JOBS can read. */
    static void measure() throws IOException, InterruptedException, ExecutionException {
        List<String> chosen = chosenJobs();
        Map<String, Double> times = new LinkedHashMap<>();
        Process worker = start();
        for (String job : chosen) {
            worker.outputWriter(StandardCharsets.UTF_8).append(job).append('\n').flush();
            FutureTask<String> answer = new FutureTask<>(worker.inputReader()::readLine);
            new Thread(answer).start();
            try {
                String line = answer.get(LIMIT_SECONDS, TimeUnit.SECONDS);
                if (!line.matches("long|refused")) {
                    times.put(job, Double.valueOf(line));
                }
            } catch (TimeoutException e) {
                times.put(job, Double.POSITIVE_INFINITY);
                worker.destroyForcibly().waitFor();
                worker = start();
            }
            if (times.getOrDefault(job, 0.0) > 1) {
                System.err.println(job + "\t" + times.get(job));
            }
        }
        worker.destroy();
        System.out.println("Of " + chosen.size() + " jobs, " + times.size()
                + " apply. "
                + times.values().stream().filter(time -> time > AIM_SECONDS).count() + " took over 3 s.\n");
        Benchmarks.heading("Command", "Time");
        times.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(LISTED)
                .forEach(job -> Benchmarks.row(
                        "`" + job.getKey() + "`",
                        job.getValue().isInfinite() ? "over " + LIMIT_SECONDS + " s" : job.getValue()));
    }

    /** A worker, with the options of the launcher. */
    private static Process start() throws IOException {
        List<String> command =
                new ArrayList<>(List.of(ProcessHandle.current().info().command().orElseThrow()));
        command.addAll(
                Timing.launcherOptions("-Xmx4g", "-cp", System.getProperty("java.class.path"), Sweep.class.getName()));
        Process worker = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        for (String job :
                WARMING.stream().map(ElementName::parse).flatMap(Sweep::jobs).toList()) {
            worker.outputWriter(StandardCharsets.UTF_8).append(job).append('\n').flush();
            worker.inputReader().readLine();
        }
        return worker;
    }

    private static Stream<ElementName> members(Family family) {
        return family.cells().stream().filter(cell -> cell.dimension() <= 3).flatMap(cell -> {
            List<Integer> degrees = family.lowestDegrees(cell, 3);
            List<String> variants = family.variants(cell).isEmpty() ? List.of("") : family.variants(cell);
            return Stream.of(degrees.get(0), degrees.get(degrees.size() - 1))
                    .distinct()
                    .flatMap(degree ->
                            variants.stream().map(variant -> new ElementName(family, cell, degree, variant, Map.of())));
        });
    }

    /** The first axis is stretched by a, and the others are sheared by b and stretched by c. */
    private static String vertices(CellType type, Real a, Real b, Real c) {
        return type.reference().points().stream()
                .map(point -> Point.of(
                        point.dimension(),
                        i -> i > 0
                                ? point.get(i).times(c)
                                : point.get(0)
                                        .times(a)
                                        .plus(
                                                point.dimension() > 1
                                                        ? point.get(1).times(b)
                                                        : Rational.ZERO)))
                .map(point -> point.toString().replaceAll("^\\(|\\)$| ", ""))
                .collect(Collectors.joining(";"));
    }

    private static String inSymbols(CellType type) {
        return vertices(type, SymbolicNumbers.of("a"), SymbolicNumbers.of("b"), SymbolicNumbers.of("c"));
    }

    private static String inNumbers(CellType type) {
        return vertices(type, Real.of(2), Real.of(1), Real.of(3));
    }

    /** The commands that take a cell and no element. */
    private static Stream<String> jobs(CellType type) {
        return Stream.concat(
                Stream.of(inSymbols(type), inNumbers(type)).map(vertices -> "cell " + type + " --vertices " + vertices),
                RULE_DEGREES.stream()
                        .flatMap(degree -> Stream.of("", " --digits 17", " --kind symmetric --digits 17")
                                .map(options -> "rule " + type + " --degree " + degree + options)));
    }

    private static Stream<String> jobs(ElementName name) {
        int size = size(name);
        return Stream.concat(COMMANDS.stream(), size <= MOST_EIGENVALUES ? Stream.of(EIGENVALUES) : Stream.empty())
                .filter(command -> size <= MOST_DOFS)
                .map(command -> command.formatted(name, inSymbols(name.cell()), inNumbers(name.cell())));
    }

    private static int size(ElementName name) {
        try {
            return name.build().size();
        } catch (InputException noSuchMember) {
            return Integer.MAX_VALUE;
        }
    }
}
