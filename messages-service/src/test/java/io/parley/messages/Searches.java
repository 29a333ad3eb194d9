package io.parley.messages;

import static java.util.stream.Collectors.toSet;

import io.parley.clients.api.MessagesApi;
import io.parley.search.index.Reindexer;
import io.parley.testing.Eventually;
import io.parley.testing.TestChannel;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import io.parley.testing.service.InternalCalls;
import jakarta.enterprise.inject.spi.CDI;
import java.util.List;

final class Searches {
    private Searches() {}

    /** As {@code channels} asks, once it has picked the channels. */
    static TestReply search(User user, List<TestChannel> channels, String query) {
        return InternalCalls.postAs(
                user,
                MessagesApi.SEARCH_PATH + "?" + query,
                new MessagesApi.ChannelIds(
                        channels.stream().map(it -> Long.valueOf(it.id())).collect(toSet())));
    }

    static Reindexer reindexer() {
        return CDI.current().select(Reindexer.class).get();
    }

    /** Gives whether it has more to do. */
    static boolean step(Reindexer reindexer) {
        return reindexer.step().await().atMost(Eventually.TIMEOUT);
    }

    static void finishReindexing() {
        for (int steps = 0; step(reindexer()); steps++) {
            if (steps > 1_000) {
                throw new AssertionError("The reindexing does not end");
            }
        }
    }
}
