package org.unisolve.code;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.Evidence;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.base.Progress;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.element.Tabulator;
import org.unisolve.form.integral.GaussRule;
import org.unisolve.form.integral.PointRule;
import org.unisolve.format.json.Json;
import org.unisolve.function.Field;
import org.unisolve.function.Jet;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;

/**
 * An element's functionals as weighted sums of values and derivatives at points, which is how floating-point libraries
 * hold them. An integral becomes a Gauss rule that is exact on the element's space. It prints as CSV.
 */
public final class DiscreteFunctionals {
    private static final int DIGITS = 17;
    private static final int WORKING_DIGITS = 30;
    private static final double TOLERANCE = 1e-10;

    /** One summand of a functional: a weight times a derivative of a component at a point. */
    private record Summand(Point point, Jet jet, Real weight) {}

    private final Element element;
    private final int degree;
    private final List<List<Summand>> sums;
    private final Map<List<Object>, PointRule> rules = new ConcurrentHashMap<>();

    private DiscreteFunctionals(Element element, int least) {
        if (element.cell().points().stream().anyMatch(Point::isSymbolic)
                || !element.cell().isAffine()) {
            throw new InputException("functionals as points and weights need an affine cell without symbols");
        }
        this.element = element;
        degree = Math.max(
                least,
                element.basis().stream()
                        .flatMap(f -> IntStream.range(0, f.partition().size()).mapToObj(f::components))
                        .flatMap(List::stream)
                        .mapToInt(component -> component.numerator().degree())
                        .max()
                        .orElse(0));
        List<Functional> functionals = element.functionals();
        Progress progress = new Progress("weighing the points, functionals", functionals.size());
        sums = Parallel.map(functionals.size(), 100L * functionals.size() * functionals.size(), i -> {
            progress.step();
            return summands(functionals.get(i));
        });
        if (!isPlain()) {
            requireDuality();
        }
    }

    /** The functionals, with each integral exact on the element's space and on the polynomials up to a degree. */
    public static DiscreteFunctionals of(Element element, int degree) {
        if (degree < 0) {
            throw new InputException("the degree cannot be negative");
        }
        return new DiscreteFunctionals(element, degree);
    }

    public Evidence evidence() {
        return Evidence.numeric("points and weights are rounded to " + DIGITS + " digits");
    }

    private List<Summand> summands(Functional functional) {
        Field form = functional.form();
        int weightDegree = IntStream.range(0, form.partition().size())
                .mapToObj(form::weights)
                .flatMap(weights -> weights.values().stream())
                .mapToInt(weight -> weight.numerator().degree())
                .max()
                .orElse(0);
        PointRule rule = functional
                .point()
                .map(point -> new PointRule(List.of(point), List.of(Real.of(1))))
                .orElseGet(() -> rule(functional.entity(), form.partition(), (degree + weightDegree) / 2 + 1));
        List<Summand> summands = new ArrayList<>();
        for (int q = 0; q < rule.points().size(); q++) {
            Point point = rule.points().get(q);
            Real share = rule.weights().get(q);
            int piece = form.partition().isWhole()
                    ? 0
                    : form.partition().piecesAt(point).get(0);
            form.weights(piece)
                    .forEach((jet, weight) -> summands.add(
                            new Summand(point, jet, point.evaluate(weight).times(share))));
        }
        summands.removeIf(summand -> summand.weight.isZero());
        return summands;
    }

    /** Gauss's rule on each part of an entity where both the weight and the basis have one formula. */
    private PointRule rule(Entity entity, Partition ofWeight, int pointsEachWay) {
        return rules.computeIfAbsent(List.of(entity, ofWeight, pointsEachWay), key -> {
            Partition pieces = ofWeight.refinedBy(element.basis(0).partition());
            boolean whole = pieces.isWhole() && entity.type().kind() != CellType.Kind.DUAL_POLYGON;
            List<AffineMap> parts = whole
                    ? List.of(entity.map())
                    : partsOf(entity, pieces).map(AffineMap::through).toList();
            PointRule gauss =
                    new GaussRule(pointsEachWay).rounded(whole ? entity.type() : CellType.simplex(entity.dimension()));
            return new PointRule(
                    parts.stream()
                            .flatMap(part -> gauss.points().stream()
                                    .map(p -> part.apply(Point.of(p.dimension(), i -> shortened(p.get(i))))))
                            .toList(),
                    parts.stream()
                            .flatMap(part -> gauss.weights().stream().map(w -> shortened(w.times(part.scale()))))
                            .toList());
        });
    }

    private static Stream<List<Point>> partsOf(Entity entity, Partition pieces) {
        if (pieces.isWhole()) {
            return entity.polytope().simplices().stream();
        }
        Partition within = pieces.on(entity.polytope()).partition();
        return within.distinctPieces().stream().flatMap(i -> within.pieces().get(i).simplices().stream());
    }

    private static Real shortened(Real value) {
        return Real.of(value.toDecimal(WORKING_DIGITS));
    }

    /** Whether the basis and every weight is one polynomial, so that the rules are exact by their degrees alone. */
    private boolean isPlain() {
        return element.basis().stream().allMatch(f -> f.partition().isWhole() && f.isPolynomial())
                && element.functionals().stream().allMatch(Functional::hasPlainWeights);
    }

    /** A rational function may escape the rule, and a point between two pieces may see the wrong one. */
    private void requireDuality() {
        int size = element.shape().size();
        Map<Monomial, Map<Point, double[]>> tables = new HashMap<>();
        sums.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(
                        summand -> summand.jet.orders(),
                        LinkedHashMap::new,
                        Collectors.mapping(Summand::point, Collectors.toCollection(LinkedHashSet::new))))
                .forEach((orders, points) -> tables.put(orders, table(orders, List.copyOf(points))));
        for (int i = 0; i < sums.size(); i++) {
            double[] errors = new double[element.size()];
            errors[i] = -1;
            for (Summand summand : sums.get(i)) {
                double[] values =
                        tables.getOrDefault(summand.jet.orders(), Map.of()).getOrDefault(summand.point, new double[0]);
                double weight = summand.weight.toDouble();
                for (int j = 0; j < errors.length; j++) {
                    errors[j] += weight * values[j * size + summand.jet.component()];
                }
            }
            if (Arrays.stream(errors).anyMatch(error -> Math.abs(error) > TOLERANCE)) {
                throw new InputException("functional " + i + " of " + element.name()
                        + " cannot be written with points and weights: the sum is not dual to the basis."
                        + " If the functions are rational, a higher degree may be enough");
            }
        }
    }

    private Map<Point, double[]> table(Monomial orders, List<Point> points) {
        Matrix values = new Tabulator(element, orders)
                .at(points.stream().map(this::asRead).toList());
        List<double[]> rows = Parallel.map(
                points.size(),
                20L * values.rows() * values.columns(),
                q -> values.row(q).stream().mapToDouble(Real::toDouble).toArray());
        return IntStream.range(0, points.size()).boxed().collect(Collectors.toMap(points::get, rows::get));
    }

    /** A point with long coordinates, as the doubles that a library reads. Where there are pieces, rounding could cross a seam. */
    private Point asRead(Point point) {
        return element.partition().isWhole() && point.coordinates().stream().anyMatch(c -> c.size() > 2L * Long.SIZE)
                ? Point.of(
                        point.dimension(),
                        i -> Real.of(new BigDecimal(point.get(i).toDouble())))
                : point;
    }

    private int dimension() {
        return element.cell().geometricDimension();
    }

    private List<Integer> exponents(Monomial orders) {
        return IntStream.range(0, dimension()).mapToObj(orders::exponent).toList();
    }

    private static String joined(List<? extends Number> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
    }

    private static BigDecimal decimal(Real value) {
        BigDecimal rounded = value.toDecimal(DIGITS).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }

    private static List<BigDecimal> decimals(Point point) {
        return point.coordinates().stream().map(DiscreteFunctionals::decimal).toList();
    }

    /** One JSON object, with the points of each entity and its weights by DOF, component, point and derivative. */
    @Internal
    public String json() {
        List<Monomial> derivatives = Tabulator.derivatives(
                dimension(),
                sums.stream()
                        .flatMap(List::stream)
                        .mapToInt(summand -> summand.jet.orders().degree())
                        .max()
                        .orElse(0));
        return Json.write(Json.object(
                "element", element.name(),
                "evidence", evidence(),
                "degree", degree,
                "direct", element.isDirect(),
                "derivatives", derivatives.stream().map(this::exponents).toList(),
                "entities",
                        element.cell().entities().stream()
                                .filter(entity -> !element.dofs(entity).isEmpty())
                                .map(entity -> json(entity, derivatives))
                                .toList()));
    }

    private Map<String, Object> json(Entity entity, List<Monomial> derivatives) {
        List<Integer> dofs = element.dofs(entity);
        List<Point> points = dofs.stream()
                .flatMap(i -> sums.get(i).stream().map(Summand::point))
                .distinct()
                .toList();
        Function<Integer, Object> weights = dof -> {
            Map<List<Object>, BigDecimal> known = sums.get(dof).stream()
                    .collect(Collectors.toMap(
                            s -> List.of(s.jet.component(), s.point, s.jet.orders()), s -> decimal(s.weight)));
            return IntStream.range(0, element.shape().size())
                    .mapToObj(component -> points.stream()
                            .map(point -> derivatives.stream()
                                    .map(orders ->
                                            known.getOrDefault(List.of(component, point, orders), BigDecimal.ZERO))
                                    .toList())
                            .toList())
                    .toList();
        };
        return Json.object(
                "dimension", entity.dimension(),
                "entity", entity.index(),
                "dofs", dofs,
                "points", points.stream().map(DiscreteFunctionals::decimals).toList(),
                "weights", dofs.stream().map(weights).toList());
    }

    /** A row for each summand: the DOF, the point, the component, the orders of the derivative, and the weight. */
    @Override
    public String toString() {
        List<String> axes = IntStream.range(0, dimension())
                .mapToObj(i -> Monomial.name(i, dimension()))
                .toList();
        StringBuilder csv = new StringBuilder(
                "dof," + String.join(",", axes) + ",component,d" + String.join(",d", axes) + ",weight\n");
        Map<Point, String> places = new ConcurrentHashMap<>();
        Parallel.map(
                        sums.size(),
                        100L * sums.size() * sums.size(),
                        i -> sums.get(i).stream()
                                .map(s -> i + "," + places.computeIfAbsent(s.point, point -> joined(decimals(point)))
                                        + "," + s.jet.component() + "," + joined(exponents(s.jet.orders())) + ","
                                        + decimal(s.weight) + "\n")
                                .collect(Collectors.joining()))
                .forEach(csv::append);
        return csv + evidence().line("# ");
    }
}
