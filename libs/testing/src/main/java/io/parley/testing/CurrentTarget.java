package io.parley.testing;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** This process's one {@link TestTarget}: the one that a harness has set, or else the one on the class path. */
public final class CurrentTarget {
    private static @Nullable TestTarget target;

    private CurrentTarget() {}

    public static synchronized void set(TestTarget started) {
        target = started;
    }

    static synchronized TestTarget get() {
        if (target == null) {
            target = ServiceLoader.load(TestTarget.class)
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("No service is running. Is this a @QuarkusTest?"));
        }
        return target;
    }
}
