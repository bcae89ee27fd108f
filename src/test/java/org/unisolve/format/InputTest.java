package org.unisolve.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Run;
import org.unisolve.Shared;
import org.unisolve.Unisolve;
import org.unisolve.analysis.Verifier;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.function.Field;
import org.unisolve.internal.Limits;
import org.unisolve.number.Real;

class InputTest {
    private static final List<String> SOUND_FILES = Stream.of(
                    "show rt tri 0 --format json",
                    "show p1-iso-p2 tri 1 --format json",
                    "tabulate lagrange quad 1 --lattice 2",
                    "tabulate rt tri 0 --lattice 2 --digits 17")
            .map(command -> Run.of(command).output())
            .toList();

    @TempDir
    Path folder;

    private Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    private Path file(String name, String text) throws IOException {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1/4,0.001\n-1/3,2",
                "x,y\r\n\r\n0.25, 1e-3\r\n−1/3, 2\r\n\r\n",
                "\uFEFF.25;1D-3;\n;;\n-1/3;+2.",
                "0.25\t1E-03\r-1/3\t2**1",
                "  1/4   1/1000 # first\n  -1/3   sqrt(4)",
                "Sample points\ny;x\n0.001;0.25\n2;-1/3",
                "\"x\",\"y\"\n\"0.25\",\"0.001\"\n\"-1/3\",\"2\"",
                "(1/4, 1/1000)\n(root(3*t + 1, 0), 2)",
                "id,x,y,weight\n0,1/4,0.001,0.5\n1,-1/3,2,",
                "# y x\n0.001 0.25\n2 -1/3",
                "# made by hand\n# columns: eta, xi\n0.001,0.25\n2,-1/3",
                ",x,y\n0,0.25,0.001\n1,-1/3,2",
                ",0,1\n0,0.25,0.001\n1,-1/3,2",
                "\"\",\"V1\",\"V2\"\n\"1\",0.25,0.001\n\"2\",-1/3,2",
                "\"y\" \"x\"\n\"1\" 0.001 0.25\n\"2\" 2 -1/3",
                "      r      s\n0  0.25  0.001\n1  -1/3  2",
                "w;η;ξ\n0,5;0,001;0,25\n0,5;2;-1/3",
                "Gauss points, order 2\nY [m],X [m]\n0.001,0.25\n2,-1/3",
                "L1 L2 L3\n0.749 0.25 0.001\n-2/3 -1/3 2",
                "% order 2\n0.25 0.001; % first\n-1/3 2;",
                "0.25 0.001 % 1st point\n-1/3 2%second",
                "[[\"1/4\", 0.001], [\"-1/3\", \"2\"]]",
                "{\n\"points\": [[0.25, 1e-3],\n[\"-1/3\", 2]]}",
                "sep=;\n1/2 - 1/4;0.001\n-1/3;2"
            })
    void pointsAreReadAsPeopleSaveThem(String text) throws IOException {
        for (Charset charset : List.of(
                StandardCharsets.UTF_8,
                StandardCharsets.UTF_16,
                StandardCharsets.UTF_16LE,
                StandardCharsets.UTF_16BE)) {
            assertEquals(
                    "[(1/4, 1/1000), (-1/3, 2)]",
                    Points.read(file("points", text.getBytes(charset)), 2).toString(),
                    charset.name());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0//1,2,3 | :2: this point has 3 coordinates, not 2",
                "x,y,z//1,2,3 | :2: the header names 3 coordinates, not 2",
                "id,x,y//1,2 | :2: this point has 2 columns, not 3",
                "1.000,5;0,25 | :1: the comma in '1.000,5' is ambiguous",
                "0,25,0,5 | :1: this point has 4 coordinates, not 2; if a comma is a decimal point",
                "0.25,0.5,0.1 | :1: this point has 3 coordinates, not 2; a header",
                "Sqrt[2]/4,Sqrt[2]/4//0,0 | :1:",
                "O.25,O.5//0,0 | :1:",
                "O,O//0,0 | :1:",
                "pi/4 pi/8//0 0 | :1:",
                "first point 0.25 0.5//0 0 | :1:",
                "x,y//a,b//0,0 | :2: expected numbers",
                "0.25000000-100 0.125 | Fortran",
                "# these are y and then x//0 1 | another order",
                "x,w//0,1 | does not name all 2",
                "x,y,x//0,1,2 | two columns are named x",
                "L1,L2,L3//1,1,1 | sum to 3",
                "[[0, 1], [0]] | [1]: expected 2 entries",
                "NaN,NaN | 'NaN' is not a finite number",
                "0,0//x,y | :2: unknown name 'x'",
                "0,1/0 | division by zero",
                "x,y | holds no points",
                ",1 | coordinate 1 is empty",
                "0,1e99999999 | above the limit",
                "0,(1 | ends too soon",
                "0,0//#N/A,#N/A | :2:"
            })
    void badPointsNameTheirLine(String text, String message) throws IOException {
        Run.of("tabulate lagrange:tri:1 --points " + file("points.csv", text.replace("//", "\n")))
                .assertRefused("points.csv", message);
    }

    @Test
    void pointsMayBePackedOrInALegacyEncoding() throws IOException {
        byte[] legacy = "# degré 2\n\u20130.25,0.5\n".getBytes(Charset.forName("windows-1252"));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (int member = 0; member < 2; member++) {
            try (OutputStream out = new GZIPOutputStream(packed)) {
                out.write(legacy);
            }
        }
        assertEquals("[(-1/4, 1/2)]", Points.read(file("a", legacy), 2).toString());
        assertEquals(
                "[(-1/4, 1/2), (-1/4, 1/2)]",
                Points.read(file("b", packed.toByteArray()), 2).toString());
        Run.of("tabulate lagrange:tri:1 --points " + file("c", Arrays.copyOf(packed.toByteArray(), 20)))
                .assertRefused("cut short");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1/4 1/8 1/2", "w,y,x\n0.5,0.125,0.25", "{\"points\": [[0.25, 0.125]], \"weights\": [0.5]}"})
    void aRuleHasWeights(String text) throws IOException {
        assertEquals(
                List.of(new Points.Weighted(Unisolve.point("1/4, 1/8"), Real.of(1, 2))),
                Points.readWeighted(file("rule", text), 2));
    }

    @Test
    void theSharedPointsGetTheirExpectedResults() throws IOException {
        for (String line : Files.readAllLines(Shared.path("points/expected.tsv"))) {
            String[] row = line.split("\t", -1);
            if (row[1].equals("refused")) {
                Run.of("tabulate lagrange:tri:1 --points " + Shared.path("points/" + row[0]))
                        .assertRefused(row[0] + ":1:");
            } else if (!line.startsWith("#")) {
                assertEquals(
                        Points.vertices(row[1].replace(' ', ';')), Points.read(Shared.path("points/" + row[0]), 2));
            }
        }
    }

    @Test
    void elementFilesAndDefinitionsAreReadInAnyEncoding() throws IOException {
        String json = Run.of("show rt tri 1 --format json")
                .output()
                .replace("^", "**")
                .replace(" - ", " − ")
                .replace("\n", "\r\n\r\n");
        String definition =
                Catalogue.family("rt").source().replace("\n", "\r\n").replace("  ", "\t");
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertTrue(Run.of("verify " + file("a.json", ("\uFEFF" + json).getBytes(charset)))
                    .output()
                    .contains("identical"));
            assertTrue(Run.of("verify " + file("a.element", ("\uFEFF" + definition).getBytes(charset)) + ":tri:1")
                    .output()
                    .contains("identical"));
        }
        Run.of("show " + file("b.element", "element é".getBytes(StandardCharsets.ISO_8859_1)))
                .assertRefused("b.element:1:9", "save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[[0], [1], [2]], [[], [] | [[0], [1], [1]], [[], [] | entity_dofs[0][2][0]: function 1 is already tied to vertex 1",
                "[[0], [1], [2]], [[], [] | [[0], [1], []], [[], [] | function 2 is tied to no entity",
                "[[0], [1], [2]], [[], [] | [[0], [1], [3]], [[], [] | there is no function 3",
                "[\"x\"] | [\"x\", \"y\"] | basis[1]: expected 1 entries, one for each component, but found 2",
                "[\"x\"] | [\"z\"] | basis[1][0]: unknown name 'z'",
                "[\"x\"] | [\"2x\"] | column 2: unexpected 'x'",
                "[\"x\"] | [NaN] | not a finite number",
                "[\"x\"] | [\"x^99999999\"] | above the limit",
                "[\"x\"] | [\"(1 + x + y)^900\"] | more than 20000 terms",
                "[\"x\"] | [\"((9^999)^999)^999\"] | above the limit",
                "[\"x\"] | [\"sin(x)\"] | unknown function 'sin'",
                "[\"x\"] | [\"x\"]] | not valid JSON",
                "element/1 | element/2 | this version reads",
                "\"basis\" | \"bases\" | exactly one of",
                "[\"0\", \"1\"]] | [\"2\", \"0\"]] | degenerate",
                "[0, 2], [1, 2]] | [0, 2], [0, 2]] | not an affine image",
                "identity | covariant Piola | needs a vector",
                "\"lagrange\" | \"lagrang\" | did you mean lagrange"
            })
    void badElementFilesNameThePlace(String good, String bad, String message) throws IOException {
        String json = Run.of("show lagrange tri 1 --format json").output();
        assertTrue(json.contains(good));
        Run.of("verify " + file("bad.json", json.replace(good, bad))).assertRefused("bad.json", message);
    }

    @Test
    void hugeInputIsRefusedInASmallHeap() throws Exception {
        String json = Run.of("show lagrange tri 1 --format json").output();
        file("power.json", json.replace("[\"x\"]", "[\"x^99999999\"]"));
        file("brackets.json", json.replace("[\"x\"]", "[\"" + "(".repeat(10_000) + "x" + ")".repeat(10_000) + "\"]"));
        file("lists.json", "[".repeat(10_000));
        try (java.io.RandomAccessFile sparse =
                new java.io.RandomAccessFile(folder.resolve("long.json").toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }
        Run run = Run.process("-Xmx48m", "verify", folder.toString(), "--format", "json");
        run.assertRefused(
                "the exponent is 99999999", "nested more than 100 deep", "nesting depth", "the size in bytes");
        assertEquals(4, run.err().lines().count());
        Run.process("-Xmx48m", "show", "lagrange:tet:30").assertRefused("MB");
        Run.process("-Xmx48m", "show", "lagrange:hex:14").assertRefused("needs over 260 MB");
        Run.process("-Xmx48m", "show", "n1curl:tet:9").assertRefused("does not fit", "memory");
    }

    @Property(seed = "1", tries = 2000)
    void anyTextIsAnExpressionOrIsRefused(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> tokens = List.of(
                "x",
                "y",
                "1",
                "2",
                "0",
                ".5",
                "+",
                "-",
                "*",
                "/",
                "^",
                "(",
                ")",
                "sqrt(",
                "root(t^2 - 2,",
                " ",
                "1e2",
                "−",
                "**",
                "é");
        String text = random.ints(1 + random.nextInt(9), 0, tokens.size())
                .mapToObj(tokens::get)
                .collect(Collectors.joining());
        Field read;
        try {
            read = Expressions.function(text, 2);
        } catch (InputException e) {
            assertFalse(e.getMessage().isBlank());
            return;
        }
        assertEquals(read, Expressions.function(read.toString(), 2), text);
    }

    @Property(seed = "2", tries = 1500)
    void aDamagedFileIsVerifiedOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        String json = SOUND_FILES.get(random.nextInt(SOUND_FILES.size()));
        List<java.util.regex.MatchResult> values = Pattern.compile("\"[^\"]*\"(?!:)|\\[[^\\[\\]]*]|-?\\d[\\d.]*")
                .matcher(json)
                .results()
                .toList();
        java.util.regex.MatchResult hit = values.get(random.nextInt(values.size()));
        List<String> others = List.of(
                "null",
                "[]",
                "0",
                "-1",
                "7",
                "\"\"",
                "{}",
                "1e308",
                "[[0]]",
                "\"1/x\"",
                "\"a\"",
                values.get(random.nextInt(values.size())).group());
        String damaged =
                json.substring(0, hit.start()) + others.get(random.nextInt(others.size())) + json.substring(hit.end());
        try {
            assertFalse(Unisolve.verify(ElementFile.parse("damaged", damaged), Verifier.STANDARD)
                    .toString()
                    .isEmpty());
        } catch (InputException e) {
            assertFalse(e.getMessage().isBlank());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "-x^2 = -(x^2)",
                "2^3^2 = 512",
                "x/2/y = x/(2*y)",
                "2^-1 = 1/2",
                "2^(1/2) = sqrt(2)",
                "1 - x - y = 1 - (x + y)",
                "0.1 = 1/10"
            })
    void operatorsBindAsInMathematics(String text, String meaning) {
        assertEquals(Expressions.function(meaning, 2), Expressions.function(text, 2));
    }

    /** These files were written by release 1.0.0, and every later release must read them. */
    @Test
    void filesOfTheFirstReleaseStillOpen() {
        assertTrue(Run.of("verify src/test/resources/release-1")
                .output()
                .endsWith("6 verified, 0 different, 0 not checked\n"));
    }
}
