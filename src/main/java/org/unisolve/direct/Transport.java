package org.unisolve.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.map.CellMap;
import org.unisolve.cell.map.Weight;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.element.Mapping;
import org.unisolve.element.Pullback;
import org.unisolve.function.Field;
import org.unisolve.function.Jet;
import org.unisolve.function.Shape;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Lazy;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.Combinations;
import org.unisolve.polynomial.Polynomial;

/** Carries functions and functionals between an element's own cell and an affine image of it. */
@Internal
public final class Transport {
    /** A functional cannot be written in the reference functions. The element may still exist on a given cell. */
    static final class CannotCarryException extends InputException {
        private static final long serialVersionUID = 1L;

        CannotCarryException(Functional functional, String cause) {
            super("the functional " + functional + " " + cause);
        }
    }

    private final Element element;
    private final CellMap map;
    private final Lazy<Cell> cell;
    private final Lazy<Pullback> pullback;

    public Transport(Element element, CellMap map) {
        this.element = element;
        this.map = map;
        cell = new Lazy<>(() -> element.cell().withPoints(map.vertices()));
        pullback = new Lazy<>(
                () -> new Pullback(map.differential(), element.mapping().orElse(Mapping.IDENTITY), element.shape()));
    }

    CellMap map() {
        return map;
    }

    /** The physical cell. */
    Cell cell() {
        return cell.get();
    }

    /** The reference functions whose push-forwards are the physical basis. */
    List<Field> basis() {
        // Carrying the functions of an enriched element there and back would multiply out powers of the inverse of J.
        return (map.isSymbolic() ? enriched() : Optional.<List<Field>>empty())
                .orElseGet(() -> pulledBack(element.on(map.vertices()).basis()));
    }

    /** The same, if all but some added functions are known to be push-forwards. */
    public Optional<List<Field>> enriched() {
        return element.origin().additions().apply(element.cell(), cell()).map(added -> {
            List<Field> functions = new ArrayList<>(element.basis());
            added.forEach((i, function) ->
                    functions.set(i, pulledBack(List.of(function)).get(0)));
            return functions;
        });
    }

    /** The reference functions whose push-forwards are these physical ones. */
    List<Field> pulledBack(List<Field> physical) {
        Pullback back = pullback.get().inverse();
        return physical.stream().map(map::compose).map(back::push).toList();
    }

    /**
     * The matrix of physical functional i applied to the push-forward of function j. Each functional is a combination
     * of reference functionals with rational weights, so symbols enter only in the last step. Long factors may be given names.
     */
    Matrix apply(List<Functional> physical, List<Field> functions, UnaryOperator<Real> name) {
        List<Functional> plain = new ArrayList<>();
        List<List<Real>> factors = new ArrayList<>();
        for (Functional functional : Parallel.map(
                physical.size(), 10L * physical.size() * physical.size(), i -> withWeightsMoved(physical.get(i)))) {
            factors.add(split(functional, plain, name));
        }
        requireSingleValued(physical, factors, plain, functions);
        Matrix values = Functional.apply(plain, functions);
        List<List<Real>> rows = new ArrayList<>();
        int next = 0;
        for (List<Real> own : factors) {
            Matrix block = values.selectRows(
                            IntStream.range(next, next + own.size()).boxed().toList())
                    .transpose();
            Combinations combinations = new Combinations(own);
            rows.add(IntStream.range(0, functions.size())
                    .mapToObj(j -> combinations.with(block.row(j)))
                    .toList());
            next += own.size();
        }
        return Matrix.ofRows(rows, functions.size());
    }

    /** The factors of a functional's parts are independent, so it has one value where pieces meet only if each part has. */
    private static void requireSingleValued(
            List<Functional> physical, List<List<Real>> factors, List<Functional> parts, List<Field> functions) {
        if (functions.stream().allMatch(function -> function.partition().isWhole())) {
            return;
        }
        List<Functional> owners = IntStream.range(0, physical.size())
                .boxed()
                .flatMap(i -> factors.get(i).stream().map(factor -> physical.get(i)))
                .toList();
        Parallel.map(parts.size(), 10L * parts.size() * functions.size(), k -> {
            if (!parts.get(k).isSingleValued(functions)) {
                throw new CannotCarryException(owners.get(k), "has a different value on each piece that meets there");
            }
            return k;
        });
    }

    private static Weight named(Polynomial p, UnaryOperator<Real> name) {
        return Weight.of(Polynomial.sum(IntStream.range(0, p.termCount())
                .boxed()
                .flatMap(i -> p.coefficient(i).terms().stream()
                        .map(term -> Polynomial.of(
                                name.apply(term.coefficient())
                                        .times(term.surdPart().value()),
                                p.monomial(i))))
                .toList()));
    }

    /** The same with its weights as functions of the reference coordinates. */
    private Functional withWeightsMoved(Functional functional) {
        if (!functional.hasPlainWeights()) {
            throw new CannotCarryException(functional, "has a weight that is not one polynomial");
        }
        return functional.withForm(map.compose(functional.form()));
    }

    /** Adds reference functionals to a list, and gives what multiplies each. */
    private List<Real> split(Functional functional, List<Functional> plain, UnaryOperator<Real> name) {
        Entity entity = element.cell()
                .entity(functional.entity().dimension(), functional.entity().index());
        Optional<Point> point = functional.point().map(map::preimage);

        Map<Jet, Weight> weights = new TreeMap<>();
        functional.form().weights(0).forEach((jet, weight) -> {
            Weight moved = Weight.of(weight);
            // Multiplied out, a third derivative along a normal in space has tens of thousands of terms.
            boolean vast = jet.orders().degree() > 2
                    && element.cell().dimension() > 2
                    && weight.numerator().coefficient(0).isSymbolic();
            UnaryOperator<Weight> shortened = each -> vast ? named(each.polynomial(), name) : each;
            Weight left = shortened.apply(moved);
            pullback.get()
                    .of(jet)
                    .forEach((own, factor) ->
                            weights.merge(own, shortened.apply(factor).times(left), Weight::plus));
        });
        List<Field> terms = new ArrayList<>();
        List<Real> coefficients = new ArrayList<>();
        int d = element.cell().dimension();
        Field v = Field.unknown(element.shape(), d);
        weights.forEach((jet, weight) -> {
            Polynomial p = weight.polynomial();
            for (int i = 0; i < p.termCount(); i++) {
                terms.add(v.slice(jet.component(), Shape.SCALAR)
                        .diff(jet.orders())
                        .times(Field.of(Polynomial.of(Rational.ONE, p.monomial(i)), d)));
                coefficients.add(p.coefficient(i));
            }
        });
        Combinations.Basis basis = Combinations.basis(coefficients);
        for (int k = 0; k < basis.members().size(); k++) {
            List<Real> row = basis.coordinates().row(k);
            Field form = IntStream.range(0, row.size())
                    .filter(i -> !row.get(i).isZero())
                    .mapToObj(i -> terms.get(i).times(row.get(i)))
                    .reduce(Field.of(0), Field::plus);
            plain.add(point.map(at -> Functional.value(entity, form, at))
                    .orElseGet(() -> Functional.integral(entity, form)));
        }
        Real density = point.isPresent()
                ? Rational.ONE
                : functional.entity().map().scale().over(entity.map().scale());
        return basis.members().stream().map(density::times).toList();
    }
}
