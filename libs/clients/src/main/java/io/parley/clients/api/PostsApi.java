package io.parley.clients.api;

import io.parley.api.request.InternalEndpoint;
import io.parley.api.request.Repeat;
import java.util.Map;
import java.util.Set;

/** What {@code posts-service} answers for other services. */
public final class PostsApi {
    /** Whom each of the users follows. */
    public static final InternalEndpoint<AuthApi.UserIds, Followed> FOLLOWED =
            new InternalEndpoint<>("/internal/followed", AuthApi.UserIds.class, Followed.class, Repeat.SAFE);

    private PostsApi() {}

    /** Those who follow nobody are left out. */
    public record Followed(Map<Long, Set<Long>> byUser) {}
}
