package org.unisolve.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.unisolve.Run;

/** The ways to time work. Each gives the median of its runs, in seconds on the wall clock. */
final class Timing {
    /** The Python that has the peers. */
    static final String PYTHON = System.getenv().getOrDefault("UNISOLVE_PEERS_PYTHON", "python3");

    /** Work that may start a process. */
    interface Work {
        void run() throws IOException, InterruptedException;
    }

    private Timing() {}

    private static double median(Stream<Double> times) {
        List<Double> sorted = times.sorted().toList();
        return sorted.get(sorted.size() / 2);
    }

    /** The jobs take turns, so that a busy moment of the machine falls on all of them alike. */
    static List<Double> medians(int runs, List<Work> jobs) throws IOException, InterruptedException {
        List<List<Double>> times =
                jobs.stream().<List<Double>>map(job -> new ArrayList<>()).toList();
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < jobs.size(); i++) {
                long start = System.nanoTime();
                jobs.get(i).run();
                times.get(i).add((System.nanoTime() - start) / 1e9);
            }
        }
        return times.stream().map(own -> median(own.stream())).toList();
    }

    static double median(int runs, Work work) throws IOException, InterruptedException {
        return medians(runs, List.of(work)).get(0);
    }

    /** A whole process of the launcher, which may report a difference but must not fail. */
    static Work launcher(String heap, List<String> arguments) {
        return program(
                Stream.concat(Stream.of("./unisolve"), arguments.stream()).toList(), heap, 1);
    }

    /** A whole process of the peers' Python. */
    static Work python(String... arguments) {
        return program(Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toList(), "2g", 0);
    }

    private static Work program(List<String> command, String heap, int highestStatus) {
        return () -> {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.PIPE);
            builder.environment().put("UNISOLVE_JAVA_OPTS", "-Xmx" + heap);
            Process process = builder.start();
            List<String> complaints = process.errorReader().lines().toList();
            if (process.waitFor() > highestStatus) {
                throw new IllegalStateException(command + " failed: " + complaints);
            }
        };
    }

    /** What a script of the peers' Python prints. */
    static String output(String... arguments) throws IOException, InterruptedException {
        return Run.program(
                        Path.of("."),
                        Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toArray(String[]::new))
                .output()
                .strip();
    }

    /** For a script that prints the time of each of its runs. */
    static double warmPeer(String... arguments) throws IOException, InterruptedException {
        return median(output(arguments).lines().map(Double::valueOf));
    }

    /** A method of {@link Workloads} in a warm JVM of its own, with Java's usual compiler, which on two cores is busy for 20 s. */
    static double warm(String method, String subject) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include("Workloads." + method + "$")
                        .param("subject", subject)
                        .mode(Mode.SampleTime)
                        .timeUnit(TimeUnit.SECONDS)
                        .forks(1)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(30))
                        .measurementIterations(1)
                        .measurementTime(TimeValue.seconds(2))
                        .shouldFailOnError(true)
                        .jvmArgsAppend("-XX:+UseParallelGC", "-Xmx2g", "-Xms2g")
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    /** The launcher's options for the collector, the compiler and the stack, and then some others. */
    static List<String> launcherOptions(String... others) throws IOException {
        return Stream.concat(
                        Pattern.compile("-XX:(\\+UseParallelGC|\\w*(Inline|Tier4)\\w*=\\d+)|-Xss\\w+")
                                .matcher(Files.readString(Path.of("unisolve")))
                                .results()
                                .map(MatchResult::group),
                        Stream.of(others))
                .toList();
    }
}
