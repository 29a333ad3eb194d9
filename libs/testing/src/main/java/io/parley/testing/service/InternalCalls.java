package io.parley.testing.service;

import io.parley.api.json.Json;
import io.parley.api.request.Endpoint;
import io.parley.testing.Client;
import io.parley.testing.TestReply;

/** Calls the service's internal routes, as another service would. */
public final class InternalCalls {
    private InternalCalls() {}

    /** Fails the test unless it is answered. */
    public static <Q, A> A ask(Endpoint<Q, A> endpoint, Q question) {
        return Json.read(attempt(endpoint, question).expect(200).text(), endpoint.answer());
    }

    public static <Q> TestReply attempt(Endpoint<Q, ?> endpoint, Q question) {
        return postAs(Client.anonymous(), endpoint.path(), question);
    }

    public static TestReply postAs(Client caller, String path, Object question) {
        return new TestReply(caller.request()
                .header(Endpoint.SERVICE_KEY_HEADER, ServiceHarness.SERVICE_KEY)
                .contentType("application/json")
                .body(Json.bytes(question))
                .post(path));
    }
}
