package org.unisolve.element;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.general.Elimination;
import org.unisolve.cell.general.FactorProduct;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.cell.general.OutOfReach;
import org.unisolve.function.Field;
import org.unisolve.function.Jet;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Symbolic;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/**
 * Functionals as combinations of plain ones: a derivative of a component at a point, or its moment against a monomial. Two cells
 * whose combinations have the same span agree on every smooth function, and not only on their own.
 */
@Internal
public final class FormalFunctionals {
    private final List<Map<Atom, Real>> rows;

    private FormalFunctionals(List<Map<Atom, Real>> rows) {
        this.rows = rows;
    }

    /** @param corners those of the entity of a moment, in an order that every cell agrees on, or the one point of a value */
    private record Atom(List<Point> corners, Jet jet, Monomial weight) {
        Functional on(Cell cell) {
            int d = cell.dimension();
            Field form =
                    Field.unknown(jet.shape(), d).scalars().get(jet.component()).diff(jet.orders());
            if (corners.size() == 1) {
                return Functional.value(cell.interior(), form, corners.get(0));
            }
            Entity entity = cell.entityWith(
                            corners.stream().map(cell.points()::indexOf).toList())
                    .orElseThrow();
            AffineMap map = AffineMap.through(corners);
            Polynomial monomial = Polynomial.of(map.scale().inverse(), weight);
            return Functional.integral(entity, form.times(Field.of(map.lift().apply(monomial), d)));
        }
    }

    /** A basis, and the minor that relates it to the functionals that were given. */
    public record Reduced(FormalFunctionals basis, FactorProduct minor) {}

    /** Each up to a factor. They must lie on their entities, which are all that a neighbour shares. */
    public static FormalFunctionals of(List<Functional> functionals) {
        for (Functional functional : functionals) {
            AffineMap plane = functional.entity().polytope().frame();
            if (functional.point().filter(p -> plane.parametersOf(p).isEmpty()).isPresent()) {
                throw new OutOfReach("a functional is not on the entity that it is tied to");
            }
        }
        FormalFunctionals formal = toScale(functionals);
        formal.rows.forEach(FormalFunctionals::dropMeasure);
        return formal;
    }

    /** The size of a slanted edge is a root. */
    private static void dropMeasure(Map<Atom, Real> row) {
        row.entrySet().stream()
                .findFirst()
                .filter(first -> !(first.getValue() instanceof Rational || first.getValue() instanceof Symbolic))
                .map(first -> AffineMap.through(first.getKey().corners).scale())
                .ifPresent(scale -> row.replaceAll((atom, value) -> value.times(scale)));
    }

    /**
     * The matrix that gives some functionals as combinations of others, on every smooth function. Where this finds none, they may
     * still be such combinations on the functions of one space.
     */
    public static Optional<Matrix> combinations(List<Functional> wanted, List<Functional> given) {
        FormalFunctionals all;
        try {
            all = toScale(Stream.concat(given.stream(), wanted.stream()).toList());
        } catch (OutOfReach notPlain) {
            return Optional.empty();
        }
        List<Atom> atoms = all.atoms();
        Function<List<Map<Atom, Real>>, Matrix> columns =
                part -> new FormalFunctionals(part).over(atoms).transpose();
        return columns.apply(all.rows.subList(0, given.size()))
                .solve(columns.apply(all.rows.subList(given.size(), all.rows.size())))
                .map(Matrix::transpose);
    }

    /** Every moment on one entity lacks the same factor, which is the entity's measure. */
    private static FormalFunctionals toScale(List<Functional> functionals) {
        Map<List<Point>, AffineMap> maps = new ConcurrentHashMap<>();
        return new FormalFunctionals(Parallel.map(functionals.size(), 1000L * functionals.size(), i -> {
            Functional functional = functionals.get(i);
            List<Point> corners = functional
                    .point()
                    .map(List::of)
                    .orElseGet(() -> functional.entity().points().stream()
                            .sorted(Comparator.comparing(Point::toString))
                            .toList());
            return row(functional, corners, maps.computeIfAbsent(corners, AffineMap::through));
        }));
    }

    private static Map<Atom, Real> row(Functional functional, List<Point> corners, AffineMap map) {
        if (!functional.form().partition().isWhole()) {
            throw new OutOfReach("a functional has a weight in pieces");
        }
        Map<Atom, Real> row = new LinkedHashMap<>();
        Polynomial first = Polynomial.ZERO;
        Polynomial firstThere = Polynomial.ZERO;
        for (Map.Entry<Jet, Quotient> term : functional.form().weights(0).entrySet()) {
            if (!term.getValue().isPolynomial()) {
                throw new OutOfReach("a functional has a weight that is a quotient");
            }
            Polynomial weight = term.getValue().numerator();
            // A moment of a normal derivative has multiples of one weight on every derivative.
            Polynomial there = weight.ratioTo(first)
                    .map(firstThere::times)
                    .orElseGet(() -> map.pullBack().apply(weight));
            if (first.isZero()) {
                first = weight;
                firstThere = there;
            }
            IntStream.range(0, there.termCount())
                    .forEach(i -> row.put(new Atom(corners, term.getKey(), there.monomial(i)), there.coefficient(i)));
        }
        return row;
    }

    public static FormalFunctionals joined(Stream<FormalFunctionals> parts) {
        return new FormalFunctionals(parts.flatMap(part -> part.rows.stream()).toList());
    }

    public int size() {
        return rows.size();
    }

    private List<Atom> atoms() {
        return rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    }

    private Matrix over(List<Atom> atoms) {
        return Matrix.of(rows.size(), atoms.size(), (i, j) -> rows.get(i).getOrDefault(atoms.get(j), Rational.ZERO));
    }

    public Reduced reduced(GeneralFrame frame) {
        List<Atom> atoms = atoms();
        Elimination reduced = Elimination.of(over(atoms), frame);
        List<Map<Atom, Real>> basis = new ArrayList<>();
        for (int i = 0; i < reduced.rank(); i++) {
            Map<Atom, Real> row = new LinkedHashMap<>();
            for (int j = 0; j < atoms.size(); j++) {
                if (!reduced.rows().get(i, j).isZero()) {
                    row.put(atoms.get(j), reduced.rows().get(i, j));
                }
            }
            basis.add(row);
        }
        return new Reduced(new FormalFunctionals(basis), reduced.minor());
    }

    /** For two independent sets. */
    public boolean hasSameSpan(FormalFunctionals other, GeneralFrame frame) {
        List<Atom> atoms = joined(Stream.of(this, other)).atoms();
        return rows.size() == other.rows.size()
                && Elimination.of(over(atoms), frame).spans(other.over(atoms), frame);
    }

    /** A row for each functional, and a column for each function of a cell that has their entities. */
    public Matrix apply(Cell cell, List<Field> functions) {
        List<Atom> atoms = atoms();
        return atoms.isEmpty()
                ? Matrix.of(rows.size(), functions.size(), (i, j) -> Rational.ZERO)
                : over(atoms)
                        .times(Functional.apply(
                                atoms.stream().map(atom -> atom.on(cell)).toList(), functions));
    }

    /** With numbers for the symbols. */
    public FormalFunctionals at(Map<String, Real> values) {
        List<Map<Atom, Real>> known =
                rows.stream().<Map<Atom, Real>>map(LinkedHashMap::new).toList();
        known.forEach(row -> row.replaceAll((atom, value) -> SymbolicNumbers.substitute(value, values)));
        return new FormalFunctionals(known);
    }

    public Stream<Real> coefficients() {
        return rows.stream().flatMap(row -> row.values().stream());
    }
}
