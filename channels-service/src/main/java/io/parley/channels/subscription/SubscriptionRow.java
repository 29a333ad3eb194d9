package io.parley.channels.subscription;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity(name = "Subscription")
@Table(name = "subscription")
class SubscriptionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long channelId;
    long userId;

    @Nullable
    Long resumesAfter;

    protected SubscriptionRow() {}

    SubscriptionRow(long channelId, long userId, @Nullable Long resumesAfter) {
        this.channelId = channelId;
        this.userId = userId;
        this.resumesAfter = resumesAfter;
    }

    Subscription toSubscription() {
        return new Subscription(id, channelId, userId, resumesAfter);
    }
}
