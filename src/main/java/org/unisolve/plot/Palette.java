package org.unisolve.plot;

import org.unisolve.cell.Entity;

/** Colours from Okabe and Ito's set, which colour-blind readers can tell apart. */
final class Palette {
    static final int INK = 0x222222;
    static final int FAINT = 0x999999;
    static final int PAPER = 0xFFFFFF;
    static final int CELL = 0xF2F2F2;
    static final int POSITIVE = 0xD55E00;
    static final int NEGATIVE = 0x0072B2;

    private static final int[] BY_DIMENSION = {POSITIVE, NEGATIVE, 0x009E73, 0xA8508A};

    private Palette() {}

    static int of(Entity entity) {
        return BY_DIMENSION[entity.dimension()];
    }

    /** Pale at 0, and the full colour of its sign at 1 or -1. */
    static int of(double value) {
        return mix(0xF4F1EC, value < 0 ? NEGATIVE : POSITIVE, Math.min(1, Math.abs(value)));
    }

    static int mix(int from, int to, double fraction) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 255) * (1 - fraction) + (to >> shift & 255) * fraction) << shift;
        }
        return mixed;
    }
}
