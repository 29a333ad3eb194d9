package io.parley.channels.personal;

import io.parley.channels.channel.DeletedUserRemover;
import io.parley.events.Event;
import io.parley.events.SubscriptionEvent;
import io.parley.persistence.WriteLock;
import io.parley.persistence.personal.PersonalData;
import io.parley.persistence.personal.Purge;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@Singleton
final class ChannelData implements PersonalData {
    private static final String UNSUBSCRIBE =
            Purge.deleteBatch("subscription", "user_id = $1") + " returning channel_id, user_id";

    private final DeletedUserRemover departures;

    ChannelData(DeletedUserRemover departures) {
        this.departures = departures;
    }

    @Override
    public List<Purge> purges() {
        return List.of(
                new Purge.InSql("subscription where user_id = $1", UNSUBSCRIBE, ChannelData::ending),
                Purge.deleting("mute", "user_id = $1"),
                Purge.deleting("edit", "user_id = $1"),
                departures.fromOwnChannels(),
                departures.fromAcls());
    }

    @Override
    public WriteLock lockOf(long userId) {
        return WriteLock.WHOLE_DATABASE;
    }

    private static Optional<Event> ending(Row row) {
        return Optional.of(new SubscriptionEvent.Ended(row.getLong("channel_id"), Set.of(row.getLong("user_id"))));
    }
}
