package io.parley.messages;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.clients.api.MessagesApi;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import io.parley.testing.service.InternalCalls;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Tells the service of new channels, as {@code channels} does. */
public final class KnownChannels {
    private static final AtomicLong LAST_ID = new AtomicLong();

    private KnownChannels() {}

    /** A private channel that the others may write to. */
    public static TestChannel open(User owner, User... writers) {
        Set<Long> ids =
                Stream.of(writers).map(writer -> Long.valueOf(writer.id())).collect(toSet());
        return open(owner, Acl.NOBODY, new Acl(Audience.LISTED, false, ids));
    }

    static TestChannel openToRead(User owner) {
        return open(owner, new Acl(Audience.PUBLIC, false, Set.of()), Acl.NOBODY);
    }

    private static TestChannel open(User owner, Acl readers, Acl writers) {
        long id = LAST_ID.incrementAndGet();
        InternalCalls.ask(
                MessagesApi.REPLICATE_ACCESS,
                new ChannelAccess(
                        id, 1, "com.example.chat", Long.parseLong(owner.id()), false, readers, writers, Acl.NOBODY));
        return new TestChannel(Long.toString(id));
    }
}
