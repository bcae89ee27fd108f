package org.unisolve.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.unisolve.base.Internal;

/**
 * One clause of a definition, as plain data. Its {@link Keyword} says which components it has. The others are empty.
 *
 * @param name a word with its position, or {@link Expression#NOTHING}
 * @param words each a word with its position
 * @param cells the words after {@code on}
 * @param texts what stood in quotes
 * @param condition what follows {@code if}, or {@link Expression#NOTHING}
 */
@Internal
public record Clause(
        Keyword keyword,
        Expression name,
        List<Expression> words,
        List<Expression> cells,
        List<String> texts,
        List<Expression> values,
        Expression condition,
        List<Group> groups,
        Position at) {
    public enum Keyword {
        /** The name, and any title as a text. */
        ELEMENT,
        /** Texts. */
        ABOUT,
        /** Words, and the name of any variant that they imply. */
        ALIAS,
        /** Words. */
        CATEGORY,
        /** Words. */
        CITE,
        /** The library's name, and its name for the family as a text. Any degree is a value, and a second text as it was written. */
        LIBRARY,
        /** A text, the degree of the forms as a value, and cells. */
        COMPLEX,
        /** Words. */
        CELLS,
        /** A name, cells and a condition. The values are the only degree, or the lowest and the highest, which may be nothing. */
        DEGREE,
        /** Words, cells and texts. */
        VARIANTS,
        /** A name. The values are the default and the allowed range, which may be nothing. */
        PARAMETER,
        /** A name, or the degree of the forms as a value. */
        MAPPING,
        /** The head of a block: words, cells and a condition. */
        FOR,
        /** A condition. */
        DIRECT,
        /** A name or a call for each value, and a condition. */
        CLAIMS,
        /** A name, its parameters as words, and a value. */
        LET,
        /** A value. */
        SPACE,
        /** A value. */
        SUPPLEMENT,
        /** Groups, or the name {@code dual}. */
        DOFS,
        /** A value. */
        ENRICHES,
        /** Groups. */
        FUNCTIONS,
        /** Values. */
        MIXED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** {@code on PLACES OUTER: ITEMS INNER}. The outer loops run outside the loop over entities, and the inner ones inside it. */
    public record Group(Expression places, List<Expression> outer, List<Expression> items, List<Expression> inner) {}

    public static List<Clause> among(List<Clause> clauses, Keyword keyword) {
        List<Clause> found = new ArrayList<>(2);
        for (int i = 0; i < clauses.size(); i++) {
            if (clauses.get(i).keyword == keyword) {
                found.add(clauses.get(i));
            }
        }
        return found;
    }

    public static List<String> texts(List<Expression> words) {
        return words.stream().map(Expression::text).toList();
    }

    /** The first value, or nothing. */
    public Expression value() {
        return values.isEmpty() ? Expression.NOTHING : values.get(0);
    }

    /** The loops and filters of its groups. */
    public Stream<Expression> loops() {
        return groups.stream().flatMap(group -> Stream.concat(group.outer.stream(), group.inner.stream()));
    }

    /** Every expression in the clause, with all that is within them. */
    public Stream<Expression> nodes() {
        return Stream.of(
                        values.stream(),
                        Stream.of(condition),
                        loops(),
                        groups.stream().flatMap(group -> Stream.concat(Stream.of(group.places), group.items.stream())))
                .flatMap(each -> each)
                .flatMap(Expression::all);
    }
}
