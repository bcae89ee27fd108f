package org.unisolve.number.symbolic;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.base.Progress;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Surd;
import org.unisolve.number.Term;
import org.unisolve.polynomial.factor.Factorisation;
import org.unisolve.polynomial.factor.KnownFactors;

/** Makes symbols, finds them in numbers, and puts values in for them. */
@Internal
public final class SymbolicNumbers {
    /** About three thousand terms. */
    private static final long WORTH_SHARING = 200_000;

    private SymbolicNumbers() {}

    /** The symbol with a name: a letter followed by letters, digits and underscores. */
    public static Real of(String name) {
        if (!name.matches("[A-Za-z]\\w{0,30}")) {
            throw new InputException(InputException.quote(name) + " is not the name of a symbol");
        }
        return Fraction.symbol(name);
    }

    /**
     * A symbol that may have either sign, for a coordinate of a cell that stands for every cell. Its name is the given one after
     * an underscore, which no user can write. The entries J00, J01, ... of a general Jacobian are free as well.
     */
    public static Real free(String name) {
        return Fraction.symbol("_" + name);
    }

    static boolean isFree(String name) {
        return name.charAt(0) == '_'
                || Transcendental.oscillates(name)
                || (name.length() == 3
                        && name.charAt(0) == 'J'
                        && Character.isDigit(name.charAt(1))
                        && Character.isDigit(name.charAt(2)));
    }

    public static boolean holdsFreeSymbol(Real number) {
        return in(number).stream().anyMatch(SymbolicNumbers::isFree);
    }

    /** A number with values put in for its symbols. */
    public static Real substitute(Real number, Map<String, Real> values) {
        Real sum = Rational.ZERO;
        for (Term term : number.terms()) {
            Real product = (term.coefficient() instanceof Fraction fraction
                            ? fraction.at(name -> valueOf(name, values))
                            : term.coefficient())
                    .times(Real.of(term.radicand()).sqrt());
            for (Term.Power power : term.powers()) {
                product = product.times((power.surd() instanceof Surd.SquareRoot root
                                ? substitute(root.radicand(), values).sqrt()
                                : power.surd().value())
                        .pow(power.exponent()));
            }
            sum = sum.plus(product);
        }
        return sum;
    }

    private static Real valueOf(String name, Map<String, Real> values) {
        Real given = values.get(name);
        return given != null
                ? given
                : Transcendental.named(name)
                        .map(call -> call.with(substitute(call.argument(), values)))
                        .orElseGet(() -> Fraction.symbol(name));
    }

    /** Finds on all cores the factors that printing these numbers will ask for one by one. Each number remembers its own. */
    public static void factorAll(Stream<Real> numbers) {
        Set<Real> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Real> symbolic = numbers.filter(number -> number.isSymbolic() && seen.add(number))
                .toList();
        Progress progress = new Progress("factoring formulas", symbolic.size());
        long work = symbolic.stream().mapToLong(Real::size).sum();
        // The text must not depend on which thread comes first.
        boolean anyOrder = work > WORTH_SHARING
                && Factorisation.isFullIn((int) symbolic.stream()
                        .flatMap(number -> in(number).stream())
                        .distinct()
                        .count());
        Parallel.map(symbolic.size(), anyOrder ? work : 0, i -> {
            progress.step();
            return symbolic.get(i).terms().stream().map(Term::factors).toList();
        });
    }

    /**
     * Starts a new piece of work. In many symbols, how far a long formula is factored depends on the factors met before it, and those
     * of other work would crowd out its own.
     */
    public static void forgetFactors() {
        KnownFactors.forget();
        FactorMemory.forget();
    }

    /** The names of the symbols in some points, in alphabetical order. */
    public static List<String> in(List<Point> points) {
        return points.stream()
                .flatMap(point -> point.coordinates().stream())
                .flatMap(c -> in(c).stream())
                .distinct()
                .sorted()
                .toList();
    }

    public static Set<String> in(Matrix matrix) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(matrix::row)
                .flatMap(List::stream)
                .flatMap(entry -> in(entry).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The names of the symbols in a number, in alphabetical order. A logarithm counts as one. */
    public static Set<String> in(Real number) {
        Set<String> names = new TreeSet<>();
        for (Term term : number.isSymbolic() ? number.terms() : List.<Term>of()) {
            if (term.coefficient() instanceof Fraction fraction) {
                fraction.symbols().forEach(names::add);
            }
            for (Term.Power power : term.powers()) {
                if (power.surd() instanceof Surd.SquareRoot root) {
                    names.addAll(in(root.radicand()));
                }
            }
        }
        return names;
    }
}
