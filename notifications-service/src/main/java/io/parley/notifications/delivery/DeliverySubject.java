package io.parley.notifications.delivery;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.parley.text.Hashtag;
import io.parley.views.MailboxItem;
import io.parley.views.MessageView;
import io.parley.views.PostView;
import io.parley.views.UserView;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a delivery tells of. It is the body of a webhook that has none of its own, in the shape of Standard Webhooks. */
record DeliverySubject(String type, Instant timestamp, Data data) {

    /** For an event, the user is the one who followed or unfollowed, or else the action's owner. */
    record Data(
            @Nullable PostView post,
            @Nullable MessageView message,
            @Nullable UserView user) {}

    static DeliverySubject of(Delivery delivery, MailboxItem item) {
        return new DeliverySubject(
                item.post() != null ? "post.created" : "message.created",
                delivery.happenedAt(),
                new Data(item.post(), item.message(), null));
    }

    static DeliverySubject of(Delivery delivery, UserView user) {
        return new DeliverySubject(delivery.cause(), delivery.happenedAt(), new Data(null, null, user));
    }

    /** The value of one of ESME's placeholders. */
    String value(char placeholder) {
        Optional<MailboxItem.Said> said = data.user() == null
                ? Optional.of(new MailboxItem(data.post(), data.message()).said())
                : Optional.empty();
        Optional<UserView> user = said.map(MailboxItem.Said::user).or(() -> Optional.ofNullable(data.user()));
        return switch (placeholder) {
            case 'u' -> user.map(UserView::username).orElse("");
            case 'w' -> user.map(UserView::name).orElse("");
            case 'i' -> user.map(shown -> shown.avatarImage().url()).orElse("");
            case 'f' ->
                user.filter(any -> type.endsWith("followed"))
                        .map(UserView::username)
                        .orElse("");
            case 's' -> said.map(item -> requireNonNullElse(item.text(), "")).orElse(type);
            case 't' ->
                said.stream()
                        .flatMap(item -> item.entities().hashtags().stream())
                        .map(Hashtag::name)
                        .collect(joining(", "));
            default -> timestamp.truncatedTo(ChronoUnit.SECONDS).toString();
        };
    }
}
