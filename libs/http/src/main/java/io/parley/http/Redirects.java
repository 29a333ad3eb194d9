package io.parley.http;

import jakarta.ws.rs.core.Response;

public final class Redirects {
    private Redirects() {}

    /** A 302, which is what App.net's clients expect. */
    public static Response to(String url) {
        return Response.status(Response.Status.FOUND)
                .header("Location", url)
                .header("Cache-Control", "no-store")
                .build();
    }
}
