package io.parley.notifications.mailbox;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.clients.AsUser;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.notifications.language.Effect;
import io.parley.notifications.language.RuleEvent;
import io.parley.notifications.rule.Rule;
import io.parley.notifications.rule.RuleStore;
import io.parley.notifications.rule.StoredRule;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.views.MailboxItem;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a track has collected, and what has reached a user's mailbox, as the caller may read it now. */
@Singleton
public final class MailboxHistory {

    private static final int CHANNELS_PER_LIST = 100;

    private record Channels(List<Named> data) {}

    private record Named(long id) {}

    private final RuleStore rules;
    private final TrackedStore tracked;
    private final ServiceClients serviceClients;

    MailboxHistory(RuleStore rules, TrackedStore tracked, ServiceClients serviceClients) {
        this.rules = rules;
        this.tracked = tracked;
        this.serviceClients = serviceClients;
    }

    /** Its bounds are the stored page's, so paging goes on past items that can no longer be shown. */
    public Uni<Envelope<List<Page.Item<MailboxItem>>>> ofTrack(CallContext call, long trackId) {
        Caller.User user = call.caller().requireUser(Scope.STREAM);
        Window window = PageRequest.of(call.query()).window();
        return rules.get(user, RuleStore.Kind.TRACK, trackId)
                .chain(() -> tracked.page(user, List.of(trackId), window))
                .chain(ids -> new AsUser(serviceClients, call.internalToken())
                        .items(ids.values(), call.display().asQuery())
                        .map(found -> new Envelope<>(
                                Envelope.paged(ids).meta(),
                                ids.mapPresent(id -> Optional.ofNullable(found.get(id)))
                                        .items())));
    }

    /** The newest, by time, less what the user's filters drop. Posts and messages share no order of ids to page by. */
    Uni<List<MailboxItem>> ofMailbox(CallContext call) {
        Caller.User user = call.caller().requireUser(Scope.STREAM);
        int count = Math.abs(PageRequest.of(call.query()).count());
        return rules.enabledOf(user.id())
                .chain(own -> sources(call, own, count)
                        .emitOn(Infrastructure.getDefaultWorkerPool())
                        .map(items -> newest(items, own, count))
                        .emitOn(Unis.currentContext()));
    }

    private Uni<List<MailboxItem>> sources(CallContext call, List<StoredRule> own, int count) {
        Caller.User user = call.caller().requireUser();
        AsUser api = new AsUser(serviceClients, call.internalToken());
        String options = call.display().asQuery() + "&include_deleted=0&count=" + count;
        List<Long> tracks = own.stream()
                .filter(rule -> rule.action() == null)
                .map(StoredRule::id)
                .toList();
        Uni<List<MailboxItem>> collected = tracked.page(user, tracks, new Window(0, Long.MAX_VALUE, count))
                .chain(ids -> api.items(Set.copyOf(ids.values()), options))
                .map(found -> List.copyOf(found.values()));
        Uni<List<MailboxItem>> posts = api.posts("/posts/stream/unified?include_directed_posts=1&" + options);
        Uni<List<MailboxItem>> messages = user.has(Scope.PUBLIC_MESSAGES) ? inChannels(api, options) : AsUser.none();
        return Unis.both(Unis.both(posts, messages, MailboxHistory::joined), collected, MailboxHistory::joined);
    }

    private static Uni<List<MailboxItem>> inChannels(AsUser api, String options) {
        return Unis.both(
                        channelIds(api, "/channels?"),
                        channelIds(api, "/channels/search?is_private=1&order=activity&"),
                        MailboxHistory::joined)
                .map(ids -> ids.stream().distinct().map(Object::toString).collect(joining(",")))
                .chain(ids -> ids.isEmpty()
                        ? AsUser.none()
                        : api.messages(
                                "/channels/messages/search?match_all=1&channel_ids=" + ids + "&" + options,
                                ServiceName.CHANNELS));
    }

    private static Uni<List<Long>> channelIds(AsUser api, String list) {
        return api.get(ServiceName.CHANNELS, list + "count=" + CHANNELS_PER_LIST, Channels.class)
                .map(found -> found.data().stream().map(Named::id).toList());
    }

    private static List<MailboxItem> newest(List<MailboxItem> items, List<StoredRule> own, int count) {
        List<Rule> filters = own.stream()
                .filter(rule -> rule.effect() == Effect.Simple.FILTER)
                .map(rule -> rule.compile().from(rule.startsAt().truncatedTo(ChronoUnit.SECONDS)))
                .toList();
        return items.stream().collect(toMap(MailboxItem::id, item -> item, (first, same) -> first)).values().stream()
                .filter(item -> filters.stream().noneMatch(filter -> filter.appliesTo(RuleEvent.Item.of(item))))
                .sorted(Comparator.comparing(MailboxItem::time)
                        .thenComparing(MailboxItem::id)
                        .reversed())
                .limit(count)
                .toList();
    }

    private static <T> List<T> joined(List<T> some, List<T> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }
}
