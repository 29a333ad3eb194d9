package io.parley.posts.post;

import io.parley.access.Caller;
import io.parley.api.user.Relations;
import io.parley.content.ContentOrError;
import io.parley.persistence.IdempotencyKey;
import java.util.Optional;

/** One attempt to make a post, with all that other services had to say of it. */
record Submission(
        Caller.User author,
        Relations relations,
        PostRequest request,
        ContentOrError composed,
        Optional<IdempotencyKey> key) {}
