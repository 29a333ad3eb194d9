package io.parley.persistence;

import io.parley.errors.ApiException;
import io.parley.events.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What a {@link GroupCommit} makes of one request. */
public sealed interface Decision<A> {
    /** The events are published with the batch, in the request's own trace. */
    record Accepted<A>(A answer, List<? extends Event> events) implements Decision<A> {}

    /** Nothing of the request is written. */
    record Refused<A>(RuntimeException reason) implements Decision<A> {}

    static <A> Decision<A> accept(A answer, List<? extends Event> events) {
        return new Accepted<>(answer, events);
    }

    /** Decides in order. To refuse one request, the rule throws an {@link ApiException} before it changes anything. */
    static <Q, A> List<Decision<A>> each(List<Q> requests, Function<Q, Decision<A>> rule) {
        List<Decision<A>> decisions = new ArrayList<>(requests.size());
        for (Q request : requests) {
            try {
                decisions.add(rule.apply(request));
            } catch (ApiException rejection) {
                decisions.add(new Refused<>(rejection));
            }
        }
        return decisions;
    }

    default A answerOrThrow() {
        if (this instanceof Refused<A> refused) {
            throw refused.reason();
        }
        return ((Accepted<A>) this).answer();
    }
}
