package org.unisolve.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.catalogue.ElementName;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.CellType;
import org.unisolve.element.Element;
import org.unisolve.function.Shape;
import org.unisolve.internal.Lazy;
import org.unisolve.internal.Limits;
import org.unisolve.internal.Parallel;
import org.unisolve.polynomial.Monomial;

/** Finds the members of the catalogue that have the right cell, shape and size. It builds each at most once. */
final class Candidates {
    /** The most settings of a family's parameters that are tried at one degree. */
    private static final int SETTINGS = 64;

    /** Above this degree, which only intervals reach at a usual size, exact bases at irrational nodes are slow. */
    private static final int HIGH_DEGREE = 10;

    /** A member in its default variant. */
    record Member(ElementName name, int size) {
        List<ElementName> variants() {
            List<String> variants = name.family().variants(name.cell());
            return variants.isEmpty()
                    ? List.of(name)
                    : variants.stream().map(name::withVariant).toList();
        }
    }

    private final Map<List<?>, Lazy<List<Family>>> families = new ConcurrentHashMap<>();
    private final Map<List<?>, Lazy<OptionalInt>> sizes = new ConcurrentHashMap<>();
    private final Map<ElementName, Lazy<Element>> elements = new ConcurrentHashMap<>();

    private List<Family> families(CellType cell, Shape shape) {
        return families.computeIfAbsent(List.of(cell, shape), key -> new Lazy<>(() -> Catalogue.families(cell, shape)))
                .get();
    }

    private OptionalInt size(ElementName name, Shape shape) {
        return sizes.computeIfAbsent(
                        List.of(name, shape),
                        key -> new Lazy<>(
                                () -> name.family().census(name.cell()).size(name.degree(), name.parameters(), shape)))
                .get();
    }

    Element build(ElementName name) {
        return elements.computeIfAbsent(name, key -> new Lazy<>(name::build)).get();
    }

    /** The member, or one that rounded values cannot tell from it. */
    Element buildRoughly(ElementName name) {
        return name.degree() <= HIGH_DEGREE
                        || name.cell().dimension() > 1
                        || !name.parameters().isEmpty()
                ? build(name)
                : name.family()
                        .census(name.cell())
                        .atRoundedNodes(name.degree(), name.variant())
                        .orElseGet(() -> build(name));
    }

    /** The members with a number of functions in a range. Sizes grow with the degree, so the search ends. */
    List<Member> sized(CellType cell, Shape shape, int fewest, int most) {
        List<Family> all = families(cell, shape);
        return Parallel.map(all.size(), Long.MAX_VALUE, i -> members(all.get(i), cell, shape, most)).stream()
                .flatMap(List::stream)
                .filter(member -> member.size >= fewest && member.size <= most)
                .toList();
    }

    private List<Member> members(Family family, CellType cell, Shape shape, int most) {
        List<Member> members = new ArrayList<>();
        for (int degree : family.lowestDegrees(cell, Limits.DEGREE)) {
            ElementName name = new ElementName(family, cell, degree, "", Map.of());
            OptionalInt size = size(name, shape);
            size.ifPresent(count -> members.add(new Member(name, count)));
            // A family of a few degrees may have one size for several.
            if (size.isEmpty()
                    || size.getAsInt() >= most + (family.highestDegree(cell).isPresent() ? 1 : 0)) {
                break;
            }
        }
        return members;
    }

    /** The members of one size whose parameters are not the defaults, as far as there are few enough to try. */
    List<Member> withParameters(CellType cell, Shape shape, int count) {
        List<Member> found = new ArrayList<>();
        for (Family family : families(cell, shape)) {
            for (Member member :
                    family.parameters().isEmpty() ? List.<Member>of() : members(family, cell, shape, count)) {
                for (Map<String, List<Integer>> setting :
                        settings(family.census(cell).parameterLengths(member.name.degree()))) {
                    ElementName name = new ElementName(family, cell, member.name.degree(), "", setting);
                    if (exists(name, shape) && size(name, shape).equals(OptionalInt.of(count))) {
                        found.add(new Member(name, count));
                    }
                }
            }
        }
        return found;
    }

    /** A parameter may have a range, and may raise the lowest degree. */
    private boolean exists(ElementName name, Shape shape) {
        try {
            return size(name, shape).isPresent();
        } catch (InputException outOfRange) {
            return false;
        }
    }

    private static List<Map<String, List<Integer>>> settings(Map<String, Integer> lengths) {
        int total = lengths.values().stream().mapToInt(length -> length).sum();
        int values = (int) Math.round(Math.floor(Math.pow(SETTINGS + 0.5, 1.0 / Math.max(total, 3))));
        return Monomial.bounded(total, values - 1, total * values).stream()
                .map(choice -> {
                    Map<String, List<Integer>> setting = new TreeMap<>();
                    lengths.forEach((name, length) -> {
                        int start =
                                setting.values().stream().mapToInt(List::size).sum();
                        setting.put(
                                name,
                                IntStream.range(start, start + length)
                                        .mapToObj(i -> choice.exponent(i) + 1)
                                        .toList());
                    });
                    return setting;
                })
                .toList();
    }

    /** Of two names for one element, the better known is the one that has more libraries, cells and aliases. */
    static int renown(Family family) {
        return 3 * family.libraryNames().size()
                + family.cells().size()
                + family.aliases().size();
    }
}
