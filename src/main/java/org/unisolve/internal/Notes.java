package org.unisolve.internal;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells the user what was assumed about an input, where the result has no room for it. It goes to standard error. */
public final class Notes {
    /** Threads that a command starts have its listener. */
    private static final ThreadLocal<@Nullable Consumer<String>> LISTENER = new InheritableThreadLocal<>();

    private Notes() {}

    static @Nullable Consumer<String> listener() {
        return LISTENER.get();
    }

    /** For a thread that does part of another's work. */
    static void listenWith(@Nullable Consumer<String> listener) {
        LISTENER.set(listener);
    }

    public static void tell(String place, List<String> notes) {
        if (!notes.isEmpty()) {
            Objects.requireNonNullElse(LISTENER.get(), note -> System.err.println("unisolve: " + note))
                    .accept("note: " + place + ": " + String.join("; ", notes));
        }
    }

    /** A note for the user of a command. A program that makes the same call for each cell of a mesh is not troubled with it. */
    public static void mention(String place, String note) {
        if (LISTENER.get() != null) {
            tell(place, List.of(note));
        }
    }

    /** Does some work, and passes each of its notes to a listener once, though a file may be read several times. */
    public static <T> T listening(Consumer<String> listener, Supplier<T> work) {
        Set<String> told = ConcurrentHashMap.newKeySet();
        LISTENER.set(note -> {
            if (told.add(note)) {
                listener.accept(note);
            }
        });
        try {
            return work.get();
        } finally {
            LISTENER.remove();
        }
    }
}
