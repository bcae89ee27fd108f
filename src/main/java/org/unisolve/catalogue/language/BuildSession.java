package org.unisolve.catalogue.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unisolve.base.InputException;
import org.unisolve.base.Progress;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.general.GeneralFrame;
import org.unisolve.element.Claim;
import org.unisolve.element.Element;
import org.unisolve.element.Origin;
import org.unisolve.element.Recipe;
import org.unisolve.element.Triple;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.internal.Limits;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;

/** One top-level build: the elements that it has made as test functions, and guards against work without end. */
final class BuildSession {
    private final Function<String, Optional<Definition>> families;
    private final Function<CellType, Cell> references;
    private final Map<Request, Element> built = new HashMap<>();
    private final Deque<Request> open = new ArrayDeque<>();
    /** Values on the reference cell, which later builds of the same element use again. */
    private final Map<List<Object>, Value> shared;

    private final Progress progress = new Progress("running the definition, thousands of steps", 0);
    private int steps;
    private int calls;

    BuildSession(Function<String, Optional<Definition>> families, Function<CellType, Cell> references) {
        this(families, references, new ConcurrentHashMap<>());
    }

    private BuildSession(
            Function<String, Optional<Definition>> families,
            Function<CellType, Cell> references,
            Map<List<Object>, Value> shared) {
        this.shared = shared;
        this.families = families;
        this.references = references;
    }

    Optional<Definition> family(String name) {
        return families.apply(name);
    }

    Element element(Request request) {
        Element element = built.get(request);
        if (element == null) {
            for (Request outer : open) {
                if (outer.definition() == request.definition()
                        && outer.cell().equals(request.cell())
                        && outer.variant().equals(request.variant())
                        && outer.degree() <= request.degree()) {
                    throw new InputException(
                            outer.label().name(outer.cell())
                                    + " refers to itself without end: it may use its own family only at a lower degree or on a smaller cell");
                }
            }
            open.push(request);
            element = nested(() -> new Build(this, request, references.apply(request.cell())).element());
            open.pop();
            built.put(request, element);
        }
        return element;
    }

    Value shared(Request request, Call call, Supplier<Value> evaluation) {
        List<Object> key = List.of(request, call.scope.source(), call.node(0).start());
        Value value = shared.get(key);
        if (value == null) {
            value = evaluation.get();
            shared.put(key, value);
        }
        return value;
    }

    /** Each later build has a session of its own, so it is safe on any thread and keeps none of this one's elements. */
    private BiFunction<Cell, Function<CellType, Cell>, Build> again(Request request) {
        Function<String, Optional<Definition>> lookUp = families;
        Map<List<Object>, Value> values = shared;
        return (cell, others) -> new Build(new BuildSession(lookUp, others, values), request, cell);
    }

    Recipe recipe(Request request, Shape shape, boolean direct) {
        BiFunction<Cell, Function<CellType, Cell>, Build> build = again(request);
        Function<String, Optional<Definition>> lookUp = families;
        return new Recipe(
                new Recipe.Builder() {
                    @Override
                    public Triple build(Cell cell, Function<CellType, Cell> others) {
                        return build.apply(cell, others).triple();
                    }

                    @Override
                    public Space spaceOn(Cell cell) {
                        return build.apply(cell, CellType::reference).wholeSpace();
                    }

                    @Override
                    public List<Field> choicesOn(Cell cell) {
                        return build.apply(cell, CellType::reference).choices();
                    }

                    @Override
                    public Triple buildThrough(Cell model, GeneralFrame frame) {
                        return build.apply(model, CellType::reference).tripleThrough(frame);
                    }

                    @Override
                    public Optional<Element> withValues(Map<String, Real> values) {
                        Map<String, List<Real>> given = new HashMap<>(request.parameters());
                        given.replaceAll((name, list) -> list.stream()
                                .map(value -> SymbolicNumbers.substitute(value, values))
                                .toList());
                        return Optional.of(new BuildSession(lookUp, CellType::reference)
                                .element(new Request(
                                        request.definition(),
                                        request.cell(),
                                        request.degree(),
                                        request.variant(),
                                        given)));
                    }
                },
                (cell, others) -> build.apply(cell, others).outline(shape),
                entity -> build.apply(entity.cell(), CellType::reference).functionals(shape, entity::equals),
                direct);
    }

    Origin origin(Request request, boolean direct, boolean directIfDistorted) {
        BiFunction<Cell, Function<CellType, Cell>, Build> build = again(request);
        return new Origin(
                direct,
                directIfDistorted,
                cell -> build.apply(cell, CellType::reference).element(),
                new Origin.Additions() {
                    @Override
                    public Optional<Map<Integer, Field>> apply(Cell home, Cell image) {
                        return build.apply(image, CellType::reference)
                                .listing()
                                .additionsTo(
                                        build.apply(home, CellType::reference).listing());
                    }

                    @Override
                    public Origin.Enrichment through(Cell model, GeneralFrame frame) {
                        Build plain = build.apply(model, CellType::reference);
                        return plain.through(frame).listing().enrichmentOf(plain.listing());
                    }
                },
                claims(request),
                List.of());
    }

    Supplier<List<Claim>> claims(Request request) {
        BiFunction<Cell, Function<CellType, Cell>, Build> build = again(request);
        return () ->
                build.apply(request.cell().reference(), CellType::reference).claims();
    }

    <T> T nested(Supplier<T> call) {
        step();
        if (++calls > Limits.NESTING) {
            throw new InputException("calls are nested more than " + Limits.NESTING
                    + " deep, which is the limit; does something refer to itself without end?");
        }
        try {
            return call.get();
        } catch (StackOverflowError e) {
            throw new InputException("calls are nested too deeply; does something refer to itself without end?");
        } finally {
            calls--;
        }
    }

    void step() {
        if (++steps % 1000 == 0) {
            progress.step();
        }
        if (steps > Limits.LOOP_STEPS) {
            throw new InputException("the definition takes more than " + Limits.LOOP_STEPS
                    + " loop steps and calls, which is the limit");
        }
    }
}
