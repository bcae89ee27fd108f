package org.unisolve.catalogue.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.GeneralCells;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.cell.general.OutOfReach;
import org.unisolve.element.Claim;
import org.unisolve.element.Distortion;
import org.unisolve.element.DualMoments;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.element.Mapping;
import org.unisolve.element.Recipe;
import org.unisolve.element.Triple;
import org.unisolve.expression.Clause;
import org.unisolve.expression.Clause.Keyword;
import org.unisolve.expression.Expression;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Limits;
import org.unisolve.internal.Names;
import org.unisolve.internal.Notes;
import org.unisolve.internal.Parallel;
import org.unisolve.number.Real;

/** Runs one definition for one cell, degree and variant. */
final class Build {
    final Reading reading;
    private final BuildSession session;
    private final Request request;
    private final Definition definition;
    private final Scope top;
    private final Map<String, Value> globals = new HashMap<>();

    /** The common names alone until the blocks are chosen, since their conditions must be evaluated first. */
    private Lets lets;

    private @Nullable MemberClauses blocks;

    Build(BuildSession session, Request request, Cell cell) {
        this(session, request, cell, Reading.PLAIN);
    }

    private Build(BuildSession session, Request request, Cell cell, Reading reading) {
        this.reading = reading;
        this.session = session;
        this.request = request;
        definition = request.definition();
        lets = new Lets(session, definition.source, definition.commonLets);
        top = new Scope(this, definition.source, cell.interior(), null, Partition.WHOLE, Map.of());
        globals.put(definition.degreeName(), Value.of(request.degree()));
        globals.put("variant", new Value.Text(request.variant()));
    }

    /** Binds the parameters, and chooses the clauses that hold for this member. */
    MemberClauses blocks() {
        MemberClauses chosen = blocks;
        if (chosen == null) {
            bindParameters();
            chosen = new MemberClauses(
                    definition,
                    block -> MemberClauses.names(block, request) && Evaluator.holds(block.condition(), top));
            lets = new Lets(session, definition.source, chosen.lets());
            blocks = chosen;
        }
        return chosen;
    }

    private Clause only(Keyword keyword) {
        return definition.only(
                blocks().last(keyword),
                keyword,
                definition.clauses(Keyword.FOR).isEmpty()
                        ? ""
                        : " for " + request.label().name(request.cell()));
    }

    /** The scope of the cell, for the expressions in a definition's heading. */
    Scope top() {
        return top;
    }

    Element element() {
        List<Clause> mixed = blocks().last(Keyword.MIXED);
        if (!mixed.isEmpty()) {
            if (!blocks().last(Keyword.DIRECT).isEmpty()) {
                Notes.tell(
                        definition.source.file(),
                        List.of(
                                "'direct' is not used beside 'mixed': the parts are chosen on the reference cell, and each is placed as its own family says"));
            }
            Element joined = Element.mixed(mixed.get(0).values().stream()
                    .map(part -> Evaluator.as(part, top, Value::element))
                    .toList());
            return joined.withLabel(request.label()).withOrigin(joined.origin().withClaims(session.claims(request)));
        }
        Element element = (hasDualMoments()
                        ? withDualMoments()
                        : listing().element().map(this::inPlaceOfDofs).orElseGet(this::solved))
                .withOrigin(session.origin(request, isDirect(false), isDirect(true)));
        for (Clause clause : definition.clauses(Keyword.MAPPING)) {
            definition.source.at(clause, () -> {
                mapping().check(element.shape(), top.dimension());
                return clause;
            });
        }
        return element.withMapping(mapping()).withLabel(request.label());
    }

    private Element inPlaceOfDofs(Element listed) {
        if (!blocks().last(Keyword.DOFS).isEmpty()
                && session.family(definition.name()).filter(definition::equals).isEmpty()) {
            Notes.tell(
                    definition.source.file(),
                    List.of(
                            "the listed functions are the basis, so 'space' and 'dofs' are not used; 'dofs dual' gives DOFs to listed functions"));
        }
        return listed;
    }

    boolean hasDualMoments() {
        return blocks().last(Keyword.DOFS).stream()
                .anyMatch(clause -> clause.name().isPresent());
    }

    /** The moments cost far more than the functions do, so they wait until they are needed. */
    private Element withDualMoments() {
        Element listed = requireListed();
        Recipe recipe = session.recipe(request, listed.shape(), isDirect(false));
        Cell cell = top.cell();
        return listed.withTriple(() -> recipe.on(cell)).withRecipe(recipe);
    }

    private Element requireListed() {
        Clause dofs = only(Keyword.DOFS);
        return listing()
                .element()
                .filter(element -> element.chart().isEmpty()
                        && element.space().frame().partition().isWhole())
                .orElseThrow(() -> definition.source.error(
                        dofs.at(), "'dofs dual' needs listed functions, each one formula on the whole cell"));
    }

    private Element solved() {
        Triple triple = triple();
        Clause dofs = only(Keyword.DOFS);
        if (top.cell().isAffine()) {
            Recipe recipe = session.recipe(request, triple.space().shape(), isDirect(false));
            try {
                return definition.source.at(dofs, () -> Element.of(triple)).withRecipe(recipe);
            } catch (InputException complaint) {
                return singular(triple, recipe, complaint).withRecipe(recipe);
            }
        }
        List<Field> supplement = supplement();
        return definition.source.at(
                dofs,
                () -> supplement.isEmpty()
                        ? Element.of(triple)
                        : Distortion.supplemented(triple, supplement, mapping()));
    }

    /** A direct element may exist on most cells, and not on the reference one. */
    private Element singular(Triple triple, Recipe recipe, InputException complaint) {
        if (!recipe.direct()
                || !top.cell().equals(request.cell().reference())
                || triple.functionals().size() != triple.space().dimension()) {
            throw complaint;
        }
        try {
            Element.of(recipe.on(GeneralCells.affine(request.cell())));
        } catch (InputException alsoThere) {
            throw complaint;
        }
        return Element.singular(
                triple,
                new InputException(complaint.getMessage()
                        + "; that is so on the reference cell and not on all cells, so give another with --vertices"));
    }

    private boolean isDirect(boolean distorted) {
        return blocks().last(Keyword.DIRECT).stream()
                .anyMatch(clause ->
                        Evaluator.holds(clause.condition(), top.with("distorted", new Value.Truth(distorted))));
    }

    /** The functions that are made on the reference cell, to be mapped from there. */
    private List<Field> supplement() {
        Scope reference = top.on(request.cell().reference().interior());
        return blocks().last(Keyword.SUPPLEMENT).stream()
                .flatMap(clause -> Evaluator.as(clause.value(), reference, reference::fields).stream())
                .toList();
    }

    List<Claim> claims() {
        return Claims.of(blocks().all(Keyword.CLAIMS), top);
    }

    /** The functionals alone, beside the constants of the space's shape. */
    Triple outline(Shape shape) {
        return tripleOf(Space.polynomials(top.dimension(), 0).power(shape));
    }

    void bindParameters() {
        for (Clause clause : definition.clauses(Keyword.PARAMETER)) {
            globals.put(clause.name().text(), Parameters.value(clause, request, top));
        }
    }

    Mapping mapping() {
        return definition.clauses(Keyword.MAPPING).stream()
                .filter(clause -> clause.value().isPresent())
                .map(clause -> Evaluator.as(
                        clause.value(),
                        top,
                        degree -> Mapping.ofForms(degree.integer(), top.cell().dimension())))
                .findFirst()
                .orElseGet(definition::mapping);
    }

    /** The space, without any supplement. */
    Space space() {
        return hasDualMoments() && blocks().last(Keyword.SPACE).isEmpty()
                ? requireListed().space()
                : Evaluator.as(only(Keyword.SPACE).value(), top, top::space);
    }

    Triple triple() {
        return tripleOf(wholeSpace());
    }

    /** The space, with the supplement if the cell is affine. */
    Space wholeSpace() {
        Space space = space();
        List<Field> supplement = top.cell().isAffine() ? supplement() : List.of();
        if (supplement.isEmpty()) {
            return space;
        }
        Cell reference = request.cell().reference();
        Element listed = Element.ofBasis(
                        reference, supplement, Collections.nCopies(supplement.size(), reference.interior()))
                .withMapping(mapping());
        return space.plus(
                Space.of((top.cell().coincides(reference) ? listed : listed.pushForward(top.cell())).basis()));
    }

    /** The triple on the image of this cell under a general affine map, as {@link GeneralReading} describes it. */
    Triple tripleThrough(GeneralFrame frame) {
        if (hasDualMoments() || !blocks().last(Keyword.SUPPLEMENT).isEmpty()) {
            throw new OutOfReach("some of its functions are listed, and not solved for");
        }
        Build general = through(frame);
        if (!general.blocks().last(Keyword.FUNCTIONS).isEmpty()) {
            throw new OutOfReach("some of its functions are listed, and not solved for");
        }
        return general.tripleOf(general.space());
    }

    /** The values on which the definition makes its choices here. */
    List<Field> choices() {
        ChoiceRecorder recorder = new ChoiceRecorder();
        new Build(session, request, top.cell(), recorder).triple();
        return recorder.choices;
    }

    Build through(GeneralFrame frame) {
        Build general = new Build(session, request, top.cell(), new GeneralReading(frame, this));
        blocks();
        general.blocks();
        if (!general.globals.equals(globals)) {
            throw new OutOfReach("the default of a parameter depends on the cell");
        }
        return general;
    }

    private Triple tripleOf(Space space) {
        return new Triple(top.cell(), space, functionals(space.shape(), entity -> true));
    }

    List<Functional> functionals(Shape shape, Predicate<Entity> wanted) {
        if (hasDualMoments()) {
            Element listed = requireListed();
            mapping().check(listed.shape(), top.dimension());
            return definition.source.at(only(Keyword.DOFS), () -> DualMoments.of(listed, mapping(), wanted));
        }
        globals.put("v", new Value.Formula(Field.unknown(shape, top.dimension())));
        List<Functional> functionals = new ArrayList<>();
        forEachItem(only(Keyword.DOFS).groups(), wanted, (item, scope) -> {
            addFunctionals(item, scope, functionals);
            Limits.check("the number of functionals", functionals.size(), Limits.FUNCTIONS);
        });
        return functionals;
    }

    void forEachItem(List<Clause.Group> groups, Predicate<Entity> wanted, BiConsumer<Expression, Scope> action) {
        for (Clause.Group group : groups) {
            for (Scope outer : Evaluator.scopes(group.outer(), top)) {
                for (Entity entity : Evaluator.as(
                        group.places(),
                        outer,
                        places -> places.items().stream()
                                .map(Value::place)
                                .filter(wanted)
                                .toList())) {
                    for (Scope inner : Evaluator.scopes(group.inner(), outer.on(entity))) {
                        group.items()
                                .forEach(item -> definition.source.at(item, () -> {
                                    action.accept(item, inner);
                                    return item;
                                }));
                    }
                }
            }
        }
    }

    private static void addFunctionals(Expression item, Scope scope, List<Functional> functionals) {
        String kind = item.text().isEmpty() ? "value" : item.text();
        Expression at = item.part(1);
        Entity entity = scope.entity();
        if (at.isPresent() ? !kind.equals("value") : item.text().isEmpty()) {
            throw new InputException("a functional is 'value F', 'F at POINT', 'integral F' or 'average F'");
        }
        List<Field> forms = Evaluator.as(item.part(0), scope, scope::fields).stream()
                .flatMap(form -> form.scalars().stream())
                .toList();
        if (kind.equals("value")) {
            List<Point> points = !at.isPresent()
                    ? List.of(entity.centre())
                    : Evaluator.as(
                            at,
                            scope,
                            value -> value.items().stream()
                                    .map(scope.build().reading::point)
                                    .toList());
            points.forEach(point -> forms.forEach(form -> functionals.add(Functional.value(entity, form, point))));
        } else {
            forms.forEach(form -> functionals.add(Functional.integral(
                    entity, kind.equals("average") ? form.times(entity.measure().inverse()) : form)));
        }
    }

    ListedFunctions listing() {
        return new ListedFunctions(this, request);
    }

    /** A call's argument on the reference cell. Unless it depends on a loop or a call, every cell of this member shares the value. */
    Value onReferenceCell(Call call) {
        Supplier<Value> value =
                () -> call.in(call.scope.on(request.cell().reference().interior()), 0);
        return call.scope.locals().isEmpty() ? session.shared(request, call, value) : value.get();
    }

    void step() {
        session.step();
    }

    Value lookUp(String name, Scope scope) {
        Value value = scope.locals().get(name);
        if (value == null && (lets.isOwn(scope) || name.equals("variant"))) {
            value = globals.get(name);
        }
        if (value != null) {
            return value;
        }
        Optional<Let> own = lets.own(name, scope);
        Optional<Builtin> builtIn = Vocabulary.name(name);
        if (own.isEmpty() && builtIn.isPresent()) {
            return reading.word(builtIn.get(), new Call(scope, List.of()));
        }
        return lets.call(
                own.or(() -> Lets.prelude(name))
                        .orElseThrow(() -> new InputException(
                                name.equals("v")
                                        ? "v is known only under 'dofs'"
                                        : "unknown name " + InputException.quote(name)
                                                + Names.suggestion(name, known(scope)))),
                List.of(),
                scope);
    }

    private Set<String> known(Scope scope) {
        return Stream.of(
                        scope.locals().keySet().stream(),
                        globals.keySet().stream(),
                        lets.names(),
                        Builtin.all().stream().map(Builtin::name))
                .flatMap(names -> names)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Value call(String name, Call call) {
        Scope scope = call.scope;
        Optional<Let> own = lets.own(name, scope);
        Optional<Builtin> builtIn = Vocabulary.function(name);
        if (own.isEmpty() && builtIn.isPresent()) {
            return reading.word(builtIn.get(), call);
        }
        List<Value> arguments = call.all();
        Optional<Let> let = own.or(() -> Lets.prelude(name));
        if (let.isPresent()) {
            return lets.call(let.get(), arguments, scope);
        }
        Definition family = Optional.of(definition)
                .filter(self -> lets.isOwn(scope) && Names.key(self.name()).equals(Names.key(name)))
                .or(() -> session.family(name))
                .orElseThrow(() -> new InputException("unknown function or family " + InputException.quote(name)
                        + Names.suggestion(name, known(scope))));
        List<Value> rest = arguments.subList(1, arguments.size());
        boolean named = !rest.isEmpty()
                && (rest.get(0) instanceof Value.Text || family.parameters().isEmpty());
        Vocabulary.checkCount(
                name, arguments.size(), 1, (named ? 2 : 1) + family.parameters().size());
        Map<String, List<Real>> parameters = new HashMap<>();
        for (int i = named ? 1 : 0; i < rest.size(); i++) {
            parameters.put(
                    family.parameters().get(parameters.size()),
                    rest.get(i).items().stream().map(Value::number).toList());
        }
        return reading.family(
                basisOf(
                        family,
                        arguments.get(0).integer(),
                        named ? rest.get(0).string() : family.variantNamedBy(name),
                        parameters,
                        scope.entity()),
                call);
    }

    /** Another element's basis on an entity. Vectors become tangential to it, and a negative degree gives no functions. */
    private Value basisOf(
            Definition family, int degree, String variant, Map<String, List<Real>> parameters, Entity entity) {
        if (degree < 0) {
            return Value.ofFields(List.of());
        }
        Limits.check("the degree", degree, Limits.DEGREE);
        family.checkCell(entity.type());
        Element element = session.element(
                new Request(family, entity.type(), degree, family.variant(variant, entity.type()), parameters));
        boolean tangential = element.shape().equals(Shape.of(entity.dimension()));
        List<Field> basis = Parallel.map(element.size(), 8L * element.size() * element.size(), i -> {
            Field lifted = entity.lift(element.basis().get(i));
            return tangential ? entity.along(lifted) : lifted;
        });
        return new Value.Items(
                Value.ofFields(basis).items(), Optional.of(element).filter(whole -> entity.isCell()));
    }
}
