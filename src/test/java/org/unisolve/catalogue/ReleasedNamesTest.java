package org.unisolve.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unisolve.base.InputException;

/** Aliases and short names keep their meaning as the catalogue grows. Add to the file, and change nothing in it. */
class ReleasedNamesTest {
    private static final Path RECORD = Path.of("src/test/resources/names.tsv");

    @Test
    void theNamesAreTheRecordedOnes() throws IOException {
        List<String> recorded = Files.readAllLines(RECORD);
        List<String> current =
                Catalogue.families().stream().flatMap(ReleasedNamesTest::names).toList();
        assertEquals(
                List.of(),
                recorded.stream().filter(line -> !current.contains(line)).toList(),
                "lost");
        assertEquals(
                "",
                String.join(
                        "\n",
                        current.stream()
                                .filter(line -> !recorded.contains(line))
                                .toList()),
                "not recorded");
    }

    private static Stream<String> names(Family family) {
        Stream<String> aliases = Stream.concat(Stream.of(family.name(), family.title()), family.aliases().stream())
                .map(alias -> alias + "\t" + Catalogue.family(alias).name());
        Stream<String> endings = Stream.concat(
                Stream.of("", ":" + family.lowestDegree(family.cells().get(0))),
                family.cells().stream().map(cell -> ":" + cell));
        return Stream.concat(aliases, endings.flatMap(ending -> meaning(family.name() + ending).stream()));
    }

    private static Optional<String> meaning(String name) {
        try {
            return Optional.of(name + "\t" + ElementName.parse(name));
        } catch (InputException incomplete) {
            return Optional.empty();
        }
    }
}
