package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.internal.Lazy;
import org.unisolve.internal.Limits;
import org.unisolve.internal.Transient;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Term;

/** An immutable polynomial with exact coefficients. Its terms are held with the greatest monomial first. */
public final class Polynomial {
    public static final Polynomial ZERO = new Polynomial(new Monomial[0], new Real[0]);
    public static final Polynomial ONE = of(Rational.ONE);

    /** A basis of longer products would fill gigabytes, so their terms are kept only while they are in use. */
    private static final int MOST_TERMS_KEPT = 2000;

    private static final int MOST_MERGED = 8;

    private final Monomial[] monomials;
    private final Real[] coefficients;

    /** If present, it stands in for the two arrays. */
    private final @Nullable Held held;

    /** A product of more than one term, kept as its factors until its terms are asked for. */
    private record Held(TensorProduct product, List<Monomial> monomials, Supplier<Polynomial> terms) {}

    private Polynomial(Monomial[] monomials, Real[] coefficients) {
        this.monomials = monomials;
        this.coefficients = coefficients;
        held = null;
    }

    private Polynomial(Held held) {
        monomials = ZERO.monomials;
        coefficients = ZERO.coefficients;
        this.held = held;
    }

    static Polynomial holding(TensorProduct product, List<Monomial> monomials) {
        Supplier<Polynomial> terms = () -> product.multipliedOut(monomials);
        return new Polynomial(new Held(
                product,
                monomials,
                product.termCount() > MOST_TERMS_KEPT ? new Transient<>(terms) : new Lazy<>(terms)));
    }

    Optional<TensorProduct> heldProduct() {
        return held == null ? Optional.empty() : Optional.of(held.product);
    }

    private Monomial[] monomials() {
        return held == null ? monomials : held.terms.get().monomials;
    }

    private Real[] coefficients() {
        return held == null ? coefficients : held.terms.get().coefficients;
    }

    public static Polynomial of(Real constant) {
        return of(constant, Monomial.ONE);
    }

    public static Polynomial of(Real coefficient, Monomial monomial) {
        return coefficient.isZero() ? ZERO : new Polynomial(new Monomial[] {monomial}, new Real[] {coefficient});
    }

    public static Polynomial variable(int index) {
        return of(Rational.ONE, Monomial.variable(index));
    }

    /** The polynomial with these monomials, which must be in falling order, and these coefficients. */
    @Internal
    public static Polynomial ofSorted(List<Monomial> monomials, List<Real> coefficients) {
        int count = 0;
        for (int i = 0; i < monomials.size(); i++) {
            count += coefficients.get(i).isZero() ? 0 : 1;
        }
        Monomial[] powers = new Monomial[count];
        Real[] values = new Real[count];
        for (int i = 0, kept = 0; kept < count; i++) {
            Real value = coefficients.get(i);
            if (!value.isZero()) {
                powers[kept] = monomials.get(i);
                values[kept++] = value;
            }
        }
        return new Polynomial(powers, values);
    }

    private static Polynomial of(Map<Monomial, Real> terms) {
        Monomial[] monomials = terms.keySet().toArray(new Monomial[0]);
        Arrays.sort(monomials, Comparator.reverseOrder());
        Real[] coefficients = new Real[monomials.length];
        Arrays.setAll(coefficients, i -> terms.get(monomials[i]));
        return withoutZeros(monomials, coefficients, monomials.length);
    }

    private static Polynomial withoutZeros(Monomial[] monomials, Real[] coefficients, int length) {
        int kept = 0;
        while (kept < length && !coefficients[kept].isZero()) {
            kept++;
        }
        for (int i = kept + 1; i < length; i++) {
            if (!coefficients[i].isZero()) {
                monomials[kept] = monomials[i];
                coefficients[kept++] = coefficients[i];
            }
        }
        if (kept == monomials.length) {
            return new Polynomial(monomials, coefficients);
        }
        return new Polynomial(Arrays.copyOf(monomials, kept), Arrays.copyOf(coefficients, kept));
    }

    /** The sum of many, in time proportional to their total length. */
    public static Polynomial sum(List<Polynomial> summands) {
        if (summands.size() <= 2) {
            return summands.stream().reduce(ZERO, Polynomial::plus);
        }
        if (summands.size() <= 2 * MOST_MERGED && summands.stream().allMatch(p -> p.isZero() || p.hasWholeEnds())) {
            int half = summands.size() / 2;
            return sum(summands.subList(0, half)).plus(sum(summands.subList(half, summands.size())));
        }
        Map<Monomial, Real> terms = new HashMap<>();
        Map<Monomial, List<Real>> withSymbols = new HashMap<>();
        for (Polynomial p : summands) {
            for (int i = 0; i < p.termCount(); i++) {
                if (p.coefficients()[i].isSymbolic()) {
                    withSymbols
                            .computeIfAbsent(p.monomials()[i], key -> new ArrayList<>())
                            .add(p.coefficients()[i]);
                } else {
                    terms.merge(p.monomials()[i], p.coefficients()[i], Real::plus);
                }
            }
        }
        withSymbols.forEach((monomial, parts) -> terms.merge(monomial, Real.sum(parts), Real::plus));
        return of(terms);
    }

    public int termCount() {
        return monomials().length;
    }

    public Monomial monomial(int term) {
        return monomials()[term];
    }

    public Real coefficient(int term) {
        return coefficients()[term];
    }

    public Real coefficient(Monomial monomial) {
        int term = Arrays.binarySearch(monomials(), monomial, Comparator.reverseOrder());
        return term < 0 ? Rational.ZERO : coefficients()[term];
    }

    /** For rational coefficients: the greatest rational of which all are whole multiples. */
    @Internal
    public Rational content() {
        return Term.content(Arrays.asList(coefficients()));
    }

    /** Whether every coefficient is stored as a {@link Rational}. */
    @Internal
    public boolean isRational() {
        for (Real coefficient : coefficients()) {
            if (!(coefficient instanceof Rational)) {
                return false;
            }
        }
        return true;
    }

    public boolean isZero() {
        return held == null && monomials.length == 0;
    }

    public boolean isConstant() {
        return held == null && (isZero() || monomials[0].variables() == 0);
    }

    /** The total degree, which is -1 for zero. */
    public int degree() {
        return greatest(Monomial::degree);
    }

    /** The greatest value that a measure takes on the monomials, which is -1 for zero. */
    @Internal
    public int greatest(ToIntFunction<Monomial> measure) {
        int greatest = -1;
        for (Monomial monomial : monomials()) {
            greatest = Math.max(greatest, measure.applyAsInt(monomial));
        }
        return greatest;
    }

    /** The power of a variable that divides every term. The polynomial must not be zero. */
    @Internal
    public int lowestPower(int variable) {
        int lowest = Integer.MAX_VALUE;
        for (int i = termCount() - 1; i >= 0 && lowest > 0; i--) {
            lowest = Math.min(lowest, monomials()[i].exponent(variable));
        }
        return lowest;
    }

    /** Each variable to the greatest power that it has in any term. */
    @Internal
    public Monomial leastMultiple() {
        return Monomial.leastMultiple(monomials());
    }

    /** The same with variable v called {@code places[v]}. The places must rise, which keeps the terms in order. */
    @Internal
    public Polynomial renumbered(int[] places) {
        if (places.length == 0 || places[places.length - 1] == places.length - 1) {
            return this;
        }
        Monomial[] moved = new Monomial[termCount()];
        int[] exponents = new int[places[places.length - 1] + 1];
        for (int i = 0; i < moved.length; i++) {
            for (int v = 0; v < places.length; v++) {
                exponents[places[v]] = monomials()[i].exponent(v);
            }
            moved[i] = Monomial.of(exponents);
        }
        return new Polynomial(moved, coefficients());
    }

    /** The terms whose monomials pass a test. */
    @Internal
    public Polynomial filter(Predicate<Monomial> test) {
        Monomial[] powers = monomials().clone();
        Real[] values = coefficients().clone();
        int kept = 0;
        for (int i = 0; i < powers.length; i++) {
            if (test.test(powers[i])) {
                powers[kept] = powers[i];
                values[kept++] = values[i];
            }
        }
        return kept == powers.length ? this : new Polynomial(Arrays.copyOf(powers, kept), Arrays.copyOf(values, kept));
    }

    public Polynomial plus(Polynomial other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Monomial[] mine = monomials();
        Monomial[] theirs = other.monomials();
        Real[] a = coefficients();
        Real[] b = other.coefficients();
        Monomial[] merged = new Monomial[a.length + b.length];
        Real[] sums = new Real[merged.length];
        int length = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; length++) {
            int order = i == a.length ? -1 : j == b.length ? 1 : mine[i].compareTo(theirs[j]);
            merged[length] = order >= 0 ? mine[i] : theirs[j];
            sums[length] = order > 0 ? a[i++] : order < 0 ? b[j++] : a[i++].plus(b[j++]);
        }
        return withoutZeros(merged, sums, length);
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.times(Real.of(-1)));
    }

    public Polynomial times(Real factor) {
        if (factor.isZero()) {
            return ZERO;
        }
        if (factor.isOne()) {
            return this;
        }
        if (held != null) {
            return holding(
                    new TensorProduct(held.product.scale().times(factor), held.product.factors()), held.monomials);
        }
        Real[] scaled = new Real[termCount()];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = coefficients()[i].times(factor);
        }
        return new Polynomial(monomials(), scaled);
    }

    public Polynomial times(Polynomial other) {
        if (other.isConstant()) {
            return times(other.isZero() ? Rational.ZERO : other.coefficients[0]);
        }
        if (isConstant() || termCount() < other.termCount()) {
            return other.times(this);
        }
        if (other.termCount() == 1) {
            Monomial[] shifted = new Monomial[termCount()];
            for (int i = 0; i < shifted.length; i++) {
                shifted[i] = monomials()[i].times(other.monomials()[0]);
            }
            return new Polynomial(shifted, times(other.coefficients()[0]).coefficients());
        }
        Limits.check("the number of terms in a product", (long) termCount() * other.termCount(), Limits.TERM_PRODUCTS);
        if (comesBefore(other) || other.comesBefore(this)) {
            return comesBefore(other) ? timesLater(other) : other.timesLater(this);
        }
        if (other.termCount() <= MOST_MERGED && hasWholeEnds() && other.hasWholeEnds()) {
            return timesShort(other);
        }
        return Packing.of(this, other)
                .map(packing -> packing.product(this, other))
                .orElseGet(() -> timesPlainly(other));
    }

    /** A sign that the coefficients are whole, so that their products need no gcd. */
    private boolean hasWholeEnds() {
        return coefficient(0) instanceof Rational first
                && first.isInteger()
                && coefficient(termCount() - 1) instanceof Rational last
                && last.isInteger();
    }

    /** Each term of the other gives a copy of this polynomial that is in order, and the copies are merged. */
    private Polynomial timesShort(Polynomial other) {
        Monomial[] mine = monomials();
        Monomial[] theirs = other.monomials();
        int[] next = new int[theirs.length];
        Monomial[] heads = new Monomial[theirs.length];
        Arrays.setAll(heads, j -> mine[0].times(theirs[j]));
        Monomial[] powers = new Monomial[mine.length * theirs.length];
        Real[] sums = new Real[powers.length];
        int length = 0;
        // A copy ends no later than those after it.
        for (int first = 0; first < theirs.length; length++) {
            Monomial greatest = heads[first];
            for (int j = first + 1; j < theirs.length; j++) {
                greatest = heads[j].compareTo(greatest) > 0 ? heads[j] : greatest;
            }
            Real sum = Rational.ZERO;
            for (int j = first; j < theirs.length; j++) {
                if (heads[j].equals(greatest)) {
                    sum = sum.plus(coefficient(next[j]++).times(other.coefficient(j)));
                    if (next[j] == mine.length) {
                        first++;
                    } else {
                        heads[j] = mine[next[j]].times(theirs[j]);
                    }
                }
            }
            powers[length] = greatest;
            sums[length] = sum;
        }
        return withoutZeros(powers, sums, length);
    }

    Polynomial timesPlainly(Polynomial other) {
        Map<Monomial, Real> terms = new HashMap<>();
        for (int i = 0; i < termCount(); i++) {
            for (int j = 0; j < other.termCount(); j++) {
                terms.merge(
                        monomials()[i].times(other.monomials()[j]),
                        coefficients()[i].times(other.coefficients()[j]),
                        Real::plus);
            }
        }
        return of(terms);
    }

    /** Whether each of its variables has a lower number than all of the other's. The greatest monomial holds the lowest. */
    private boolean comesBefore(Polynomial other) {
        int lowest = 0;
        while (other.monomials()[0].exponent(lowest) == 0) {
            lowest++;
        }
        for (Monomial monomial : monomials()) {
            if (monomial.variables() > lowest) {
                return false;
            }
        }
        return true;
    }

    /** The terms of such a product are distinct, and arise in order. */
    private Polynomial timesLater(Polynomial other) {
        int width = other.termCount();
        Monomial[] powers = new Monomial[termCount() * width];
        Real[] products = new Real[powers.length];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = monomials()[i / width].times(other.monomials()[i % width]);
            products[i] = coefficients()[i / width].times(other.coefficients()[i % width]);
        }
        return new Polynomial(powers, products);
    }

    public Polynomial pow(int exponent) {
        checkPower(exponent);
        if (termCount() == 1) {
            int[] raised = new int[monomials()[0].variables()];
            Arrays.setAll(raised, i -> monomials()[0].exponent(i) * exponent);
            return of(coefficients()[0].pow(exponent), Monomial.of(raised));
        }
        if (degree() == 1) {
            return LinearPower.of(this, exponent);
        }
        Polynomial power = ONE;
        for (int i = 0; i < exponent; i++) {
            power = power.times(this);
        }
        return power;
    }

    /** Refuses a power before any work is done, from bounds on its degree, coefficients and number of terms. */
    private void checkPower(int exponent) {
        Limits.check("the exponent", exponent, Limits.EXPONENT);
        Limits.check("the degree of a power", (long) degree() * exponent, Limits.EXPONENT);
        for (Real coefficient : coefficients()) {
            Limits.check("the size in bits of a power", coefficient.size() * exponent, Limits.NUMBER_BITS);
        }
        int variables = greatest(Monomial::variables);
        if (termCount() > 1
                && Math.min(choices(exponent, termCount() - 1), choices(degree() * exponent, variables))
                        > Limits.FUNCTIONS) {
            throw new InputException(
                    "this power could have more than " + Limits.FUNCTIONS + " terms, which is the limit");
        }
    }

    /** The binomial coefficient of a + b over b, or a number past the limit. */
    private static long choices(int a, int b) {
        long count = 1;
        for (int i = 1; i <= b && count <= Limits.FUNCTIONS; i++) {
            count = count * (a + i) / i;
        }
        return count;
    }

    /** The quotient, if the divisor goes exactly. */
    public Optional<Polynomial> divideExactly(Polynomial divisor) {
        return Division.exact(this, divisor);
    }

    /** The number by which another polynomial is multiplied to give this one, if neither is zero and one is quickly seen. */
    @Internal
    public Optional<Real> ratioTo(Polynomial other) {
        if (isZero() || !Arrays.equals(monomials(), other.monomials())) {
            return Optional.empty();
        }
        Real lead = other.coefficient(0);
        // Dividing by a symbol or a sum of surds would cost more than it saves.
        Real ratio =
                lead instanceof Rational || (!lead.isSymbolic() && lead.terms().size() == 1)
                        ? coefficient(0).over(lead)
                        : Rational.ONE;
        for (int i = 0; i < termCount(); i++) {
            if (!coefficient(i).equals(other.coefficient(i).times(ratio))) {
                return Optional.empty();
            }
        }
        return Optional.of(ratio);
    }

    public Polynomial diff(int variable) {
        return diff(Monomial.variable(variable));
    }

    /** The derivative whose order in each variable is the exponent of that variable. */
    public Polynomial diff(Monomial orders) {
        if (orders.variables() == 0) {
            return this;
        }
        Monomial[] lowered = new Monomial[termCount()];
        Real[] scaled = new Real[termCount()];
        int length = 0;
        for (int i = 0; i < termCount(); i++) {
            if (orders.divides(monomials()[i])) {
                lowered[length] = monomials()[i].overDivisor(orders);
                scaled[length++] = coefficients()[i].times(derivativeFactor(monomials()[i], orders));
            }
        }
        return new Polynomial(Arrays.copyOf(lowered, length), Arrays.copyOf(scaled, length));
    }

    /** The number that differentiating a monomial brings down. */
    @Internal
    public static Real derivativeFactor(Monomial monomial, Monomial orders) {
        Real factor = Rational.ONE;
        long word = 1;
        for (int v = 0; v < orders.variables(); v++) {
            for (int k = 0; k < orders.exponent(v); k++) {
                if (Math.abs(word) > Integer.MAX_VALUE) {
                    factor = factor.times(Real.of(word));
                    word = 1;
                }
                word *= monomial.exponent(v) - k;
            }
        }
        return word == 1 ? factor : factor.times(Real.of(word));
    }

    /** The distinct real roots, in rising order, of a polynomial in one variable with rational coefficients. */
    public List<Real> roots() {
        if (greatest(Monomial::variables) > 1) {
            throw new InputException("roots need a polynomial in one variable");
        }
        return Real.roots(IntStream.rangeClosed(0, degree())
                .mapToObj(i -> coefficient(Monomial.of(i)))
                .toList());
    }

    /** One of the {@link #roots}, counted from 0. */
    public Real root(int index) {
        List<Real> roots = roots();
        if (index < 0 || index >= roots.size()) {
            throw new InputException(
                    "the polynomial has " + roots.size() + " real roots, numbered from 0, so no root " + index);
        }
        return roots.get(index);
    }

    /** The value at a rational point, if there are no symbols and no further variables. It is quick where the numbers are long. */
    @Internal
    public Optional<Real> atRationalPoint(List<Real> point) {
        if (!point.stream().allMatch(Rational.class::isInstance)
                || leastMultiple().variables() > point.size()
                || ClearedPolynomial.hasSymbols(this)) {
            return Optional.empty();
        }
        if (isRational()) {
            return Optional.of(ClearedPolynomial.of(this).at(point));
        }
        return Optional.of(ClearedPolynomial.rationalParts(this).entrySet().stream()
                .map(part -> ClearedPolynomial.of(part.getValue())
                        .at(point)
                        .times(part.getKey().value()))
                .reduce(Rational.ZERO, Real::plus));
    }

    /** The value when each monomial is replaced by a number, as by evaluation or integration. */
    @Internal
    public Real apply(Function<Monomial, Real> value) {
        Real sum = Rational.ZERO;
        for (int i = 0; i < termCount(); i++) {
            sum = sum.plus(coefficients()[i].times(value.apply(monomials()[i])));
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Polynomial that
                        && Arrays.equals(monomials(), that.monomials())
                        && Arrays.equals(coefficients(), that.coefficients()));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(monomials());
    }

    /** A hash of the coefficients as they are stored, and not of the monomials. */
    @Internal
    public int fingerprint() {
        int hash = 0;
        for (Real coefficient : coefficients()) {
            hash = 31 * hash + coefficient.fingerprint();
        }
        return hash;
    }

    /** The polynomial in the syntax of element files, with the variables named as in this dimension. */
    public String text(int dimension) {
        List<String> summands = new ArrayList<>();
        for (int i = 0; i < termCount(); i++) {
            String monomial = monomials()[i].text(dimension);
            for (Term term : coefficients()[i].terms()) {
                summands.add(term.text(monomial));
            }
        }
        return Term.join(summands);
    }

    @Override
    public String toString() {
        return text(greatest(Monomial::variables));
    }
}
