package org.unisolve.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unisolve.Run;
import org.unisolve.Shared;
import org.unisolve.Unisolve;
import org.unisolve.analysis.Verdict;
import org.unisolve.analysis.Verifier;
import org.unisolve.base.InputException;
import org.unisolve.cell.CellType;
import org.unisolve.element.Element;
import org.unisolve.format.ElementFile;
import org.unisolve.internal.Names;

/** Compares with Symfem's answers, and with the verdicts expected of files that are right or wrong by construction. */
class SharedAnswersTest {
    @Test
    void everyPublishedExampleIsIdenticalOrIsExplainedInTheDocs() throws IOException {
        String docs = Files.readString(Path.of("docs/families.md"));
        List<Path> files = Shared.files("answers", ".json");
        List<String> different = new ArrayList<>();
        for (Path path : files) {
            ElementFile file = ElementFile.read(path);
            String stem = path.getFileName().toString().replace(".json", "");
            Element ours = ElementName.of(file.label(), file.cell().type()).build();
            assertEquals(stem, ours.label().fileName(ours.cell().type()));
            if (file.verify(ours, Verifier.STANDARD).kind() != Verdict.Kind.IDENTICAL) {
                different.add(stem);
            }
            Verdict verdict = Unisolve.verify(file, Verifier.STANDARD);
            assertTrue(verdict.passed() || verdict.notes().get(0).contains("matches the published functions"), stem);
            assertEquals(
                    Verdict.Kind.IDENTICAL,
                    ElementFile.parse(stem, ElementFile.write(ours))
                            .verify(ours, Verifier.STANDARD)
                            .kind(),
                    stem);
        }
        assertEquals(296, files.size());
        assertEquals(
                different,
                Pattern.compile("`([a-z0-9-]+_[a-z0-9_-]+)`")
                        .matcher(docs.substring(
                                docs.indexOf("## Examples that differ"), docs.indexOf("## Records that differ")))
                        .results()
                        .map(name -> name.group(1))
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"verdicts", "tabulated", "faults"})
    void filesGetTheirExpectedVerdicts(String folder) throws IOException {
        List<String[]> rows = Files.readAllLines(Shared.path(folder + "/expected.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .toList();
        assertEquals(Shared.files(folder, ".json").size(), rows.size());
        for (String[] row : rows) {
            Verdict verdict = Unisolve.verify(Shared.path(folder + "/" + row[0]));
            assertEquals(row[1].equals("variant"), verdict.passed(), row[0]);
            assertEquals(row[2], verdict.reason().map(String::valueOf).orElse("-"), row[0]);
            assertTrue(folder.equals("faults") || folder.equals("verdicts") == verdict.isExact(), row[0]);
        }
    }

    @Test
    void otherLibrariesGetTheirExpectedVerdicts() throws IOException {
        filesGetTheirExpectedVerdicts("libraries");
    }

    /** A table's file is named LIBRARY_ELEMENT_CELL_DEGREE, in the library's own terms. */
    @Test
    void eachLibraryClauseNamesThisFamilyAtTheRightDegree() throws IOException {
        List<Path> tables = Stream.concat(
                        Shared.files("libraries", ".json").stream(), Shared.files("wanted", ".json").stream())
                .toList();
        Set<String> untested = new TreeSet<>();
        for (Family family : Catalogue.families()) {
            for (Family.LibraryName clause : family.libraryNames()) {
                String prefix = Names.key(clause.library()) + "_" + clause.name() + "_";
                boolean tried = false;
                boolean confirmed = false;
                List<Path> named = tables.stream()
                        .filter(path ->
                                String.valueOf(path.getFileName()).regionMatches(true, 0, prefix, 0, prefix.length()))
                        .toList();
                for (Path path : named) {
                    ElementFile file = ElementFile.read(path);
                    int theirs =
                            Integer.parseInt(String.valueOf(path.getFileName()).split("[_.]", -1)[3]);
                    CellType cell = file.cell().type();
                    int degree = 2 * theirs - family.libraryDegree(clause.library(), cell, theirs);
                    if (family.supports(cell) && family.lowestDegrees(cell, 40).contains(degree)) {
                        tried = true;
                        confirmed = confirmed || passes(file, family.element(cell, degree));
                    }
                }
                assertEquals(tried, confirmed, family.name() + " is not " + clause);
                if (!tried && Set.of("Basix", "FIAT").contains(clause.library())) {
                    untested.add(clause.name());
                }
            }
        }
        assertEquals(
                Set.of("ArnoldWinther", "BrezziDouglasMarini", "QuadraticPowellSabin6", "iso", "serendipity"),
                untested,
                "no table has these names");
    }

    private static boolean passes(ElementFile file, Element reference) {
        try {
            return file.verify(reference, Verifier.STANDARD).passed();
        } catch (InputException tooFewPoints) {
            return false;
        }
    }

    @Test
    void tracesAloneMissAnArgyrisElementThatIsNotC1() {
        Path file = Shared.path("verdicts/argyris-not-c1.json");
        assertEquals(0, Run.of("verify \"" + file + "\" --traces-only").status());
        assertEquals(1, Run.of("verify \"" + file + "\"").status());
    }
}
