package org.unisolve.direct;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.unisolve.base.Internal;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.symja.Symbols;

/** Names c0, c1, ... for long formulas in J, whose products would run to many thousands of terms. */
@Internal
public final class Subexpressions {
    /** About forty terms. */
    private static final long LONGEST = 3000;

    private final List<Real> meanings = new ArrayList<>();

    static boolean isLong(Real value) {
        return value.isSymbolic() && value.size() > LONGEST;
    }

    /** The name of a formula, or minus the name of its negative. */
    Real name(Real value) {
        for (Real sign : List.of(Rational.ONE, Real.of(-1))) {
            int known = meanings.indexOf(value.times(sign));
            if (known >= 0) {
                return Symbols.of("c" + known).times(sign);
            }
        }
        meanings.add(value);
        return Symbols.of("c" + (meanings.size() - 1));
    }

    Map<String, Real> meanings() {
        Map<String, Real> named = new LinkedHashMap<>();
        meanings.forEach(meaning -> named.put("c" + named.size(), meaning));
        return named;
    }
}
