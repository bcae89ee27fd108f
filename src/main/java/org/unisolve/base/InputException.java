package org.unisolve.base;

import java.util.function.Supplier;

/** Input that cannot be used. The message is complete: it names the cause and, where there is one, the place. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        // The message says everything, so there is no stack trace for JShell or a log to print.
        super(message, null, false, false);
    }

    /** The same complaint with a place, such as a file name, in front. */
    @Internal
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage());
    }

    /** Runs an action and puts the place in front of any complaint that it makes. */
    @Internal
    public static <T> T locating(String place, Supplier<T> action) {
        try {
            return action.get();
        } catch (InputException e) {
            throw e.at(place);
        }
    }

    /** Users' text in quotes, cut to a length that suits a one-line message. */
    @Internal
    public static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        return "'" + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + "'";
    }
}
