package org.unisolve.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unisolve.Shared;
import org.unisolve.Unisolve;
import org.unisolve.analysis.Continuity;
import org.unisolve.analysis.Degrees;
import org.unisolve.cell.CellType;
import org.unisolve.element.Element;
import org.yaml.snakeyaml.Yaml;

/** Compares computed properties with DefElement's records. The disagreements must be exactly those that the docs explain. */
class RecordsTest {
    private final Map<String, List<String>> disagreements = new TreeMap<>();

    @Test
    void computedPropertiesAgreeWithTheRecordsOrTheDocsSayWhyNot() throws IOException {
        for (Path path : Shared.files("defelement/elements", ".def")) {
            Map<?, ?> record = new Yaml().load(Files.readString(path));
            Family family = Catalogue.family(path.getFileName().toString().replace(".def", ""));
            for (Object cell : (List<?>) record.get("reference-cells")) {
                compare(family, record, cell.toString());
            }
        }
        String docs = Files.readString(Path.of("docs/families.md"));
        Set<String> explained = new TreeSet<>();
        Pattern.compile("(?m)^\\| (`.*`) \\| ([a-z, -]+) \\|")
                .matcher(docs.substring(docs.indexOf("## Records that differ")))
                .results()
                .forEach(row -> Stream.of(row.group(1).replace("`", "").split(", "))
                        .forEach(name ->
                                Stream.of(row.group(2).split(", ")).forEach(key -> explained.add(name + " " + key))));
        assertEquals(
                explained,
                disagreements.keySet(),
                () -> disagreements.entrySet().stream().map(String::valueOf).collect(Collectors.joining("\n")));
    }

    private void compare(Family family, Map<?, ?> record, String cellName) {
        CellType cell = cellName.equals("dual polygon") ? CellType.dualPolygon(6) : CellType.parse(cellName);
        int lowest = (int) value(record.get("min-degree"), cell, 0).orElse(0);
        int highest =
                Math.min(lowest + 2, value(record.get("max-degree"), cell, 0).orElse(lowest + 2));
        if (record.get("variants") instanceof Map<?, ?> variants && cell.isCube()) {
            assertTrue(family.variants(cell).containsAll(variants.keySet()), family.name());
        }
        for (int k = lowest; k <= highest; k++) {
            if (!family.lowestDegrees(cell, 10).contains(k)) {
                disagree(family, "degrees", cell + " " + k);
                continue;
            }
            Element element = family.element(cell, k);
            Degrees degrees = Degrees.of(element);
            Map<String, OptionalInt> computed = Map.of(
                    "ndofs",
                    OptionalInt.of(element.size()),
                    "polynomial-subdegree",
                    degrees.polynomialSubdegree(),
                    "polynomial-superdegree",
                    degrees.polynomialSuperdegree(),
                    "lagrange-subdegree",
                    degrees.lagrangeSubdegree(),
                    "lagrange-superdegree",
                    degrees.lagrangeSuperdegree());
            for (Map.Entry<String, OptionalInt> property : computed.entrySet()) {
                OptionalInt recorded = value(record.get(property.getKey()), cell, k);
                if (recorded.isPresent()
                        && recorded.getAsInt() != property.getValue().orElse(-1)) {
                    disagree(
                            family,
                            property.getKey(),
                            cell + " " + k + ": " + recorded.getAsInt() + " is " + Degrees.text(property.getValue()));
                }
            }
            Object sobolev = record.get("sobolev") instanceof Map<?, ?> byDegree
                    ? byDegree.get("n=" + k)
                    : record.get("sobolev");
            String found = sobolev == null ? "" : Continuity.of(element).sobolevSpace();
            if (sobolev != null && !found.equals(sobolev)) {
                disagree(family, "sobolev", cell + " " + k + ": " + sobolev + " is " + found);
            }
        }
    }

    private void disagree(Family family, String key, String detail) {
        disagreements
                .computeIfAbsent(family.name() + " " + key, name -> new ArrayList<>())
                .add(detail);
    }

    /** A record gives a formula, or chooses one by cell or by a condition on the degree. */
    private static OptionalInt value(Object entry, CellType cell, int k) {
        if (entry instanceof List<?> cases) {
            return cases.stream()
                    .flatMapToInt(each -> value(each, cell, k).stream())
                    .findFirst();
        }
        if (entry instanceof Map<?, ?> choices) {
            return choices.entrySet().stream()
                    .filter(choice -> applies(choice.getKey().toString().replace(" ", ""), cell, k))
                    .flatMapToInt(choice -> value(choice.getValue(), cell, k).stream())
                    .findFirst();
        }
        if (entry == null) {
            return OptionalInt.empty();
        }
        String formula = entry.toString()
                .replace("none", "-1")
                .replaceAll("\\s", "")
                .replaceAll("(?<=[\\dkd)])(?=[kd(])", "*")
                .replace("k", "(" + k + ")")
                .replace("n", String.valueOf(cell.size()));
        return OptionalInt.of(Unisolve.define(
                        "element formula cells simplex, cube, prism, pyramid, dual-polygon degree k = " + formula)
                .lowestDegree(cell));
    }

    private static boolean applies(String key, CellType cell, int k) {
        if (key.startsWith("k>")) {
            return k > Integer.parseInt(key.substring(2));
        }
        return Set.of("formula", "_", "dualpolygon(n)", cell.toString()).contains(key)
                || List.of(key.replace("k=", "").split(",")).contains(String.valueOf(k));
    }
}
