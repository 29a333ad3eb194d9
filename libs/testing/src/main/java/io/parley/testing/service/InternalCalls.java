package io.parley.testing.service;

import io.parley.api.json.Json;
import io.parley.api.request.InternalEndpoint;
import io.parley.testing.Client;
import io.parley.testing.TestReply;

/** Calls the service's internal routes, as another service would. */
public final class InternalCalls {
    private InternalCalls() {}

    /** Fails the test unless it is answered. */
    public static <Q, A> A ask(InternalEndpoint<Q, A> endpoint, Q question) {
        return Json.read(attempt(endpoint, question).expect(200).text(), endpoint.responseType());
    }

    public static <Q> TestReply attempt(InternalEndpoint<Q, ?> endpoint, Q question) {
        return postAs(Client.anonymous(), endpoint.path(), question);
    }

    public static TestReply postAs(Client caller, String path, Object question) {
        return new TestReply(caller.request()
                .header(InternalEndpoint.SERVICE_KEY_HEADER, ServiceHarness.SERVICE_KEY)
                .contentType("application/json")
                .body(Json.bytes(question))
                .post(path));
    }
}
