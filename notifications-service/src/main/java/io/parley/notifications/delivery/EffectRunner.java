package io.parley.notifications.delivery;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.Caller;
import io.parley.api.request.DisplayOptions;
import io.parley.api.user.Relations;
import io.parley.clients.AsUser;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.api.AuthApi;
import io.parley.errors.ErrorCode;
import io.parley.notifications.language.Effect;
import io.parley.runtime.Unis;
import io.parley.views.PostView;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Carries out a delivery as its action's owner, under the grant that the action's app holds at that moment. */
@Singleton
final class EffectRunner {
    private record Found(UserView data) {}

    private record Repost() {}

    private final ServiceClients serviceClients;
    private final Webhooks webhooks;
    private final Mailer mailer;
    private final FeedImporter importer;

    EffectRunner(ServiceClients serviceClients, Webhooks webhooks, Mailer mailer, FeedImporter importer) {
        this.serviceClients = serviceClients;
        this.webhooks = webhooks;
        this.mailer = mailer;
        this.importer = importer;
    }

    /** These pass no rate limit of the gateway's, so they have their own. */
    static Duration restAfter(Delivery delivery) {
        Effect effect = delivery.action().effect();
        if (effect instanceof Effect.Import) {
            return Duration.ofSeconds(55); // Short of a minute, so that it keeps up with "every 1 mins".
        }
        return effect instanceof Effect.Mail ? Duration.ofSeconds(1) : Duration.ZERO;
    }

    Uni<DeliveryResult> carryOut(Delivery delivery) {
        Caller.User owner = delivery.action().owner();
        return serviceClients
                .get(ServiceName.AUTH)
                .call(
                        AuthApi.DELEGATE,
                        new AuthApi.Delegation(owner.id(), owner.source().clientId(), owner.scopes()))
                .chain(internalToken -> carryOut(delivery, new AsUser(serviceClients, internalToken.jwt())));
    }

    /** What has been deleted, or closed to the owner, since the action fired is not sent. */
    private Uni<DeliveryResult> carryOut(Delivery delivery, AsUser api) {
        if (delivery.action().effect() instanceof Effect.Import feed) {
            return importer.run(feed, delivery.action().id(), api);
        }
        return occasionOf(delivery, api)
                .chain(found -> found.map(subject -> tell(delivery, subject, api))
                        .orElseGet(() -> Unis.just(DeliveryResult.DONE)));
    }

    private Uni<DeliveryResult> tell(Delivery delivery, DeliverySubject subject, AsUser api) {
        Effect effect = delivery.action().effect();
        if (effect instanceof Effect.Call call) {
            return webhooks.send(call, delivery, subject);
        }
        return effect instanceof Effect.Mail mail
                ? mailer.send(mail, delivery.action().name(), subject)
                : resend(delivery, subject, api);
    }

    /** A user reposts a post at most once, which is what ends a ring of resenders. A message never leaves its channel. */
    private static Uni<DeliveryResult> resend(Delivery delivery, DeliverySubject subject, AsUser api) {
        PostView post = subject.data().post();
        boolean isAnothers = post != null
                && Stream.of(post, requireNonNullElse(post.repostOf(), post))
                        .allMatch(shown -> shown.user() != null && shown.user().id() != delivery.ownerId());
        return isAnothers
                ? api.writePost("/posts/" + delivery.subjectId() + "/repost", new Repost(), "resend-" + delivery.id())
                        .replaceWith(DeliveryResult.DONE)
                : Unis.just(DeliveryResult.DONE);
    }

    private static Uni<Optional<DeliverySubject>> occasionOf(Delivery delivery, AsUser api) {
        if (delivery.cause().equals(Delivery.ITEM)) {
            return api.items(List.of(delivery.subjectId()), DisplayOptions.EVERYTHING.asQuery())
                    .map(found -> found.values().stream().findFirst().map(item -> DeliverySubject.of(delivery, item)));
        }
        long user = delivery.subjectId() == Relations.NO_USER.userId() ? delivery.ownerId() : delivery.subjectId();
        return api.get(ServiceName.AUTH, "/users/" + user, Found.class)
                .map(found -> Optional.of(DeliverySubject.of(delivery, found.data())))
                .onFailure(ErrorCode.NOT_FOUND::matches)
                .recoverWithItem(Optional.empty());
    }
}
