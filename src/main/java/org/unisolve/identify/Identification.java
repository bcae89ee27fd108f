package org.unisolve.identify;

import java.util.List;
import java.util.Optional;
import org.unisolve.base.Internal;

/** What some shape functions are. It prints as the report of {@code unisolve identify}. */
public final class Identification {
    private final List<String> matches;
    private final Optional<String> nearest;
    private final List<Integer> suspects;
    private final boolean passed;
    private final String text;
    private final String json;

    Identification(
            List<String> matches,
            Optional<String> nearest,
            List<Integer> suspects,
            boolean passed,
            String text,
            String json) {
        this.matches = matches;
        this.nearest = nearest;
        this.suspects = suspects;
        this.passed = passed;
        this.text = text;
        this.json = json;
    }

    /** The names of the catalogue elements that the functions are a variant of, best first. */
    public List<String> matches() {
        return matches;
    }

    /** The best match, or else the closest element. */
    public Optional<String> nearest() {
        return nearest;
    }

    /** The functions that look mistyped or have a wrong derivative, counted from 0 in the file's order. */
    public List<Integer> suspects() {
        return suspects;
    }

    /** Whether something matches, and no derivative is wrong. There may still be suspects. */
    public boolean passed() {
        return passed;
    }

    @Internal
    public String json() {
        return json;
    }

    @Override
    public String toString() {
        return text;
    }
}
