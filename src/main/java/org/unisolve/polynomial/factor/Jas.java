package org.unisolve.polynomial.factor;

import edu.jas.arith.BigInteger;
import edu.jas.kern.ComputerThreads;
import edu.jas.kern.PreemptStatus;
import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.ufd.FactorFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/**
 * Factors with JAS, the library that Symja itself uses for this, without the time that Symja takes to start.
 *
 * <p>JAS tries random points and subsets of factors, and with bad luck it never ends. So it runs on a thread of its own, which
 * is interrupted when our patience is over. Its polynomials watch for that.
 */
final class Jas {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    static {
        // Its pool of threads would keep the program from ending.
        ComputerThreads.setNoThreads();
    }

    private Jas() {}

    /** The factors that are not constant, of a polynomial with integer coefficients in these variables, unless JAS fails. */
    static Optional<List<Quotient.Power>> factors(Polynomial p, int[] used) {
        return factors(p, used, PATIENCE);
    }

    static Optional<List<Quotient.Power>> factors(Polynomial p, int[] used, Duration patience) {
        // Loading Symja tells JAS not to watch for interruptions.
        PreemptStatus.setAllow();
        FutureTask<List<Quotient.Power>> search = new FutureTask<>(() -> search(p, used));
        Thread thread = new Thread(search, "unisolve factoring");
        thread.setDaemon(true);
        thread.start();
        try {
            return Optional.of(search.get(patience.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException | TimeoutException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            IntegerFactors.noteLeftWhole(p);
            return Optional.empty();
        } finally {
            search.cancel(true);
        }
    }

    private static List<Quotient.Power> search(Polynomial p, int[] used) {
        GenPolynomialRing<BigInteger> ring = new GenPolynomialRing<>(
                BigInteger.ONE, IntStream.of(used).mapToObj(v -> "x" + v).toArray(String[]::new));
        GenPolynomial<BigInteger> theirs = ring.getZERO().copy();
        for (int i = 0; i < p.termCount(); i++) {
            theirs.doPutToMap(
                    ExpVector.create(IntStream.of(used)
                            .mapToLong(p.monomial(i)::exponent)
                            .toArray()),
                    new BigInteger(((Rational) p.coefficient(i)).numerator()));
        }
        return FactorFactory.getImplementation(BigInteger.ONE).factors(theirs).entrySet().stream()
                .filter(factor -> !factor.getKey().isConstant())
                .map(factor -> new Quotient.Power(
                        ours(factor.getKey(), used), factor.getValue().intValue()))
                .toList();
    }

    private static Polynomial ours(GenPolynomial<BigInteger> p, int[] used) {
        List<Polynomial> terms = new ArrayList<>();
        p.getMap().forEach((powers, coefficient) -> {
            int[] exponents = new int[used[used.length - 1] + 1];
            for (int i = 0; i < used.length; i++) {
                exponents[used[i]] = (int) powers.getVal(i);
            }
            terms.add(Polynomial.of(Real.of(coefficient.getVal()), Monomial.of(exponents)));
        });
        return Polynomial.sum(terms);
    }
}
