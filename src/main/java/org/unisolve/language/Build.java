package org.unisolve.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.element.Claim;
import org.unisolve.element.Distortion;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.element.Triple;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.grammar.DefinitionParser.*;
import org.unisolve.grammar.DefinitionParser.DirectContext;
import org.unisolve.grammar.DefinitionParser.DofsContext;
import org.unisolve.grammar.DefinitionParser.EnrichesContext;
import org.unisolve.grammar.DefinitionParser.FunctionsContext;
import org.unisolve.grammar.DefinitionParser.GroupContext;
import org.unisolve.grammar.DefinitionParser.ItemContext;
import org.unisolve.grammar.DefinitionParser.MappingContext;
import org.unisolve.grammar.DefinitionParser.MixedContext;
import org.unisolve.grammar.DefinitionParser.ParameterContext;
import org.unisolve.grammar.DefinitionParser.SpaceContext;
import org.unisolve.grammar.DefinitionParser.SupplementContext;
import org.unisolve.internal.Limits;
import org.unisolve.internal.Names;

/** Runs one definition for one cell, degree and variant. */
final class Build {
    private record Use(Let let, Entity entity) {}

    private final Session session;
    private final Request request;
    private final Definition definition;
    private final Scope top;
    private final Map<String, Value> globals = new HashMap<>();
    private final Map<Use, Value> remembered = new HashMap<>();

    Build(Session session, Request request, Cell cell) {
        this.session = session;
        this.request = request;
        definition = request.definition();
        top = new Scope(this, definition.source, cell.interior(), null, Partition.WHOLE, Map.of());
        globals.put(definition.degreeName(), Value.of(request.degree()));
        globals.put("variant", new Value.Text(request.variant()));
    }

    /** The scope of the cell, for the expressions in a definition's heading. */
    Scope top() {
        return top;
    }

    Element element() {
        bindParameters();
        List<MixedContext> mixed = definition.clauses(MixedContext.class);
        if (!mixed.isEmpty()) {
            Element joined = Element.mixed(mixed.get(0).expression().stream()
                    .map(part -> Evaluator.as(part, top, Value::element))
                    .toList());
            return joined.withLabel(request.label()).withOrigin(joined.origin().withClaims(session.claims(request)));
        }
        Element element =
                listed().orElseGet(this::solved).withOrigin(session.origin(request, isDirect(false), isDirect(true)));
        for (MappingContext clause : definition.clauses(MappingContext.class)) {
            definition.source.at(clause, () -> {
                definition.mapping().check(element.shape(), top.dimension());
                return clause;
            });
        }
        return element.withMapping(definition.mapping()).withLabel(request.label());
    }

    private Element solved() {
        Triple triple = unboundTriple();
        DofsContext dofs = definition.only(DofsContext.class, "dofs");
        if (top.cell().isAffine()) {
            return definition
                    .source
                    .at(dofs, () -> Element.of(triple))
                    .withRecipe(session.recipe(request, triple.space().shape(), isDirect(false)));
        }
        List<Field> supplement = supplement();
        return definition.source.at(
                dofs,
                () -> supplement.isEmpty()
                        ? Element.of(triple)
                        : Distortion.supplemented(triple, supplement, definition.mapping()));
    }

    private boolean isDirect(boolean distorted) {
        return definition.clauses(DirectContext.class).stream()
                .anyMatch(clause -> clause.expression() == null
                        || Evaluator.holds(clause.expression(), top.with("distorted", new Value.Truth(distorted))));
    }

    /** The functions that are made on the reference cell, to be mapped from there. */
    private List<Field> supplement() {
        Scope reference = top.on(request.cell().reference().interior());
        return definition.clauses(SupplementContext.class).stream()
                .flatMap(clause -> Evaluator.as(clause.expression(), reference, reference::fields).stream())
                .toList();
    }

    List<Claim> claims() {
        bindParameters();
        return Claims.of(definition, top);
    }

    Triple triple() {
        bindParameters();
        return unboundTriple();
    }

    /** The functionals alone, beside the constants of the space's shape. */
    Triple outline(Shape shape) {
        bindParameters();
        return tripleOf(Space.polynomials(top.dimension(), 0).power(shape));
    }

    private void bindParameters() {
        for (ParameterContext clause : definition.clauses(ParameterContext.class)) {
            String name = clause.NAME().getText();
            Value fallback = Evaluator.evaluate(clause.expression(), top);
            List<Integer> given = request.parameters().get(name);
            if (given != null && given.size() != fallback.items().size()) {
                throw new InputException(name + " needs " + fallback.items().size() + " numbers on "
                        + request.cell().withArticle() + ", not " + given.size());
            }
            Value list = given == null ? fallback : Value.list(given.stream().map(Value::of));
            globals.put(
                    name, fallback instanceof Value.Items ? list : list.items().get(0));
        }
    }

    private Triple unboundTriple() {
        Space space = Evaluator.as(definition.only(SpaceContext.class, "space").expression(), top, top::space);
        List<Field> supplement = top.cell().isAffine() ? supplement() : List.of();
        if (supplement.isEmpty()) {
            return tripleOf(space);
        }
        Cell reference = request.cell().reference();
        Element listed = Element.ofBasis(
                        reference, supplement, Collections.nCopies(supplement.size(), reference.interior()))
                .withMapping(definition.mapping());
        return tripleOf(space.plus(
                Space.of((top.cell().coincides(reference) ? listed : listed.pushForward(top.cell())).basis())));
    }

    private Triple tripleOf(Space space) {
        globals.put("v", new Value.Formula(Field.unknown(space.shape(), top.dimension())));
        List<Functional> functionals = new ArrayList<>();
        forEachItem(definition.only(DofsContext.class, "dofs").group(), (item, scope) -> {
            addFunctionals(item, scope, functionals);
            Limits.check("the number of functionals", functionals.size(), Limits.FUNCTIONS);
        });
        return new Triple(top.cell(), space, functionals);
    }

    private void forEachItem(List<GroupContext> groups, BiConsumer<ItemContext, Scope> action) {
        for (GroupContext group : groups) {
            for (Scope outer : Evaluator.scopes(group.outer, top)) {
                for (Entity entity : Evaluator.as(
                        group.expression(),
                        outer,
                        places -> places.items().stream().map(Value::place).toList())) {
                    for (Scope inner : Evaluator.scopes(group.inner, outer.on(entity))) {
                        group.item()
                                .forEach(item -> definition.source.at(item, () -> {
                                    action.accept(item, inner);
                                    return item;
                                }));
                    }
                }
            }
        }
    }

    private static void addFunctionals(ItemContext item, Scope scope, List<Functional> functionals) {
        String kind = item.kind == null ? "value" : item.kind.getText();
        Entity entity = scope.entity();
        if (item.point == null ? item.kind == null : !kind.equals("value")) {
            throw new InputException("a functional is 'value F', 'F at POINT', 'integral F' or 'average F'");
        }
        List<Field> forms = Evaluator.as(item.form, scope, scope::fields).stream()
                .flatMap(form -> form.scalars().stream())
                .toList();
        if (kind.equals("value")) {
            List<Point> points = item.point == null
                    ? List.of(entity.centre())
                    : Evaluator.as(
                            item.point,
                            scope,
                            value -> value.items().stream().map(Value::point).toList());
            points.forEach(point -> forms.forEach(form -> functionals.add(Functional.value(entity, form, point))));
        } else {
            forms.forEach(form -> functionals.add(Functional.integral(
                    entity, kind.equals("average") ? form.times(entity.measure().inverse()) : form)));
        }
    }

    /** The element given by {@code enriches} and {@code functions}, if they give any functions. */
    private Optional<Element> listed() {
        List<Field> mapped = new ArrayList<>();
        List<Field> functions = new ArrayList<>();
        List<Entity> entities = new ArrayList<>();
        for (EnrichesContext clause : definition.clauses(EnrichesContext.class)) {
            Element base = Evaluator.as(
                    clause.expression(), top.on(request.cell().reference().interior()), Value::element);
            if (!top.cell().isAffine()) {
                mapped.addAll(base.inReferenceCoordinates(top.cell().points()).basis());
            } else {
                functions.addAll((top.cell().points().equals(base.cell().points())
                                ? base
                                : base.on(top.cell().points()))
                        .basis());
            }
            base.entities().forEach(entity -> entities.add(top.cell().entity(entity.dimension(), entity.index())));
        }
        for (FunctionsContext clause : definition.clauses(FunctionsContext.class)) {
            forEachItem(clause.group(), (item, scope) -> {
                if (item.kind != null || item.point != null) {
                    throw new InputException("'functions' lists functions; functionals go under 'dofs'");
                }
                for (Field function : Evaluator.as(item.form, scope, scope::fields)) {
                    functions.add(function);
                    entities.add(scope.entity());
                }
                Limits.check("the number of functions", functions.size(), Limits.FUNCTIONS);
            });
        }
        if (!functions.isEmpty() && !definition.clauses(SupplementContext.class).isEmpty()) {
            throw definition.source.error(
                    definition.clauses(SupplementContext.class).get(0).start,
                    "a supplement is added to a space, not to listed functions");
        }
        if (!mapped.isEmpty()) {
            return Optional.of(Distortion.enriched(top.cell(), mapped, functions, entities));
        }
        return functions.isEmpty()
                ? Optional.empty()
                : Optional.of(InputException.locating(
                        definition.source.file(), () -> Element.ofBasis(top.cell(), functions, entities)));
    }

    void step() {
        session.step();
    }

    boolean defines(String name) {
        return definition.lets.containsKey(name);
    }

    /** The prelude sees only its own names, so that a definition's names cannot change its meaning. */
    private boolean isOwn(Scope scope) {
        return scope.source().equals(definition.source);
    }

    Value lookUp(String name, Scope scope) {
        Value value = scope.locals().get(name);
        if (value == null && (isOwn(scope) || name.equals("variant"))) {
            value = globals.get(name);
        }
        if (value != null) {
            return value;
        }
        Let let = isOwn(scope) ? definition.lets.get(name) : null;
        if (let == null && Surroundings.NAMES.contains(name)) {
            return Surroundings.lookUp(name, scope);
        }
        Let found = let != null ? let : Let.PRELUDE.get().get(name);
        if (found == null) {
            throw new InputException(
                    name.equals("v")
                            ? "v is known only under 'dofs'"
                            : "unknown name " + InputException.quote(name) + Names.suggestion(name, known(scope)));
        }
        Use use = new Use(found, scope.entity());
        value = scope.seam() == null ? remembered.get(use) : null;
        if (value == null) {
            value = session.nested(() -> found.call(List.of(), scope));
        }
        if (scope.seam() == null) {
            remembered.put(use, value);
        }
        return value;
    }

    private Set<String> known(Scope scope) {
        Set<String> names = new TreeSet<>(Surroundings.NAMES);
        Stream.of(scope.locals(), globals, definition.lets, Let.PRELUDE.get())
                .forEach(map -> names.addAll(map.keySet()));
        names.addAll(Vocabulary.names());
        return names;
    }

    Value call(String name, List<Value> arguments, Scope scope) {
        Let own = isOwn(scope) ? definition.lets.get(name) : null;
        Optional<Value> builtIn = own == null ? Vocabulary.call(name, arguments, scope) : Optional.empty();
        if (builtIn.isPresent()) {
            return builtIn.get();
        }
        Let let = own != null ? own : Let.PRELUDE.get().get(name);
        if (let != null) {
            return session.nested(() -> let.call(arguments, scope));
        }
        Definition family = Optional.of(definition)
                .filter(self -> isOwn(scope) && Names.key(self.name()).equals(Names.key(name)))
                .or(() -> session.family(name))
                .orElseThrow(() -> new InputException("unknown function or family " + InputException.quote(name)
                        + Names.suggestion(name, known(scope))));
        Vocabulary.checkCount(name, arguments.size(), 1, 2);
        return basisOf(
                family,
                arguments.get(0).integer(),
                arguments.size() == 2 ? arguments.get(1).string() : family.variantNamedBy(name),
                scope.entity());
    }

    /** Another element's basis on an entity. Vectors become tangential to it, and a negative degree gives no functions. */
    private Value basisOf(Definition family, int degree, String variant, Entity entity) {
        if (degree < 0) {
            return Value.ofFields(List.of());
        }
        Limits.check("the degree", degree, Limits.DEGREE);
        family.checkCell(entity.type());
        Element element = session.element(
                new Request(family, entity.type(), degree, family.variant(variant, entity.type()), Map.of()));
        boolean tangential = element.shape().equals(Shape.of(entity.dimension()));
        List<Field> basis = element.basis().stream()
                .map(entity::lift)
                .map(function -> tangential ? entity.along(function) : function)
                .toList();
        return new Value.Items(
                Value.ofFields(basis).items(), Optional.of(element).filter(whole -> entity.isCell()));
    }
}
