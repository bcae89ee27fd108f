package org.unisolve.code;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.unisolve.Run;
import org.unisolve.Unisolve;
import org.unisolve.element.Element;
import org.unisolve.element.Tabulator;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;

/** Compiles and runs generated code, and compares it with the exact values. */
class GeneratedCodeTest {
    @TempDir
    Path folder;

    static List<String> elements() {
        return List.of(
                "lagrange:interval:12",
                "n1curl:tet:2",
                "hct:tri:3",
                "lagrange:pyramid:2",
                "regge:tri:1",
                "bc:dual-polygon(5):0",
                "gn:tet:1",
                "dg:tri:0");
    }

    private static Point point(Element element) {
        return Point.of(element.cell().dimension(), i -> Real.of(3 + 2L * i, 32));
    }

    private static String coordinates(Element element, String suffix) {
        return point(element).coordinates().stream()
                .map(c -> c.toDouble() + suffix)
                .collect(Collectors.joining(", "));
    }

    private static List<Real> exact(Element element) {
        return Tabulator.derivatives(element.cell().dimension(), 2).stream()
                .flatMap(orders -> new Tabulator(element, orders).at(List.of(point(element))).row(0).stream())
                .toList();
    }

    private static void assertClose(Element element, double[] found) {
        List<Real> exact = exact(element);
        assertEquals(exact.size(), found.length);
        for (int i = 0; i < found.length; i++) {
            assertEquals(
                    exact.get(i).toDouble(),
                    found[i],
                    1e-9 * (1 + Math.abs(found[i])),
                    element.name() + " output " + i);
        }
    }

    private static double[] numbers(String output) {
        return Stream.of(output.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private double[] inJava(Element element, int derivatives, Point point) throws Exception {
        Path source =
                Files.writeString(folder.resolve("Basis.java"), Language.JAVA.generate(element, derivatives, "Basis"));
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Method method = loader.loadClass("Basis").getDeclaredMethod("tabulate", double[].class);
            method.setAccessible(true);
            return (double[]) method.invoke(null, (Object)
                    point.coordinates().stream().mapToDouble(Real::toDouble).toArray());
        }
    }

    @ParameterizedTest
    @MethodSource("elements")
    void java(String name) throws Exception {
        Element element = Unisolve.element(name);
        assertClose(element, inJava(element, 2, point(element)));
    }

    @Test
    void theApexHasItsLimitsOrNaN() throws Exception {
        double[] values = inJava(Unisolve.element("lagrange:pyramid:1"), 1, Point.of(0, 0, 1));
        assertArrayEquals(new double[] {0, 0, 0, 0, 1, Double.NaN}, Arrays.copyOf(values, 6), 0.0);
    }

    @ParameterizedTest
    @MethodSource("elements")
    @Tag("external")
    void cFortranAndPython(String name) throws Exception {
        Element element = Unisolve.element(name);
        int size = exact(element).size();
        Files.writeString(
                folder.resolve("a.c"),
                Language.C.generate(element, 2, "basis") + "#include <stdio.h>\nint main(void) { double x[] = {"
                        + coordinates(element, "") + "}, out[" + size + "]; basis(x, out); for (int i = 0; i < " + size
                        + "; i++) printf(\"%.17g\\n\", out[i]); }\n");
        Run.program(folder, "gcc", "-std=c99", "-Wall", "-Wextra", "-Werror", "a.c", "-o", "c")
                .output();
        assertClose(
                element,
                numbers(Run.program(folder, folder.resolve("c").toString()).output()));
        Files.writeString(
                folder.resolve("a.f90"),
                Language.FORTRAN.generate(element, 2, "basis") + "program main\ndouble precision :: out(" + size
                        + ")\ncall basis([" + coordinates(element, "d0")
                        + "], out)\nprint '(es25.17e3)', out\nend program\n");
        Run.program(folder, "gfortran", "-std=f2008", "-Werror", "a.f90", "-o", "f")
                .output();
        assertClose(
                element,
                numbers(Run.program(folder, folder.resolve("f").toString()).output()));
        Path script = Files.writeString(
                folder.resolve("a.py"),
                Language.PYTHON.generate(element, 2, "basis") + "print(*[c for d in basis([" + coordinates(element, "")
                        + "]) for f in d for c in f])\n");
        assertClose(element, numbers(Run.python(script.toString()).output()));
    }

    /** Debian has no Julia. Its statements are Fortran's but for the spelling, so they are compared with those. */
    @ParameterizedTest
    @MethodSource("elements")
    void juliaHasTheStatementsOfFortran(String name) {
        Function<Language, Set<String>> assignments = language -> language.generate(Unisolve.element(name), 0, "basis")
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("(m|u|out)[(\\[].*"))
                .flatMap(line -> Stream.of(line.replace('(', '[')
                        .replace(')', ']')
                        .replaceAll("(\\d)d0\\b", "$1")
                        .replaceAll("(\\d)d", "$1e")
                        .replace("ieee_value[0, ieee_quiet_nan]", "NaN")
                        .split(" [-+=] ")))
                .collect(Collectors.toSet());
        assertEquals(assignments.apply(Language.FORTRAN), assignments.apply(Language.JULIA));
    }
}
