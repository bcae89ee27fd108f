package org.unisolve.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.unisolve.Unisolve;
import org.unisolve.base.InputException;
import org.unisolve.function.Field;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.symja.Symja;

class MatrixTest {
    private static Matrix random(Random random, int rows, int columns) {
        int bits = new int[] {2, 8, 40, 90}[random.nextInt(rows > 14 ? 2 : 4)];
        double filled = random.nextBoolean() ? 1 : 0.4;
        return Matrix.of(
                rows,
                columns,
                (i, j) -> random.nextDouble() > filled
                        ? Rational.ZERO
                        : Real.of(
                                new BigInteger(bits, random).subtract(new BigInteger(bits, random)),
                                BigInteger.valueOf(1 + random.nextInt(6))));
    }

    private static Matrix ofRank(Random random, int rows, int columns, int rank) {
        return Multiplication.plain(random(random, rows, rank), random(random, rank, columns));
    }

    /** The sizes lie on both sides of the cut-off for plain elimination, and of a panel. */
    @Property(seed = "1", tries = 80)
    void inversesAgreeWithPlainElimination(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(30);
        Matrix matrix = random(random, n, n);
        if (PlainElimination.echelon(matrix).rank() < n) {
            assertThrows(SingularMatrixException.class, matrix::inverse);
            assertThrows(SingularMatrixException.class, () -> ModularInverse.of(matrix));
        } else {
            Matrix plain = PlainElimination.inverse(matrix);
            assertEquals(plain, matrix.inverse());
            assertEquals(plain, ModularInverse.of(matrix));
        }
    }

    @Property(seed = "2", tries = 80)
    void echelonFormsAgreeWithPlainElimination(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix matrix = ofRank(random, 1 + random.nextInt(30), 1 + random.nextInt(30), 1 + random.nextInt(12));
        Echelon plain = PlainElimination.echelon(matrix);
        assertEquals(plain, matrix.echelon());
        assertEquals(plain, ModularEchelon.of(matrix));
        assertEquals(plain.rank(), matrix.rank());
        assertEquals(matrix.columns() - plain.rank(), matrix.nullSpace().rank());
        assertTrue(matrix.times(matrix.nullSpace().transpose()).isZero());
    }

    @Property(seed = "2", tries = 25)
    void surdsComeOutOfRowsAndColumns(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix rational = ofRank(random, 1 + random.nextInt(9), 1 + random.nextInt(9), 1 + random.nextInt(6));
        List<Real> surds = random.ints(9, 1, 7).mapToObj(n -> Real.of(n).sqrt()).toList();
        // Every third matrix has an entry that spoils the pattern.
        Real spoiler = seed % 3 == 0 ? Real.of(5).sqrt() : Real.of(1);
        Matrix matrix = Matrix.of(
                rational.rows(),
                rational.columns(),
                (i, j) -> rational.get(i, j)
                        .times(surds.get(i))
                        .times(surds.get(8 - j))
                        .times(i + j == 0 ? spoiler : Real.of(1)));
        assertEquals(PlainElimination.echelon(matrix), matrix.echelon());
    }

    @Property(seed = "3", tries = 60)
    void productsAgreeWithPlainMultiplication(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix left = random(random, 1 + random.nextInt(30), 1 + random.nextInt(110));
        Matrix right = random(random, left.columns(), 1 + random.nextInt(30));
        Matrix plain = Multiplication.plain(left, right);
        assertEquals(plain, ModularProduct.of(left, right.transpose()));
        assertEquals(
                plain.times(Real.of(6).sqrt()),
                left.times(Real.of(2).sqrt()).times(right.times(Real.of(3).sqrt())));
    }

    @Property(seed = "4", tries = 40)
    void solutionsSolve(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix matrix = ofRank(random, 14, 9, 6);
        Matrix right = matrix.times(random(random, 9, 3));
        assertEquals(right, matrix.times(matrix.solve(right).orElseThrow()));
        assertTrue(matrix.solve(matrix.transpose().nullSpace().transpose()).isEmpty());
    }

    @Test
    void inversesAgreeWithHipparchusAndSymja() {
        Matrix matrix = Unisolve.element("lagrange:triangle:4").dualMatrix();
        FieldMatrix<BigFraction> theirs = MatrixUtils.createFieldMatrix(IntStream.range(0, matrix.rows())
                .mapToObj(i -> matrix.row(i).stream()
                        .map(Rational.class::cast)
                        .map(entry -> new BigFraction(entry.numerator(), entry.denominator()))
                        .toArray(BigFraction[]::new))
                .toArray(BigFraction[][]::new));
        FieldMatrix<BigFraction> inverse =
                new FieldLUDecomposition<>(theirs).getSolver().getInverse();
        assertEquals(
                Matrix.of(
                        15,
                        15,
                        (i, j) -> Real.of(
                                inverse.getEntry(i, j).getNumerator(),
                                inverse.getEntry(i, j).getDenominator())),
                matrix.inverse());
        assertEquals(Field.of(matrix.inverse()), Symja.toField(F.eval(F.Inverse(Symja.toExpr(matrix))), 0));
        Matrix singular = ofRank(new Random(5), 12, 12, 7);
        assertEquals(F.eval(F.unaryAST1(F.MatrixRank, Symja.toExpr(singular))).toIntDefault(), singular.rank());
    }

    /** A block triangular matrix in a shuffled order, on a subspace with few or many entries. */
    @Property(seed = "1", tries = 30)
    void inversesOnASubspaceAgreeWithPlainElimination(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 8 + random.nextInt(30);
        int width = n + random.nextInt(6);
        int step = 1 + random.nextInt(n);
        int largest = random.nextInt(4) == 0 ? 1 << 20 : 4;
        Echelon span = Matrix.of(
                        n,
                        width,
                        (i, j) -> Real.of(i == j ? 1 : j < n || random.nextInt(6) > 0 ? 0 : random.nextInt(largest)))
                .echelon();
        List<Integer> rows = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(rows, random);
        Matrix matrix = Matrix.of(
                        n,
                        width,
                        (i, j) -> Real.of((width - 1 - j) / step > i / step + 3 ? 0 : random.nextInt(-2, 3), 3))
                .selectRows(rows);
        Matrix basis = span.rows().transpose();
        Matrix square = Multiplication.plain(matrix, basis);
        if (PlainElimination.echelon(square).rank() < n) {
            assertThrows(SingularMatrixException.class, () -> matrix.dualRows(span));
        } else {
            assertEquals(
                    Multiplication.plain(basis, PlainElimination.inverse(square)),
                    matrix.dualRows(span).transpose());
        }
    }

    /** Rows come in mirrored pairs, or are even or odd. The last even row stands for a condition, and some matrices are singular. */
    @Property(seed = "1", tries = 60)
    void aMirrorGivesTheColumnsOfThePlainInverse(@ForAll long seed) {
        Random random = new Random(seed);
        int pairs = 1 + random.nextInt(6);
        int n = 2 * pairs + 1 + random.nextInt(3);
        int[] mirror = IntStream.range(0, n).map(j -> j < 2 * pairs ? j ^ 1 : j).toArray();
        int bits = 1 + random.nextInt(80);
        List<List<Real>> rows = new ArrayList<>();
        for (int paired = random.nextInt(pairs + 1); rows.size() < n; ) {
            List<Real> row = Stream.<Real>generate(
                            () -> Real.of(new BigInteger(bits, random), BigInteger.valueOf(1 + random.nextInt(5))))
                    .limit(n)
                    .toList();
            boolean pair = rows.size() < 2 * paired;
            Real sign = Real.of((pair ? random.nextBoolean() : rows.size() < pairs + paired) ? -1 : 1);
            List<Real> image =
                    IntStream.of(mirror).mapToObj(j -> row.get(j).times(sign)).toList();
            rows.addAll(
                    pair
                            ? List.of(row, image)
                            : List.of(IntStream.range(0, n)
                                    .mapToObj(j -> row.get(j).plus(image.get(j)))
                                    .toList()));
        }
        Matrix matrix = Matrix.ofRows(rows, n);
        assertEquals(
                Optional.of(matrix)
                        .filter(each -> PlainElimination.echelon(each).rank() == n)
                        .map(each -> PlainElimination.inverse(each)
                                .transpose()
                                .selectRows(IntStream.range(0, n - 1).boxed().toList())),
                MirroredInverse.firstColumns(matrix, mirror, n - 1));
        Matrix spoilt = matrix.plus(Matrix.of(n, n, (i, j) -> Real.of(i == n - 1 && j == 0 ? 1 : 0, 7)));
        assertEquals(Optional.empty(), MirroredInverse.firstColumns(spoilt, mirror, n - 1));
    }

    /** The sums pass one word, with either sign. */
    @Property(seed = "1", tries = 60)
    void productsInWordsAgreeWithPlainMultiplication(@ForAll long seed) {
        Random random = new Random(seed);
        long bound = 1L << random.nextInt(1, 50);
        Matrix.Entries entry = (i, j) -> Real.of(random.nextLong(-bound, bound), 1 + random.nextInt(4));
        Matrix left = Matrix.of(4, 9, entry);
        Matrix right = Matrix.of(9, 5, entry);
        assertEquals(
                Multiplication.plain(left, right),
                WordProduct.of(left, right.transpose()).orElseThrow());
    }

    /** Each matrix is the identity or is singular modulo the first primes, though not over the rationals. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void unluckyPrimesDoNotMislead(int count) {
        Real product = IntStream.range(0, count)
                .<Real>mapToObj(i -> Real.of(Prime.number(i).value))
                .reduce(Rational.ONE, Real::times);
        Matrix ones = Matrix.of(12, 12, (i, j) -> Rational.ONE);
        Matrix identity = Matrix.identity(12);
        for (Matrix matrix : List.of(
                ones.plus(identity.times(product)),
                identity.plus(ones.times(product)),
                ones.plus(identity.times(product.inverse())),
                ones.plus(identity).times(product))) {
            assertEquals(12, matrix.rank());
            assertEquals(PlainElimination.inverse(matrix), matrix.inverse());
            Matrix wide = matrix.selectRows(IntStream.range(0, 10).boxed().toList());
            assertEquals(PlainElimination.echelon(wide), wide.echelon());
        }
    }

    private static Real longFormula() {
        return SymbolicNumbers.of("a")
                .plus(SymbolicNumbers.of("b"))
                .plus(Rational.ONE)
                .pow(25);
    }

    @Test
    void workInSymbolsPastTheLimitIsRefusedBeforeItIsDone() {
        Real sum = longFormula();
        Matrix matrix = Matrix.of(20, 20, (i, j) -> i + j == 0 ? Rational.ONE : sum.plus(Real.of((long) i * j)));
        for (Runnable work : List.<Runnable>of(
                matrix::inverse,
                () -> matrix.times(matrix),
                () -> matrix.selectRows(Collections.nCopies(200, 1)).times(Matrix.identity(20), matrix))) {
            String message = assertThrows(InputException.class, work::run).getMessage();
            assertTrue(message.contains("above the limit of 300 million; give numbers"), message);
        }
    }

    @Test
    void theLimitOnWorkInSymbolsCanBeRaised() {
        Real sum = longFormula();
        Matrix matrix = Matrix.of(20, 20, (i, j) -> sum);
        try {
            for (Map.Entry<String, String> effort :
                    Map.of("2", "limit of 600 million", "much", "whole number").entrySet()) {
                System.setProperty("unisolve.effort", effort.getKey());
                String message = assertThrows(InputException.class, () -> SymbolicWork.checkProduct(matrix, matrix))
                        .getMessage();
                assertTrue(message.contains(effort.getValue()), message);
            }
            System.setProperty("unisolve.effort", "10");
            SymbolicWork.checkProduct(matrix, matrix);
        } finally {
            System.clearProperty("unisolve.effort");
        }
    }

    @Test
    void halfOfASymmetricProductInSymbolsGivesTheWhole() {
        Random random = new Random(3);
        Real a = SymbolicNumbers.of("a");
        Matrix outer = Matrix.of(
                5,
                4,
                (i, j) -> a.pow(random.nextInt(3))
                        .over(a.plus(Real.of(random.nextInt(3))))
                        .times(Real.of(random.nextInt(3))));
        Matrix square = Matrix.of(4, 4, (i, j) -> a.times(Real.of(random.nextInt(9))));
        for (Matrix middle : List.of(square, square.plus(square.transpose()))) {
            for (Matrix right : List.of(outer.transpose(), outer.transpose().times(a))) {
                assertEquals(
                        Multiplication.plain(Multiplication.plain(outer, middle), right), outer.times(middle, right));
            }
        }
    }

    @Test
    void productsInSymbolsAgreeWithPlainMultiplication() {
        Real a = SymbolicNumbers.of("a");
        Real b = SymbolicNumbers.of("b");
        Matrix left =
                Matrix.of(4, 5, (i, j) -> a.pow(i).minus(b.times(Real.of(j))).over(a.plus(b.times(Real.of(j % 3)))));
        Matrix right = Matrix.of(
                5,
                3,
                (i, j) ->
                        Real.of(i - j).times(b.pow(-j)).times(Real.of(1 + i % 2).sqrt()));
        assertEquals(
                Multiplication.plain(left, right).toString(), left.times(right).toString());
    }

    @Test
    void aLargeDenseInverseIsInLowestTerms() {
        Random random = new Random(6);
        Matrix matrix = Matrix.of(110, 110, (i, j) -> Real.of(random.nextInt(19) - 9, 1 + random.nextInt(4)));
        Matrix inverse = matrix.inverse();
        assertEquals(Matrix.identity(110), matrix.times(inverse));
        assertTrue(inverse.all(entry -> ((Rational) entry)
                .numerator()
                .gcd(((Rational) entry).denominator())
                .equals(BigInteger.ONE)));
    }

    @Test
    void residuesAtTheirGreatestAreNeverRounded() {
        Real half = Real.of(Prime.number(0).value / 2);
        Matrix matrix = Matrix.of(3, 500, (i, j) -> half);
        assertEquals(Multiplication.plain(matrix, matrix.transpose()), ModularProduct.of(matrix, matrix));
    }

    @Property(seed = "7", tries = 25)
    void irrationalMatricesAgreeWithPlainElimination(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix mixing =
                random(random, 4, 4).plus(random(random, 4, 4).times(Real.of(5).sqrt()));
        for (Matrix matrix : List.of(
                mixing.times(ofRank(random, 4, 7, 3)),
                mixing.selectRows(List.of(0, 1)),
                mixing.selectRows(List.of(0, 1, 0, 1)))) {
            assertEquals(PlainElimination.echelon(matrix), matrix.echelon());
        }
        Matrix rational = random(random, 12, 12).plus(Matrix.identity(12).times(Real.of(1, 7)));
        Matrix scaled = Matrix.of(
                12, 12, (i, j) -> rational.get(i, j).times(Real.of(1 + i % 3).sqrt()));
        assertEquals(Matrix.identity(12), scaled.times(scaled.inverse()));
    }

    @Test
    void aRankIsNotTakenFromNearbyRationals() {
        Real root = Real.of(2).sqrt().plus(Rational.ONE);
        assertEquals(
                1,
                Matrix.ofRows(List.of(List.of(Rational.ONE, root), List.of(root, root.times(root))), 2)
                        .rank());
    }

    @Property(seed = "1", tries = 20)
    void clearingDenominatorsGivesThePlainProduct(@ForAll long seed) {
        Random random = new Random(seed);
        Matrix.Entries sparse = (i, j) -> random.nextInt(3) > 0
                ? Rational.ZERO
                : Real.of(new BigInteger(90, random).negate(), new BigInteger(70, random).add(BigInteger.ONE));
        Matrix left = Matrix.of(5, 12, sparse);
        Matrix right = Matrix.of(12, 4, sparse);
        assertEquals(Multiplication.plain(left, right), ClearedProduct.of(left, right.transpose()));
    }
}
