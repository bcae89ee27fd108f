package org.unisolve.polynomial.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/**
 * Factors a polynomial in one variable. Its factors modulo a prime are lifted to a high power of that prime, and each true factor
 * is then a product of some of them. There can be very many such products, so those that are tried are counted.
 */
final class Zassenhaus {
    private static final int PRIMES = 8;
    private static final int MOST_TRIED = 100_000;

    private final int variable;
    private final BigInteger modulus;
    private final List<BigInteger[]> lifted;
    private final List<Polynomial> found = new ArrayList<>();
    private Polynomial rest;
    private int tried;

    private Zassenhaus(Polynomial p, int variable, PrimeField field, Map<Integer, long[]> parts) {
        this.variable = variable;
        rest = p;
        BigInteger[] f = coefficients(p, variable);
        // By Mignotte's bound, twice any coefficient of a factor that is scaled to this leading one is shorter.
        int bits = Stream.of(f).mapToInt(BigInteger::bitLength).max().orElseThrow() + 2 * f.length + 2;
        List<BigInteger> moduli = new ArrayList<>();
        for (int power = bits / (Long.SIZE - 1 - Long.numberOfLeadingZeros(field.prime())) + 1;
                power > 1;
                power = (power + 1) / 2) {
            moduli.add(0, BigInteger.valueOf(field.prime()).pow(power));
        }
        modulus = moduli.isEmpty() ? BigInteger.valueOf(field.prime()) : moduli.get(moduli.size() - 1);
        Random random = new Random(1);
        lifted = parts.entrySet().stream()
                .flatMap(part -> field.factorsOfDegree(part.getValue(), part.getKey(), random).stream())
                .map(factor -> lift(f, factor, field, moduli))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /**
     * The factors of a polynomial with coprime integer coefficients, or nothing if it has a repeated factor modulo each prime. Past
     * the limit, what is left stays whole, with a note.
     */
    static Optional<List<Quotient.Power>> factors(Polynomial p, int variable) {
        BigInteger[] f = coefficients(p, variable);
        return IntStream.range(0, PRIMES)
                .mapToObj(PrimeField::number)
                .map(field -> Map.entry(field, image(f, field)))
                .filter(image ->
                        image.getValue().length == f.length && image.getKey().isSquarefree(image.getValue()))
                .limit(PRIMES / 2)
                .map(image -> Map.entry(image.getKey(), image.getKey().factorsByDegree(image.getValue())))
                .min(Comparator.comparingInt(choice -> count(choice.getValue())))
                .map(choice -> count(choice.getValue()) == 1
                        ? List.of(p)
                        : new Zassenhaus(p, variable, choice.getKey(), choice.getValue()).combine())
                .map(factors -> factors.stream()
                        .map(factor -> new Quotient.Power(factor, 1))
                        .toList());
    }

    private static int count(Map<Integer, long[]> parts) {
        return parts.entrySet().stream()
                .mapToInt(part -> (part.getValue().length - 1) / part.getKey())
                .sum();
    }

    private static BigInteger[] coefficients(Polynomial p, int variable) {
        return IntStream.rangeClosed(0, p.degree())
                .mapToObj(k -> ((Rational) p.coefficient(Monomial.ONE.with(variable, k))).numerator())
                .toArray(BigInteger[]::new);
    }

    private static long[] image(BigInteger[] f, PrimeField field) {
        return field.reduced(
                Stream.of(f).mapToLong(c -> field.residue(Real.of(c))).toArray());
    }

    /** Newton's method, on a monic factor g and on the inverse of f / g modulo g. Each modulus divides the square of the last. */
    private static BigInteger[] lift(BigInteger[] f, long[] factor, PrimeField field, List<BigInteger> moduli) {
        int degree = factor.length - 1;
        BigInteger[] g = widened(factor);
        BigInteger[] inverse =
                widened(Arrays.copyOf(field.inverse(field.quotient(image(f, field), factor), factor), degree));
        for (BigInteger modulus : moduli) {
            BigInteger[] division = divided(f, g, modulus);
            BigInteger[] cofactor = Arrays.copyOfRange(division, degree, division.length);
            BigInteger[] excess = productModulo(productModulo(inverse, cofactor, g, modulus), inverse, g, modulus);
            for (int k = 0; k < degree; k++) {
                inverse[k] = inverse[k].shiftLeft(1).subtract(excess[k]);
            }
            BigInteger[] change = productModulo(inverse, Arrays.copyOf(division, degree), g, modulus);
            for (int k = 0; k < degree; k++) {
                g[k] = g[k].add(change[k]).mod(modulus);
            }
        }
        return g;
    }

    private static BigInteger[] widened(long[] residues) {
        return Arrays.stream(residues).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }

    /** The coefficients of the remainder, followed by those of the quotient. */
    private static BigInteger[] divided(BigInteger[] a, BigInteger[] monic, BigInteger modulus) {
        BigInteger[] rest = a.clone();
        int degree = monic.length - 1;
        for (int i = rest.length - 1; i >= 0; i--) {
            rest[i] = rest[i].mod(modulus);
            for (int j = 0; j < degree && i >= degree; j++) {
                rest[i - degree + j] = rest[i - degree + j].subtract(rest[i].multiply(monic[j]));
            }
        }
        return rest;
    }

    private static BigInteger[] product(BigInteger[] a, BigInteger[] b) {
        BigInteger[] product = new BigInteger[a.length + b.length - 1];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] = product[i + j].add(a[i].multiply(b[j]));
            }
        }
        return product;
    }

    private static BigInteger[] productModulo(BigInteger[] a, BigInteger[] b, BigInteger[] monic, BigInteger modulus) {
        return Arrays.copyOf(divided(product(a, b), monic, modulus), monic.length - 1);
    }

    private List<Polynomial> combine() {
        int size = 1;
        while (2 * size <= lifted.size() && tried < MOST_TRIED) {
            size += takesFactor(new ArrayList<>(), 0, size, leading()) ? 0 : 1;
        }
        if (tried >= MOST_TRIED) {
            IntegerFactors.noteLeftWhole(rest);
        }
        found.add(rest);
        return found;
    }

    private BigInteger leading() {
        return ((Rational) rest.coefficient(0)).numerator();
    }

    /** Tries each way to add more lifted factors to those chosen, whose product with the leading coefficient has this constant. */
    private boolean takesFactor(List<BigInteger[]> chosen, int from, int more, BigInteger constant) {
        if (more == 0) {
            tried++;
            BigInteger whole =
                    ((Rational) rest.coefficient(Monomial.ONE)).numerator().multiply(leading());
            BigInteger part = nearZero(constant);
            return (whole.signum() == 0
                            || (part.signum() != 0 && whole.remainder(part).signum() == 0))
                    && takes(chosen);
        }
        for (int i = from; i + more <= lifted.size() && tried < MOST_TRIED; i++) {
            chosen.add(lifted.get(i));
            if (takesFactor(
                    chosen, i + 1, more - 1, constant.multiply(lifted.get(i)[0]).mod(modulus))) {
                return true;
            }
            chosen.remove(chosen.size() - 1);
        }
        return false;
    }

    private boolean takes(List<BigInteger[]> chosen) {
        BigInteger[] product = {leading()};
        for (BigInteger[] factor : chosen) {
            product = Stream.of(product(product, factor)).map(this::nearZero).toArray(BigInteger[]::new);
        }
        tried += product.length;
        List<Polynomial> terms = new ArrayList<>();
        for (int k = 0; k < product.length; k++) {
            terms.add(Polynomial.of(Real.of(product[k]), Monomial.ONE.with(variable, k)));
        }
        Polynomial candidate = Factorisation.normalised(Polynomial.sum(terms));
        Optional<Polynomial> quotient = rest.divideExactly(candidate);
        if (quotient.isPresent()) {
            rest = quotient.get();
            found.add(candidate);
            lifted.removeAll(chosen);
        }
        return quotient.isPresent();
    }

    private BigInteger nearZero(BigInteger value) {
        BigInteger residue = value.mod(modulus);
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }
}
