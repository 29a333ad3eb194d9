package io.parley.streaming.automation.delivery;

import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.errors.ApiException;
import io.parley.service.Digests;
import io.parley.service.Limits;
import io.parley.service.Unis;
import io.parley.streaming.Loop;
import io.parley.streaming.automation.AsUser;
import io.parley.streaming.automation.language.Effect;
import io.parley.streaming.automation.language.Happening;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Posts a feed's new entries. Each has an idempotency key of its own, so nothing here remembers which were seen. */
@Singleton
final class FeedImporter {
    private static final List<Annotation> MARK =
            List.of(new Annotation(Happening.Item.IMPORTED, Json.MAPPER.createObjectNode()));

    private record NewPost(String text, List<Annotation> annotations) {}

    private final Outside outside;
    private final Loop loop;
    private final Limits limits;

    FeedImporter(Outside outside, Loop loop, Limits limits) {
        this.outside = outside;
        this.loop = loop;
        this.limits = limits;
    }

    Uni<Result> run(Effect.Import feed, long actionId, AsUser api) {
        return outside.get(feed.feed())
                .chain(answer -> answer.result().error() != null
                        ? Unis.just(answer.result())
                        : loop.onWorker(() -> FeedEntry.allIn(answer.body().getBytes()))
                                .chain(read -> read.map(entries -> Unis.inOrder(
                                                        entries, entry -> post(entry, feed, actionId, api))
                                                .replaceWith(answer.result()))
                                        .orElseGet(
                                                () -> Unis.just(Result.failed("The answer is no Atom or RSS feed.")))));
    }

    /** An entry that has been edited since, or that makes no valid post, is passed over. */
    private Uni<Void> post(FeedEntry entry, Effect.Import feed, long actionId, AsUser api) {
        NewPost post = new NewPost(entry.asPost(feed.tags(), limits.postLength()), MARK);
        return api.writePost("/posts", post, Digests.sha256Hex("feed:" + actionId + ":" + entry.id()))
                .onFailure(ApiException.withStatus(400, 409))
                .recoverWithNull()
                .replaceWithVoid();
    }
}
