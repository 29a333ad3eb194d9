package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import io.parley.api.marker.Marker;
import io.parley.compat.nativeapi.NativeChannel;
import io.parley.views.MessageView;
import java.util.List;
import org.jspecify.annotations.Nullable;

record PnutChannel(
        long id,
        String type,
        @Nullable ShownUser user,
        @Nullable Long userId,
        @Nullable ShownUser owner,
        Acls acl,
        NativeChannel.Counts counts,
        @Nullable JsonNode raw,
        @Nullable Boolean isActive,
        boolean hasStickyMessages,
        @Nullable Boolean hasUnread,
        @Nullable Boolean youMuted,
        @Nullable Boolean youSubscribed,
        @Nullable Marker marker,
        @Nullable Long recentMessageId,
        @Nullable PnutMessage recentMessage,
        @Nullable Long recentDeletedMessageId,
        @Nullable PnutMessage recentDeletedMessage) {
    record Acls(Acl full, Acl write, Acl read) {}

    record Acl(
            @JsonProperty("public") @Nullable Boolean everyone,
            @Nullable Boolean anyUser,
            boolean immutable,
            @Nullable List<Long> userIds,
            boolean you) {}

    /** The native channel must have been asked for with its marker and its recent message. */
    static PnutChannel of(NativeChannel channel, PnutViewer viewer, boolean showMarker, boolean showRecent) {
        Version version = viewer.version();
        ShownUser owner = viewer.user(channel.owner());
        MessageView recent = channel.recentMessage();
        boolean recentIsDeleted = recent != null && recent.isDeleted() != null;
        PnutMessage shown = recent != null && showRecent ? PnutMessage.of(recent, viewer) : null;
        boolean hasFullAccess = Boolean.TRUE.equals(channel.youCanEdit());
        return new PnutChannel(
                channel.id(),
                Raw.pnutType(channel.type()),
                channel.isConversation() ? null : version.ifV1(owner),
                channel.isConversation() ? null : version.ifV1(viewer.idInPlaceOf(channel.owner())),
                version.ifV0(owner),
                aclsOf(channel, hasFullAccess),
                new NativeChannel.Counts(
                        channel.counts().messages(),
                        hasFullAccess ? channel.counts().subscribers() : null),
                viewer.raw(channel.annotations()),
                channel.isInactive() ? false : null,
                false,
                channel.hasUnread() == null ? null : isUnread(channel),
                channel.youMuted(),
                channel.youSubscribed(),
                showMarker ? viewer.marker(channel.marker()) : null,
                recentIsDeleted ? null : channel.recentMessageId(),
                recentIsDeleted ? null : shown,
                recentIsDeleted ? channel.recentMessageId() : null,
                recentIsDeleted ? shown : null);
    }

    /** pnut goes by the marker's {@code id}, so moving that back makes a channel unread again. */
    static boolean isUnread(NativeChannel channel) {
        Marker marker = requireNonNullElse(channel.marker(), Marker.unset(""));
        long position = requireNonNullElse(marker.id(), 0L);
        return Boolean.TRUE.equals(channel.hasUnread())
                || position < Math.min(marker.readUpTo(), requireNonNullElse(channel.recentMessageId(), 0L));
    }

    private static Acls aclsOf(NativeChannel channel, boolean hasFullAccess) {
        NativeChannel.Acl write = channel.writers();
        NativeChannel.Acl read = channel.readers();
        return new Acls(
                new Acl(
                        null,
                        null,
                        channel.editors().immutable(),
                        channel.editors().userIds(),
                        hasFullAccess),
                new Acl(
                        null,
                        write.anyUser(),
                        write.immutable(),
                        channel.isConversation() ? channel.members() : write.userIds(),
                        Boolean.TRUE.equals(write.you())),
                new Acl(read.everyone(), read.anyUser() || read.everyone(), read.immutable(), read.userIds(), true));
    }
}
