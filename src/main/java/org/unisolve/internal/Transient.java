package org.unisolve.internal;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Like {@link Lazy}, but the garbage collector may take the value, which is then computed again. */
public final class Transient<T> implements Supplier<T> {
    private final Supplier<T> computation;
    private volatile WeakReference<@Nullable T> value = new WeakReference<>(null);

    public Transient(Supplier<T> computation) {
        this.computation = computation;
    }

    @Override
    public T get() {
        T known = value.get();
        if (known == null) {
            known = computation.get();
            value = new WeakReference<>(known);
        }
        return known;
    }
}
