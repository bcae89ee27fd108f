package org.unisolve.internal;

import org.unisolve.base.InputException;

/** Sizes past which input is refused at once. docs/formats.md lists them. */
public final class Limits {
    public static final int SIMPLEX_DIMENSION = 14;
    public static final int CUBE_DIMENSION = 9;
    public static final int CHECKED_DIMENSION = 5;
    public static final int POLYGON_SIDES = 64;
    public static final int DEGREE = 200;
    public static final int EXPONENT = 1000;
    public static final int FUNCTIONS = 20_000;
    public static final int TERM_PRODUCTS = 20_000_000;
    public static final int SYMBOLIC_PRODUCTS = 300_000_000;
    public static final int NUMBER_BITS = 400_000;
    public static final int FIELD_DEGREE = 1024;
    public static final int NESTING = 100;
    public static final int LOOP_STEPS = 5_000_000;
    public static final int LATTICE_POINTS = 100_000_000;
    public static final int DIGITS = 10_000;
    public static final int DEFINITION_BYTES = 1 << 20;
    public static final int FORMULAS = 5_000;
    public static final int FILE_BYTES = 256 << 20;
    public static final int LINE_LENGTH = 1 << 20;

    private Limits() {}

    /** Refuses a size above its limit. */
    public static void check(String what, long size, long limit) {
        if (size > limit) {
            throw new InputException(what + " is " + size + ", above the limit of " + limit);
        }
    }
}
