package org.unisolve.form.spectrum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.Evidence;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.internal.Limits;
import org.unisolve.linear.CharacteristicPolynomial;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.number.Signs;
import org.unisolve.number.Surd;
import org.unisolve.number.Symbolic;
import org.unisolve.number.Term;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.number.symbolic.Transcendental;

/** The exact eigenvalues of a matrix A, or of a pair: the numbers t for which A v = t B v has a solution. */
public final class Spectrum {
    private static final int MOST_ROWS = 500;
    private static final int MOST_ORDERED = 40;
    private static final int MOST_ROWS_WITH_SYMBOLS = 100;
    private static final int MOST_COUPLED_WITH_SYMBOLS = 12;
    private static final int MOST_COUPLED_WITH_SURDS = 24;

    /** The exact eigenvalues would need too large a number field. Those of a rounded matrix can still be found. */
    @Internal
    public static final class TooManySurdsException extends InputException {
        private static final long serialVersionUID = 1L;

        TooManySurdsException() {
            super("the matrix has too many surds for exact eigenvalues; --digits gives those of the rounded matrix");
        }
    }

    private final Pencil pencil;
    private final List<SpectralFactor> factors;
    private final List<Eigenvalue> eigenvalues;
    private final Evidence evidence;

    private Spectrum(Pencil pencil, List<SpectralFactor> factors, Evidence evidence) {
        this.pencil = pencil;
        this.factors = factors;
        this.evidence = evidence;
        eigenvalues = collect(factors);
    }

    public static Spectrum of(Matrix matrix) {
        requireFit(matrix, matrix);
        return of(Pencil.of(matrix), matrix, Matrix.identity(matrix.rows()));
    }

    /** The finite eigenvalues of A over B. A kernel that the two share is taken out. */
    public static Spectrum of(Matrix a, Matrix b) {
        requireFit(a, b);
        return of(Pencil.of(a, b), a, b);
    }

    /**
     * The eigenvalues of B A^-1 B^T over M, for an invertible A: the squares of inf-sup values. This is much quicker than forming the
     * product first, since the three matrices show how short the characteristic polynomial is.
     */
    @Internal
    public static Spectrum ofSchurComplement(Matrix a, Matrix b, Matrix m) {
        requireFit(m, m);
        Matrix schur = b.times(a.inverse().times(b.transpose()));
        if (!(a.isRational() && b.isRational() && m.isRational())) {
            return of(schur, m);
        }
        int n = a.rows();
        int all = n + m.rows();
        Real zero = Real.of(0);
        Matrix saddle = Matrix.of(
                all, all, (i, j) -> i < n ? j < n ? a.get(i, j) : b.get(j - n, i) : j < n ? b.get(i - n, j) : zero);
        Matrix mass = Matrix.of(all, all, (i, j) -> i < n || j < n ? zero : m.get(i - n, j - n));
        return of(Pencil.of(schur, m), saddle, mass);
    }

    private static void requireFit(Matrix a, Matrix b) {
        if (a.rows() != a.columns()) {
            throw new InputException(
                    "a " + a.rows() + " by " + a.columns() + " matrix is not square, so it has no eigenvalues");
        }
        if (b.rows() != a.rows() || b.columns() != a.columns()) {
            throw new InputException("the matrices of a pair must have one size, but these are " + a.rows() + " by "
                    + a.columns() + " and " + b.rows() + " by " + b.columns());
        }
        Limits.check("the number of rows of a matrix whose eigenvalues are wanted", a.rows(), MOST_ROWS);
        if (surds(a).anyMatch(Surd.Root.class::isInstance) || surds(b).anyMatch(Surd.Root.class::isInstance)) {
            throw new TooManySurdsException();
        }
        if (hasSymbols(a) || hasSymbols(b)) {
            Limits.check(
                    "the number of rows of a matrix with symbols whose eigenvalues are wanted",
                    a.rows(),
                    MOST_ROWS_WITH_SYMBOLS);
        }
    }

    private static Stream<Surd> surds(Matrix matrix) {
        return IntStream.range(0, matrix.isRational() ? 0 : matrix.rows())
                .mapToObj(matrix::row)
                .flatMap(List::stream)
                .flatMap(entry -> entry.terms().stream())
                .flatMap(term -> term.powers().stream())
                .map(Term.Power::surd);
    }

    private static boolean hasSymbols(Matrix matrix) {
        return !matrix.isRational() && !SymbolicNumbers.in(matrix).isEmpty();
    }

    /** The determinant of t B - A, or a minor of it, is a multiple of the characteristic polynomial, and so bounds its length. */
    private static Spectrum of(Pencil pencil, Matrix a, Matrix b) {
        Matrix operator = pencil.operator().isRational()
                ? pencil.operator()
                : Balancing.rationalised(pencil.operator()).orElse(pencil.operator());
        List<SpectralFactor> factors = new ArrayList<>();
        if (operator.isRational()) {
            factors.addAll(SpectralFactor.of(
                    a.isRational() && b.isRational()
                            ? CharacteristicPolynomial.of(operator, CharacteristicPolynomial.heightBits(a, b))
                            : CharacteristicPolynomial.of(operator)));
        } else {
            List<Matrix> blocks = InvariantBlocks.of(operator);
            blocks.forEach(Spectrum::requireSmall);
            List<List<Real>> polynomials =
                    blocks.stream().map(CharacteristicPolynomial::of).toList();
            polynomials.stream()
                    .distinct()
                    .forEach(p -> SpectralFactor.of(p).forEach(factor -> {
                        for (int copy = Collections.frequency(polynomials, p); copy > 0; copy--) {
                            merge(factor, factors);
                        }
                    }));
        }
        return new Spectrum(pencil, factors, evidenceOf(pencil));
    }

    private static void requireSmall(Matrix block) {
        boolean symbols = hasSymbols(block);
        if (symbols && block.rows() > MOST_COUPLED_WITH_SYMBOLS) {
            throw new InputException("with symbols, or constants such as logarithms, " + block.rows()
                    + " rows stay coupled, and the limit is " + MOST_COUPLED_WITH_SYMBOLS
                    + "; give the symbols values, or ask for --digits");
        }
        if (!block.isRational() && block.rows() > MOST_COUPLED_WITH_SURDS) {
            throw new TooManySurdsException();
        }
    }

    private static void merge(SpectralFactor factor, List<SpectralFactor> factors) {
        for (int k = 0; k < factors.size(); k++) {
            SpectralFactor known = factors.get(k);
            if (known.coefficients().equals(factor.coefficients())) {
                factors.set(
                        k,
                        new SpectralFactor(
                                known.coefficients(), known.roots(), known.multiplicity() + factor.multiplicity()));
                return;
            }
        }
        factors.add(factor);
    }

    /** With symbols, the reduction of a pair holds where the matrix that it inverts is invertible. */
    private static Evidence evidenceOf(Pencil pencil) {
        if (!hasSymbols(pencil.divisor())) {
            return pencil.sharedKernel() + pencil.infinite() > 0 && hasSymbols(pencil.operator())
                    ? Evidence.generic("the kernels may grow for special values of the symbols")
                    : Evidence.PROVED;
        }
        if (pencil.sharedKernel() + pencil.infinite() > 0) {
            return Evidence.generic("the kernels may grow for special values of the symbols");
        }
        Real determinant = pencil.divisor().determinant();
        String zeros = determinant instanceof Symbolic symbolic
                ? symbolic.factors().powers().stream()
                        .filter(factor ->
                                factor.exponent() > 0 && Signs.of(factor.base()).isEmpty())
                        .map(factor -> factor.text() + " = 0")
                        .collect(Collectors.joining(" or "))
                : Signs.of(determinant).isPresent() ? "" : determinant + " = 0";
        return zeros.isEmpty() ? Evidence.PROVED : Evidence.generic("except where " + zeros);
    }

    private static List<Eigenvalue> collect(List<SpectralFactor> factors) {
        List<Eigenvalue> all = factors.stream()
                .flatMap(factor -> factor.roots().stream().map(root -> new Eigenvalue(root, factor.multiplicity())))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean symbols = all.stream()
                .map(Eigenvalue::value)
                .anyMatch(value ->
                        value.isSymbolic() && !Transcendental.unknownsIn(value).isEmpty());
        all.sort(
                symbols
                        ? Comparator.comparing((Eigenvalue each) -> each.value().isSymbolic())
                                .thenComparing(each -> each.value().toString().length())
                                .thenComparing(each -> each.value().toString())
                        : Comparator.comparing(
                                Eigenvalue::value,
                                (a, b) -> a.isSymbolic() || b.isSymbolic()
                                        ? Transcendental.sign(a.minus(b)).orElse(0)
                                        : a.compareTo(b)));
        List<Eigenvalue> distinct = new ArrayList<>();
        for (Eigenvalue each : all) {
            int same = distinct.size() - 1;
            while (symbols && same > 0 && !distinct.get(same).value().equals(each.value())) {
                same--;
            }
            if (same >= 0 && distinct.get(same).value().equals(each.value())) {
                Eigenvalue known = distinct.get(same);
                distinct.set(same, new Eigenvalue(known.value(), known.multiplicity() + each.multiplicity()));
            } else {
                distinct.add(each);
            }
        }
        if (symbols && distinct.size() <= MOST_ORDERED && haveOneOrder(distinct)) {
            distinct.sort((a, b) -> sign(a.value(), b.value()).orElseThrow());
        }
        return List.copyOf(distinct);
    }

    private static boolean haveOneOrder(List<Eigenvalue> values) {
        return IntStream.range(0, values.size())
                .allMatch(i -> values.subList(0, i).stream()
                        .allMatch(other ->
                                sign(values.get(i).value(), other.value()).isPresent()));
    }

    /** The sign of a - b, if it is the same for all positive values of the symbols. Often they are multiples of one expression. */
    private static OptionalInt sign(Real a, Real b) {
        Real difference = a.minus(b);
        Real scale =
                difference.isZero() ? Real.of(1) : difference.terms().get(0).coefficient();
        Real ratio = difference.over(scale);
        OptionalInt sign = Signs.of(scale);
        return ratio.isSymbolic() || sign.isEmpty()
                ? Signs.of(difference)
                : OptionalInt.of(sign.getAsInt() * ratio.signum());
    }

    /** The distinct real eigenvalues, in rising order unless that depends on the values of symbols. */
    public List<Eigenvalue> eigenvalues() {
        return eigenvalues;
    }

    /** The factors of the characteristic polynomial that have the other eigenvalues. */
    public List<UnsolvedFactor> unsolved() {
        return factors.stream()
                .filter(factor -> factor.roots().size() < factor.degree())
                .map(factor -> new UnsolvedFactor(
                        factor.coefficients(), factor.degree() - factor.roots().size(), factor.multiplicity()))
                .toList();
    }

    /** The dimension of the kernel that the two matrices share. It has no eigenvalue. */
    public int sharedKernel() {
        return pencil.sharedKernel();
    }

    /** The number of infinite eigenvalues, which come from vectors that only B takes to zero. */
    public int infinite() {
        return pencil.infinite();
    }

    /** How many times a number is an eigenvalue, which may be 0. */
    public int multiplicity(Real value) {
        return eigenvalues.stream()
                .filter(each -> each.value().equals(value))
                .mapToInt(Eigenvalue::multiplicity)
                .sum();
    }

    /** The least eigenvalue that is not zero, where all are real numbers. */
    public Optional<Real> leastNonZero() {
        if (!unsolved().isEmpty()
                || eigenvalues.stream().anyMatch(each -> each.value().isSymbolic())) {
            throw new InputException("the eigenvalues have no order, since they hold symbols or are not all real");
        }
        return eigenvalues.stream()
                .map(Eigenvalue::value)
                .filter(value -> !value.isZero())
                .findFirst();
    }

    /** Rows that span the eigenvectors of an eigenvalue, in reduced echelon form. A vector of the shared kernel may be added to each. */
    public Matrix vectors(Eigenvalue eigenvalue) {
        Real value = eigenvalue.value();
        SpectralFactor own = factors.stream()
                .filter(factor -> factor.roots().contains(value))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(InputException.quote(value.toString()) + " is not an eigenvalue"));
        return pencil.vectors(value, own, own.multiplicity());
    }

    public Evidence evidence() {
        return evidence;
    }

    /** The same eigenvalues, of matrices for which there is only this evidence. */
    @Internal
    public Spectrum restingOn(Evidence other) {
        return new Spectrum(pencil, factors, evidence.and(other));
    }

    @Override
    public String toString() {
        return Stream.of(
                        eigenvalues.stream().map(Eigenvalue::toString),
                        unsolved().stream().map(UnsolvedFactor::toString),
                        remarks().stream(),
                        evidence.line("").lines())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    /** What was taken out of a pair. */
    @Internal
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (infinite() > 0) {
            remarks.add(infinite() + (infinite() == 1 ? " eigenvalue is" : " eigenvalues are") + " infinite");
        }
        if (sharedKernel() > 0) {
            remarks.add("the matrices share a kernel of dimension " + sharedKernel() + ", which is taken out");
        }
        return remarks;
    }
}
