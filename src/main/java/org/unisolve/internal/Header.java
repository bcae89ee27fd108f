package org.unisolve.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;

/**
 * The names of a table's columns.
 *
 * @param keys the names in lower case, without units and with Greek letters spelled out
 */
public record Header(List<String> keys) {
    private static final Pattern NAME =
            Pattern.compile("|\\p{L}[\\p{L}\\p{N}_ ]*([-.:/] ?[\\p{L}\\d_]+)?( ?[(\\[][^()\\[\\]]*[)\\]])?");

    /** Words that stand for numbers, and numbers typed with O for 0 or l for 1. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?i:(sqrt|root|sin|cos|tan|exp|log)(\\W.*|\\d*)|(pi|\u03C0|nan|inf|infinity|na|n/a|null|none)(\\W.*)?)"
                    + "|[Oo][OolI\\d.]*|[lI]([.OolI][OolI\\d.]*)|\\p{L}+[./-]\\d+");

    private static final Set<String> INDICES = Set.of("", "id", "index", "idx", "unnamed0", "node", "point", "no");
    private static final Set<String> WEIGHTS = Set.of("w", "wt", "wi", "wgt", "weight", "weights", "\u03C9", "omega");

    /** The header that a row is, if every field is a name. */
    public static Optional<Header> of(Row row) {
        List<String> fields = row.fields();
        // pandas numbers the columns that have no names, after an empty name for its index.
        boolean numbered = fields.size() > 1
                && IntStream.range(0, fields.size()).allMatch(i -> fields.get(i).equals(i == 0 ? "" : "" + (i - 1)));
        boolean named = fields.stream()
                .allMatch(field ->
                        NAME.matcher(field).matches() && !NUMBER.matcher(field).matches());
        return fields.isEmpty() || !(named || numbered)
                ? Optional.empty()
                : Optional.of(new Header(fields.stream().map(Header::key).toList()));
    }

    private static String key(String field) {
        String key = Names.key(field.replaceAll("(?<=.)[(\\[](?!\\d).*", ""))
                .replaceAll("(?<=.)coord(inate)?s?$|^coord(?=.$)", "");
        String stem = key.replaceAll("\\d+$", "");
        return CoordinateNames.spelled(stem) + key.substring(stem.length());
    }

    public int width() {
        return keys.size();
    }

    /** The header with a first column of row names, which R and pandas print without a name above it. */
    public Header withRowNames() {
        return new Header(Stream.concat(Stream.of(""), keys.stream()).toList());
    }

    /** The columns of all the coordinates that are named, first coordinate first. */
    public List<Integer> coordinates() {
        Stream<List<String>> numbered = Stream.of("x", "xi", "points").map(this::numbered);
        Stream<List<String>> plain = Stream.concat(
                // A column w is a weight.
                CoordinateNames.SETS.stream()
                        .map(set ->
                                set.stream().filter(name -> !name.equals("w")).toList()),
                Stream.of(List.of("s", "t")));
        List<String> names = Stream.concat(plain, numbered)
                .map(set -> set.stream().takeWhile(keys::contains).toList())
                .max(Comparator.comparing(List::size))
                .orElseThrow();
        for (String name : names) {
            if (keys.indexOf(name) != keys.lastIndexOf(name)) {
                throw new InputException("two columns are named " + name);
            }
        }
        return names.stream().map(keys::indexOf).toList();
    }

    /** The columns of area coordinates, such as L1, L2 and L3, in order. */
    public List<Integer> areaCoordinates() {
        return CoordinateNames.AREA_STEMS.stream()
                .sorted()
                .map(this::numbered)
                .max(Comparator.comparing(List::size))
                .orElseThrow()
                .stream()
                .map(keys::indexOf)
                .toList();
    }

    private List<String> numbered(String stem) {
        return Stream.iterate(keys.contains(stem + 0) ? 0 : 1, i -> keys.contains(stem + i), i -> i + 1)
                .map(i -> stem + i)
                .toList();
    }

    /** The columns that do not just count the rows. */
    public List<Integer> data() {
        return IntStream.range(INDICES.contains(keys.get(0)) ? 1 : 0, width())
                .boxed()
                .toList();
    }

    public Optional<Integer> weight() {
        return IntStream.range(0, width())
                .filter(i -> WEIGHTS.contains(keys.get(i)))
                .boxed()
                .findFirst();
    }
}
