package org.unisolve.language;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.unisolve.base.InputException;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Partition;
import org.unisolve.grammar.DefinitionParser.ConditionContext;
import org.unisolve.grammar.DefinitionParser.SubspaceContext;
import org.unisolve.number.Real;

/** Evaluates {@code {v in S where ...}}: the subspace that linear conditions cut out. */
final class Subspaces {
    private Subspaces() {}

    static Value evaluate(SubspaceContext node, Scope scope) {
        Space space = Evaluator.as(node.expression(), scope, scope::space);
        for (ConditionContext condition : node.condition()) {
            Space wider = space;
            space = scope.source()
                    .at(
                            condition,
                            () -> wider.whereAll(Evaluator.scopes(condition.loop(), scope).stream()
                                    .flatMap(pass -> places(
                                            condition, pass, wider.frame().partition())
                                            .stream())
                                    .map(place ->
                                            equation(condition, node.NAME().getText(), wider, place))
                                    .toList()));
        }
        return Value.ofFields(space.basis());
    }

    private static List<Scope> places(ConditionContext condition, Scope scope, Partition partition) {
        if (condition.places == null) {
            return List.of(scope);
        }
        if (condition.places.getText().equals("seams")) {
            return partition.seams().stream()
                    .map(seam -> scope.on(seam, partition))
                    .toList();
        }
        return scope.source()
                .at(
                        condition.places,
                        () -> Evaluator.sum(condition.places, scope).items().stream()
                                .map(place -> scope.on(place.place()))
                                .toList());
    }

    private static Map.Entry<UnaryOperator<Field>, Space> equation(
            ConditionContext condition, String name, Space space, Scope scope) {
        Partition.Seam seam = scope.seam();
        UnaryOperator<Field> restrict = condition.places == null
                ? function -> function
                : function -> function.restrict(
                        seam != null ? seam.facet() : scope.entity().polytope());
        UnaryOperator<Field> subject = function -> {
            Value value = Evaluator.sum(condition.subject, scope.with(name, new Value.Formula(function)));
            return restrict.apply(
                    value instanceof Value.Items ? Field.concatenate(scope.fields(value)) : scope.field(value));
        };
        if (space.dimension() > 0) {
            Field sample = space.basis().stream().reduce(Field::plus).orElseThrow();
            if (!subject.apply(sample.times(Real.of(-2)))
                    .equals(subject.apply(sample).times(Real.of(-2)))) {
                throw new InputException("this condition is not linear in " + name);
            }
        }
        Value target = Evaluator.sum(condition.target, scope);
        if (condition.op.getText().equals("in")) {
            return Map.entry(subject, scope.space(target).map(restrict));
        }
        if (!target.field().isZero()) {
            throw new InputException("the right side of this condition must be 0");
        }
        return Map.entry(subject, Space.of());
    }
}
