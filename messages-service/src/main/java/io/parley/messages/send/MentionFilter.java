package io.parley.messages.send;

import io.parley.access.Workspace;
import io.parley.content.Content;
import io.parley.messages.access.AccessStore;
import io.parley.persistence.membership.MembershipQueries;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An author may be in several workspaces, and the readers of one must not be shown a user of another. */
@Singleton
class MentionFilter {
    private final Pool pool;
    private final AccessStore channels;
    private final MembershipQueries memberships;

    MentionFilter(Pool pool, AccessStore channels, MembershipQueries memberships) {
        this.pool = pool;
        this.channels = channels;
        this.memberships = memberships;
    }

    Uni<Content> withinWorkspaceOf(long channelId, Content content) {
        return content.mentionedIds().isEmpty()
                ? Unis.just(content)
                : channels.kindOf(channelId).chain(kind -> within(kind.workspace(), content));
    }

    private Uni<Content> within(@Nullable Workspace workspace, Content content) {
        return workspace == null
                ? Unis.just(content)
                : memberships
                        .among(pool, List.of(workspace.id()), content.mentionedIds())
                        .map(known -> content.mentioningOnly(user -> known.includes(workspace.id(), user)));
    }
}
