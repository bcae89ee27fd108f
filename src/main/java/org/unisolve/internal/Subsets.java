package org.unisolve.internal;

import java.util.ArrayList;
import java.util.List;

/** The ways to choose some items of a list. */
public final class Subsets {
    private Subsets() {}

    /** The subsets of a given size, each in the list's order, in lexicographic order. */
    public static <T> List<List<T>> of(List<T> items, int size) {
        List<List<T>> found = new ArrayList<>();
        extend(new ArrayList<>(), items, size, found);
        return found;
    }

    private static <T> void extend(List<T> chosen, List<T> rest, int size, List<List<T>> found) {
        if (chosen.size() == size) {
            Limits.check("the number of ways to choose vertices", found.size(), Limits.LOOP_STEPS / 10);
            found.add(List.copyOf(chosen));
            return;
        }
        for (int i = 0; i + size - chosen.size() <= rest.size(); i++) {
            chosen.add(rest.get(i));
            extend(chosen, rest.subList(i + 1, rest.size()), size, found);
            chosen.remove(chosen.size() - 1);
        }
    }
}
