package io.parley.channels.channel;

import io.parley.channels.replication.AclReplicator;
import io.parley.channels.replication.Replication;
import io.parley.channels.view.ChannelView;
import io.parley.channels.view.ChannelViews;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** Answers a write to a channel, once {@code messages} has it or cannot be reached. */
@Singleton
public class ChannelReplies {
    private final AclReplicator replicator;

    ChannelReplies(AclReplicator replicator) {
        this.replicator = replicator;
    }

    public Uni<Envelope<ChannelView>> to(Uni<Channel> write, ChannelViews.Viewer viewer) {
        return showing(write, viewer::afterWrite);
    }

    /** Replicates even a write that changed nothing: it may be the retry of one that was answered 202. */
    public <T> Uni<Envelope<T>> showing(Uni<Channel> write, Function<Channel, Uni<T>> view) {
        return write.chain(channel -> Replication.outcomeOf(replicator.make(channel.access()))
                .chain(outcome -> view.apply(channel).map(shown -> Envelope.of(outcome, shown))));
    }
}
