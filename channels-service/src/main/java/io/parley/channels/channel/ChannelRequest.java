package io.parley.channels.channel;

import static java.util.Objects.requireNonNullElse;

import io.parley.access.ChannelAccess;
import io.parley.access.ChannelTypes;
import io.parley.annotations.Annotation;
import io.parley.annotations.Annotations;
import io.parley.api.request.UserRef;
import io.parley.clients.users.NamedUsers;
import io.parley.runtime.Limits;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A new channel, or changes to one, as a client sends it. The type and the workspace count only for a new one. */
public record ChannelRequest(
        @Nullable String type,
        @Nullable AclRequest readers,
        @Nullable AclRequest writers,
        @Nullable AclRequest editors,
        @Nullable List<Annotation> annotations,
        @Nullable Boolean autoSubscribe,
        @Nullable String workspace) {

    /** Checks the lists, and gives the users on them who must be looked up. */
    List<UserRef> newcomersTo(ChannelAccess channel, Limits limits) {
        for (AclKind kind : AclKind.values()) {
            acl(kind).check(kind, channel, limits);
        }
        return Arrays.stream(AclKind.values())
                .flatMap(kind -> acl(kind).newcomers(kind.of(channel)))
                .toList();
    }

    Channel applyTo(Channel current, NamedUsers users, int maxAnnotationBytes) {
        Channel result = current.withEachAcl((kind, before) -> acl(kind).applyTo(kind, current.access(), users))
                .withAnnotations(Annotations.merge(current.annotations(), annotations, maxAnnotationBytes));
        TypeRules.checkObeyed(result);
        return result;
    }

    /** Nobody is subscribed to a broadcast except by their own choice. */
    boolean subscribesMembersOf(Channel channel) {
        return Boolean.TRUE.equals(autoSubscribe) && !channel.access().hasType(ChannelTypes.BROADCAST);
    }

    private AclRequest acl(AclKind kind) {
        AclRequest sent =
                switch (kind) {
                    case READERS -> readers;
                    case WRITERS -> writers;
                    case EDITORS -> editors;
                };
        return requireNonNullElse(sent, AclRequest.UNCHANGED);
    }
}
