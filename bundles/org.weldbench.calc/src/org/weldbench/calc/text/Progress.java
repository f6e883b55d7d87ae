package org.weldbench.calc.text;

import java.util.concurrent.CancellationException;

/** How long work says what it is doing, and learns that it should stop. Any thread may call it. */
@FunctionalInterface
public interface Progress {
    Progress NONE = () -> false;

    boolean cancelled();

    /** By default nobody is listening. */
    default void show(Phrase activity) {}

    /** Throws {@code CancellationException} if the work should stop. */
    default void poll() {
        if (cancelled()) {
            throw new CancellationException();
        }
    }
}
