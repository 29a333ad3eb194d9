package io.parley.runtime;

import io.quarkus.arc.DefaultBean;
import jakarta.inject.Singleton;

/** Turns a failure that shows the service's database to be out of reach into a 503, and leaves any other as it is. */
public interface FailureTranslator {
    Throwable translate(Throwable failure);

    @DefaultBean
    @Singleton
    final class WithoutDatabase implements FailureTranslator {
        @Override
        public Throwable translate(Throwable failure) {
            return failure;
        }
    }
}
