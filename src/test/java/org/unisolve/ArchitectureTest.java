package org.unisolve;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unisolve.base.Version;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "base",
            "internal",
            "number",
            "linear",
            "polynomial",
            "geometry",
            "function",
            "cell",
            "element",
            "symja",
            "grammar",
            "language",
            "catalogue",
            "sample",
            "analysis",
            "check",
            "convention",
            "pullback",
            "integral",
            "direct",
            "form",
            "notation",
            "format",
            "statement",
            "code",
            "plot",
            "site",
            "shapes",
            "identify",
            "cli");
    static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .withImportOption(new ImportOption.DoNotIncludeJars())
            .importPackages("org.unisolve");

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("org.unisolve." + LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Stream.concat(
                                    Stream.of("org.unisolve"),
                                    LAYERS.stream().skip(i + 1L).map(layer -> "org.unisolve." + layer))
                            .toArray(String[]::new))
                    .check(SOURCE);
        }
        slices().matching("org.unisolve.(*)").should().beFreeOfCycles().check(SOURCE);
        assertEquals(
                LAYERS.size() + 1,
                SOURCE.stream().map(type -> type.getPackageName()).distinct().count());
    }

    @Test
    void onlyOnePackageTouchesSymja() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.unisolve.symja")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.matheclipse..")
                .check(SOURCE);
    }

    @Test
    void symjaIsNotLoadedUnlessItIsNeeded() throws Exception {
        String classes = Run.process("-verbose:class", "show", "rt", "triangle", "1", "--format", "latex")
                .output();
        assertTrue(classes.contains("org.unisolve.format.Latex"));
        assertFalse(classes.contains("org.matheclipse"));
    }

    @Test
    void theVersionIsThatOfThePom() throws IOException {
        assertTrue(Files.readString(Path.of("pom.xml"))
                .contains("<artifactId>unisolve</artifactId>\n  <version>" + Version.NUMBER + "</version>"));
    }
}
