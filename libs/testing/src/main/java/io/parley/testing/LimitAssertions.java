package io.parley.testing;

import java.util.function.IntFunction;

/** A call passes at a limit, and just past it is refused with an error that names the limit. */
public final class LimitAssertions {
    private LimitAssertions() {}

    public static void assertLimit(int limit, IntFunction<TestReply> callOfSize) {
        assertLimit(limit, 400, "limit-exceeded", callOfSize);
    }

    public static void assertLimit(int limit, int status, String slug, IntFunction<TestReply> callOfSize) {
        callOfSize.apply(limit).expect(200);
        callOfSize.apply(limit + 1).refused(status, slug, " " + limit + " ");
    }
}
