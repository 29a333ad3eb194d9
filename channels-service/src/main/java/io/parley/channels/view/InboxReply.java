package io.parley.channels.view;

import static java.util.Objects.requireNonNull;

import io.parley.access.Role;
import io.parley.access.Scope;
import io.parley.api.json.Json;
import io.parley.api.request.DisplayOptions;
import io.parley.api.user.Relations;
import io.parley.channels.channel.Channel;
import io.parley.clients.api.ChannelsApi;
import io.parley.clients.api.ChannelsApi.GroupView;
import io.parley.clients.api.ChannelsApi.Variant;
import io.parley.clients.api.ChannelsApi.ViewerGroup;
import io.parley.clients.api.MessagesApi.GroupHeads;
import io.parley.clients.api.MessagesApi.Head;
import io.parley.clients.api.MessagesApi.ReadState;
import io.parley.views.UserViewContext;
import io.parley.views.link.PublicLinks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes one reply of {@link InboxViews}. A channel is encoded once for each way that it looks, not once a viewer. */
final class InboxReply {

    private static final int MAX_CHARACTERS = 4 << 20;

    /** All by which two subscribers' views of one channel can differ, but for their read state. */
    private record Look(
            long channelId,
            DisplayOptions display,
            Role role,
            boolean muted,
            Relations.Relationship toOwner,
            Optional<Relations.Relationship> toAuthor) {

        static Look of(ChannelFacts facts, DisplayOptions display) {
            Relations viewer = facts.userViews().viewerRelations();
            return new Look(
                    facts.channel().id(),
                    display,
                    facts.role(),
                    facts.following().muted(),
                    viewer.relationshipTo(facts.channel().access().ownerId()),
                    facts.recentMessage().map(message -> viewer.relationshipTo(message.userId())));
        }
    }

    private record Parts(int common, ReadState readState) {}

    private final Map<Long, Channel> channels;
    private final Map<SubscriptionStateStore.Key, SubscriptionState> following;
    private final Map<Long, UserViewContext> peopleByViewer;
    private final PublicLinks links;
    private final Map<Look, Integer> encoded = new HashMap<>();
    private final List<String> common = new ArrayList<>();
    private long characters;

    InboxReply(
            Map<Long, Channel> channels,
            Map<SubscriptionStateStore.Key, SubscriptionState> following,
            Map<Long, UserViewContext> peopleByViewer,
            PublicLinks links) {
        this.channels = channels;
        this.following = following;
        this.peopleByViewer = peopleByViewer;
        this.links = links;
    }

    ChannelsApi.InboxViews to(List<ViewerGroup> groups, GroupHeads heads) {
        List<GroupView> views = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            views.add(to(groups.get(i), heads.heads().get(i), heads.readStates().get(i)));
        }
        return new ChannelsApi.InboxViews(common, views);
    }

    private GroupView to(ViewerGroup group, Head head, List<ReadState> states) {
        List<Long> users = group.readers().userIds();
        Channel channel = channels.get(head.channelId());
        if (channel == null) {
            return new GroupView("", List.of(), List.of());
        }
        if (channel.isAbridged() || characters > MAX_CHARACTERS) {
            return new GroupView(channel.access().type(), List.of(), users);
        }
        Map<Parts, List<Long>> variants = new LinkedHashMap<>();
        for (int i = 0; i < users.size(); i++) {
            ChannelFacts facts = factsFor(users.get(i), group.scopes(), channel, head);
            if (isInInbox(facts, head)) {
                variants.computeIfAbsent(
                                new Parts(encode(facts, group.display()), states.get(i)), any -> new ArrayList<>())
                        .add(users.get(i));
            }
        }
        return new GroupView(
                channel.access().type(),
                variants.entrySet().stream()
                        .map(one ->
                                new Variant(one.getKey().common(), one.getKey().readState(), one.getValue()))
                        .toList(),
                List.of());
    }

    private ChannelFacts factsFor(long userId, Set<Scope> scopes, Channel channel, Head head) {
        return new ChannelFacts(
                channel,
                channel.access().roleOfUser(userId, scopes),
                following.getOrDefault(new SubscriptionStateStore.Key(userId, channel.id()), SubscriptionState.NONE),
                Optional.of(head),
                requireNonNull(peopleByViewer.get(userId)));
    }

    private static boolean isInInbox(ChannelFacts facts, Head head) {
        return facts.role().includes(Role.READER)
                && Boolean.TRUE.equals(facts.following().isSubscribedAt(Optional.of(head.position())));
    }

    private int encode(ChannelFacts facts, DisplayOptions display) {
        return encoded.computeIfAbsent(Look.of(facts, display), any -> {
            String json = Json.text(facts.view(Optional.empty(), display, links));
            characters += json.length();
            common.add(json);
            return common.size() - 1;
        });
    }
}
