package org.unisolve.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Substitution;

/** Finds, exactly, whether some polynomials are {@link Products}. It looks only at the polynomials, so it serves any element. */
final class Factoring {
    private final Coordinates coordinates;
    private final List<Polynomial> sides;

    /** The numbers of the functions that are not zero. */
    private final List<Integer> slots;

    private final List<Polynomial> functions;

    private Factoring(Coordinates coordinates, List<Polynomial> all) {
        this.coordinates = coordinates;
        sides = coordinates.sides();
        slots = IntStream.range(0, all.size())
                .filter(i -> !all.get(i).isZero())
                .boxed()
                .toList();
        functions = slots.stream().map(all::get).toList();
    }

    static Optional<Products> of(Coordinates coordinates, List<Polynomial> functions) {
        Factoring factoring = new Factoring(coordinates, functions);
        return factoring.slots.isEmpty()
                ? Optional.empty()
                : factoring.lagrange().or(factoring::bernstein).or(factoring::separated);
    }

    /** Functions that are given as one factor for each coordinate of a cube. */
    static Products ofFactors(List<List<Polynomial>> functions) {
        return fromFactors(
                IntStream.range(0, functions.size()).boxed().toList(),
                functions,
                Collections.nCopies(functions.size(), Rational.ONE));
    }

    private static Products fromFactors(List<Integer> slots, List<List<Polynomial>> functions, List<Real> scales) {
        int d = functions.get(0).size();
        List<List<Polynomial>> families =
                Stream.<List<Polynomial>>generate(ArrayList::new).limit(d).toList();
        // Comparing numbers with different surds is dear, and comparing their text is not.
        List<Map<String, Integer>> numbers =
                Stream.<Map<String, Integer>>generate(HashMap::new).limit(d).toList();
        IdentityHashMap<Polynomial, String> texts = new IdentityHashMap<>();
        Substitution first = new Substitution(Collections.nCopies(d, Polynomial.variable(0)));
        List<Products.Member> members = IntStream.range(0, slots.size())
                .mapToObj(i -> new Products.Member(
                        slots.get(i),
                        scales.get(i),
                        IntStream.range(0, d)
                                .mapToObj(a -> numbers.get(a)
                                        .computeIfAbsent(
                                                texts.computeIfAbsent(
                                                        functions.get(i).get(a), String::valueOf),
                                                key -> {
                                                    families.get(a)
                                                            .add(first.apply(functions
                                                                    .get(i)
                                                                    .get(a)));
                                                    return families.get(a).size() - 1;
                                                }))
                                .toList()))
                .toList();
        return new Products(
                IntStream.range(0, d)
                        .mapToObj(a -> Products.general(a, families.get(a)))
                        .toList(),
                members);
    }

    /** The least k for which the Lagrange space of the cell holds all the functions. */
    private int naturalDegree() {
        ToIntFunction<Monomial> degree = m -> coordinates.shape.isSimplex()
                ? m.degree()
                : Math.max(
                        coordinates.shape.isCube() ? 0 : m.exponent(0) + m.exponent(1),
                        IntStream.range(0, m.variables()).map(m::exponent).max().orElse(0));
        return functions.stream().mapToInt(p -> p.greatest(degree)).max().orElseThrow();
    }

    /** Each function vanishes at all points of the lattice but one. */
    private Optional<Products> lagrange() {
        int k = naturalDegree();
        if (k == 0
                || (!coordinates.shape.isSimplex() && Math.pow(k + 1, coordinates.dimension()) > 4.0 * functions.size())
                || functions.stream().anyMatch(p -> !(p.coefficient(0) instanceof Rational))) {
            return Optional.empty();
        }
        List<Point> nodes = coordinates.shape.grid(k).stream()
                .map(node -> node.times(Real.of(1, k)))
                .toList();
        Polynomial last = functions.get(functions.size() - 1);
        if (nodes.stream()
                        .filter(node -> !last.apply(node.monomialValues()).isZero())
                        .limit(2)
                        .count()
                > 1) {
            return Optional.empty();
        }
        List<Field> fields = functions.stream()
                .map(p -> Field.of(p, coordinates.dimension()))
                .toList();
        Frame frame = new Frame(fields);
        List<Monomial> monomials = frame.block(0, 0).monomials();
        Matrix values = frame.coefficients(fields)
                .times(Matrix.ofRows(
                                nodes.stream()
                                        .map(node -> monomials.stream()
                                                .map(node.monomialValues())
                                                .toList())
                                        .toList(),
                                monomials.size())
                        .transpose());
        List<Products.Member> members = new ArrayList<>();
        for (int i = 0; i < functions.size(); i++) {
            List<Real> row = values.row(i);
            int[] found = IntStream.range(0, row.size())
                    .filter(j -> !row.get(j).isZero())
                    .toArray();
            if (found.length != 1) {
                return Optional.empty();
            }
            Function<Monomial, Real> node = nodes.get(found[0]).monomialValues();
            members.add(new Products.Member(
                    slots.get(i),
                    row.get(found[0]),
                    sides.stream()
                            .map(side ->
                                    side.apply(node).times(Real.of(k)).floor().intValue())
                            .toList()));
        }
        return Optional.of(new Products(
                sides.stream().map(side -> Products.lattice(side, k)).toList(), members));
    }

    /** On a simplex, each function is a product of powers of the barycentric coordinates. */
    private Optional<Products> bernstein() {
        int d = coordinates.dimension();
        Map<Integer, Polynomial> powers = new HashMap<>();
        List<Products.Member> members = new ArrayList<>();
        for (int i = 0; i < functions.size() && coordinates.shape.isSimplex(); i++) {
            Polynomial p = functions.get(i);
            Monomial least = p.monomial(p.termCount() - 1);
            Real scale = p.coefficient(least);
            int rest = p.degree() - least.degree();
            if (!p.equals(powers.computeIfAbsent(rest, sides.get(d)::pow).times(Polynomial.of(scale, least)))) {
                return Optional.empty();
            }
            members.add(new Products.Member(
                    slots.get(i),
                    scale,
                    IntStream.rangeClosed(0, d)
                            .mapToObj(a -> a < d ? least.exponent(a) : rest)
                            .toList()));
        }
        int k = naturalDegree();
        return members.isEmpty() || k == 0
                ? Optional.empty()
                : Optional.of(new Products(
                        sides.stream().map(side -> Products.powers(side, k)).toList(), members));
    }

    /** On a cube, the coefficients of each function are an outer product. */
    private Optional<Products> separated() {
        int d = coordinates.dimension();
        if (d == 1 || !coordinates.shape.isCube()) {
            return Optional.empty();
        }
        List<List<Polynomial>> factored = new ArrayList<>();
        for (Polynomial p : functions) {
            Monomial top = p.monomial(0);
            Real inverse = p.coefficient(0).inverse();
            List<Polynomial> factors = IntStream.range(0, d)
                    .mapToObj(a -> Polynomial.sum(IntStream.rangeClosed(0, top.exponent(a))
                            .mapToObj(j -> Polynomial.of(
                                    p.coefficient(top.with(a, j)).times(inverse), Monomial.ONE.with(a, j)))
                            .toList()))
                    .toList();
            if (!factors.stream()
                    .reduce(Polynomial.of(p.coefficient(0)), Polynomial::times)
                    .equals(p)) {
                return Optional.empty();
            }
            factored.add(factors);
        }
        return Optional.of(fromFactors(
                slots, factored, functions.stream().map(p -> p.coefficient(0)).toList()));
    }
}
