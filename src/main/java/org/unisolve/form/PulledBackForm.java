package org.unisolve.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Entity;
import org.unisolve.cell.map.CellMap;
import org.unisolve.cell.map.EntityPiece;
import org.unisolve.cell.map.Weight;
import org.unisolve.form.integral.Datum;
import org.unisolve.form.integral.Measure;
import org.unisolve.form.integral.PointRule;
import org.unisolve.function.Field;
import org.unisolve.function.Jet;
import org.unisolve.geometry.Partition;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/** One integral over an entity of a physical cell, brought to the reference cell and ready to be done. */
final class PulledBackForm {
    /**
     * What an integral may have besides its terms.
     *
     * @param data factors of every term, whose arguments are in the variables of the coefficients
     * @param known for each further variable of the coefficients, a single function and its derivative
     */
    record Extras(List<Datum> data, Map<Integer, Map.Entry<Operand, Jet>> known, boolean inReferenceMeasure) {
        static final Extras NONE = new Extras(List.of(), Map.of(), false);
    }

    final CellMap map;
    final Entity entity;
    private final Operand trial;
    private final Operand test;
    private final Partition partition;
    private final List<Field> trials;
    private final List<Field> tests;
    private final List<Integrand.Term> terms;
    private final Extras extras;
    private final Map<Boolean, List<Contraction>> coverings = new HashMap<>();
    final boolean lumped;
    final boolean load;

    PulledBackForm(
            CellMap map,
            Entity entity,
            List<Integrand.Term> terms,
            Operand trial,
            Operand test,
            Extras extras,
            boolean lumped) {
        this.map = map;
        this.entity = entity;
        this.terms = terms;
        this.trial = trial;
        this.test = test;
        this.extras = extras;
        this.lumped = lumped;
        load = trial.equals(Operand.ONE);
        requireValues(test, trial, Integrand.Term::test);
        requireValues(trial, test, Integrand.Term::trial);
        partition = Stream.concat(
                        Stream.of(trial), extras.known.values().stream().map(Map.Entry::getKey))
                .map(Operand::partition)
                .reduce(test.partition(), Partition::refinedBy);
        tests = test.on(partition);
        trials = trial.on(partition);
    }

    /** An element that lives on the facets has no values off them, and no derivatives. */
    private void requireValues(Operand own, Operand other, Function<Integrand.Term, Jet> jet) {
        if (own.partition().isSkeleton()
                && (entity.dimension() != map.cell().dimension() - 1
                        || terms.stream()
                                .anyMatch(term -> jet.apply(term).orders().degree() > 0)
                        || !(other.partition().isSkeleton() || other.partition().isWhole()))) {
            throw new InputException(
                    own.name()
                            + " lives on the facets, so a form takes its values alone, over one facet such as --entity facet:0, beside no macroelement");
        }
    }

    boolean hasData() {
        return !extras.data.isEmpty();
    }

    FormParts parts(boolean condensed) {
        return new FormParts(
                map,
                entity,
                terms,
                load
                        ? Optional.empty()
                        : Optional.of(new FormParts.Side(trials, trial.chainRule(), trial.combination())),
                new FormParts.Side(tests, test.chainRule(), test.combination()),
                lumped,
                condensed);
    }

    boolean hasPieces() {
        return !partition.isWhole();
    }

    /** With true integrals, a simplex is turned so that a pole is at the vertex that it is collapsed to. A rule stays as it is. */
    List<Contraction> covering(boolean turning) {
        return coverings.computeIfAbsent(turning, this::findCovering);
    }

    private List<Contraction> findCovering(boolean turning) {
        List<Polynomial> denominators = Stream.concat(tests.stream(), trials.stream())
                .filter(f -> turning && !f.isPolynomial())
                .flatMap(f -> IntStream.range(0, f.partition().size())
                        .mapToObj(f::components)
                        .flatMap(List::stream))
                .map(Quotient::denominator)
                .distinct()
                .toList();
        return EntityPiece.covering(
                        entity,
                        partition,
                        vertex -> denominators.stream()
                                .anyMatch(p -> p.apply(vertex.monomialValues()).isZero()))
                .stream()
                .map(this::on)
                .toList();
    }

    private Contraction on(EntityPiece patch) {
        return Contraction.of(patch, weights(patch), tests, trials);
    }

    int testComponents() {
        return tests.get(0).shape().size();
    }

    int trialComponents() {
        return trials.get(0).shape().size();
    }

    /** What multiplies each pair of derivatives of the reference functions. */
    Map<Contraction.Pair, Weight> weights(EntityPiece patch) {
        List<Weight> variables = variables(patch);
        Weight density = (extras.inReferenceMeasure ? CellMap.identity(map.cell()) : map).density(patch);
        Map<Contraction.Pair, Weight> weights = new LinkedHashMap<>();
        for (Integrand.Term term : terms) {
            Weight coefficient = valueOf(term.coefficient(), variables).times(density);
            Map<Jet, Weight> ofTrial = trial.chainRule().apply(term.trial());
            for (Map.Entry<Jet, Weight> left :
                    test.chainRule().apply(term.test()).entrySet()) {
                for (Map.Entry<Jet, Weight> right : ofTrial.entrySet()) {
                    weights.merge(
                            new Contraction.Pair(left.getKey(), right.getKey()),
                            left.getValue()
                                    .times(right.getValue())
                                    .substitute(patch.chart())
                                    .times(coefficient),
                            Weight::plus);
                }
            }
        }
        return weights;
    }

    private static Weight valueOf(Quotient function, List<Weight> variables) {
        Weight value = Weight.evaluate(function.numerator(), variables);
        for (Quotient.Power power :
                function.isPolynomial() ? List.<Quotient.Power>of() : function.denominatorPowers()) {
            value = value.times(Weight.evaluate(power.base(), variables).pow(-power.exponent()));
        }
        return value;
    }

    private List<Datum> dataOn(EntityPiece patch) {
        List<Weight> variables = variables(patch);
        return extras.data.stream()
                .map(datum -> new Datum(
                        datum.kind(), valueOf(datum.argument(), variables).quotient(), datum.power()))
                .toList();
    }

    /** The coordinates, n, t and the known functions. Those that the form does not use are left at zero. */
    private List<Weight> variables(EntityPiece patch) {
        int coordinates = map.position().size();
        List<Weight> variables = new ArrayList<>();
        Stream.concat(
                        terms.stream().map(Integrand.Term::coefficient),
                        extras.data.stream().map(Datum::argument))
                .flatMap(function -> FormVariables.in(function).stream())
                .distinct()
                .sorted()
                .forEach(variable -> {
                    variables.addAll(Collections.nCopies(variable - variables.size(), Weight.ZERO));
                    Map.Entry<Operand, Jet> known = extras.known.get(variable);
                    variables.add(
                            known != null
                                    ? known.getKey().derivative(known.getValue(), partition, patch)
                                    : variable < coordinates
                                            ? Weight.of(map.position().get(variable))
                                                    .substitute(patch.chart())
                                                    .simplified()
                                            : (variable < 2 * coordinates
                                                            ? map.normal(entity, patch)
                                                            : map.tangent(entity, patch))
                                                    .get(variable % coordinates));
                });
        return variables;
    }

    Matrix integrate(List<Contraction> parts, Measure measure) {
        ReferenceTensors sum = new ReferenceTensors(tests.size(), trials.size());
        parts.forEach(part -> part.addTo(
                sum,
                hasData()
                        ? (patch, kernel, monomials) -> measure.moments(patch, kernel, dataOn(patch), monomials)
                        : measure));
        return finished(sum);
    }

    /** The sum by a rule for the whole entity. A point where pieces meet must have one value on all of them. */
    Matrix sum(PointRule rule) {
        Map<List<Integer>, List<Integer>> byPieces = IntStream.range(
                        0, rule.points().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        q -> partition.piecesAt(entity.map().apply(rule.points().get(q))),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<Integer, Contraction> pieces = new HashMap<>();
        List<Matrix> sums = new ArrayList<>();
        byPieces.forEach((numbers, points) -> {
            PointRule part = new PointRule(
                    points.stream().map(rule.points()::get).toList(),
                    points.stream().map(rule.weights()::get).toList());
            List<Matrix> values = numbers.stream()
                    .map(piece -> integrate(
                            List.of(pieces.computeIfAbsent(piece, key -> on(EntityPiece.whole(entity, key)))), part))
                    .toList();
            if (!values.stream().allMatch(values.get(0)::equals)) {
                throw new InputException("the rule's point " + part.points().get(0)
                        + " lies where pieces meet, and the integrand jumps there");
            }
            sums.add(values.get(0));
        });
        return sums.stream().reduce(Matrix::plus).orElseThrow();
    }

    private Matrix finished(ReferenceTensors sum) {
        Matrix reference = sum.total();
        Optional<Matrix> columns = trial.combination().map(Matrix::transpose);
        Matrix matrix = test.combination()
                .map(rows -> columns.map(right -> rows.times(reference, right)).orElseGet(() -> rows.times(reference)))
                .orElseGet(() -> columns.map(reference::times).orElse(reference));
        return lumped
                ? Matrix.of(
                        matrix.rows(),
                        matrix.columns(),
                        (i, j) -> i == j ? matrix.row(i).stream().reduce(Rational.ZERO, Real::plus) : Rational.ZERO)
                : matrix;
    }
}
