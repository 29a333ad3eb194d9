package io.parley.journal.cache;

import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.MembershipLog;
import io.parley.clients.api.ChannelsApi;
import io.parley.journal.JournalEventLoop;
import io.parley.views.UserViewContext;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.Set;

/** What streams ask of other services. For the {@link JournalEventLoop} only, where the answers come too. */
public interface ServiceLookups {

    /** From the service that accepts messages, which therefore has the version that any of them names. */
    Uni<Optional<ChannelAccess>> access(long channelId);

    Uni<ChannelsApi.Subscribers> subscribers(long channelId);

    Uni<MembershipLog> membershipChanges(long afterVersion);

    Uni<ChannelsApi.MemberPage> groupMembers(ChannelsApi.MemberQuery query);

    Uni<Set<Long>> followedBy(long userId);

    /** The author's profile and the reader's relations. Completes immediately if both are cached. */
    Uni<UserViewContext> author(Caller.User reader, long authorId);

    Uni<ChannelsApi.InboxViews> inboxViews(ChannelsApi.InboxQuery query);
}
