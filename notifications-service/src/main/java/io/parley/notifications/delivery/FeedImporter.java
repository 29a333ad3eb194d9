package io.parley.notifications.delivery;

import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.clients.AsUser;
import io.parley.errors.ApiException;
import io.parley.journal.JournalEventLoop;
import io.parley.notifications.language.Effect;
import io.parley.notifications.language.RuleEvent;
import io.parley.runtime.Digests;
import io.parley.runtime.Limits;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Posts a feed's new entries. Each has an idempotency key of its own, so nothing here remembers which were seen. */
@Singleton
final class FeedImporter {
    private static final List<Annotation> MARK =
            List.of(new Annotation(RuleEvent.Item.IMPORTED, Json.MAPPER.createObjectNode()));

    private record NewPost(String text, List<Annotation> annotations) {}

    private final OutboundHttpClient outbound;
    private final JournalEventLoop loop;
    private final Limits limits;

    FeedImporter(OutboundHttpClient outbound, JournalEventLoop loop, Limits limits) {
        this.outbound = outbound;
        this.loop = loop;
        this.limits = limits;
    }

    Uni<DeliveryResult> run(Effect.Import feed, long actionId, AsUser api) {
        return outbound.get(feed.feed())
                .chain(answer -> answer.result().error() != null
                        ? Unis.just(answer.result())
                        : loop.onWorker(() -> FeedEntry.allIn(answer.body().getBytes(), answer.contentType()))
                                .chain(read -> read.map(entries -> Unis.inOrder(
                                                        entries, entry -> post(entry, feed, actionId, api))
                                                .replaceWith(answer.result()))
                                        .orElseGet(() -> Unis.just(
                                                DeliveryResult.failed("The answer is no Atom or RSS feed.")))));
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
