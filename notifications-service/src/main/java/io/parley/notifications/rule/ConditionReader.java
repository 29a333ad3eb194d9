package io.parley.notifications.rule;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import io.parley.access.Caller;
import io.parley.annotations.Annotation;
import io.parley.annotations.ChannelTitle;
import io.parley.api.request.UserRef;
import io.parley.clients.AsUser;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.users.UserDirectory;
import io.parley.errors.ApiException;
import io.parley.notifications.language.Condition;
import io.parley.notifications.language.ConditionParser;
import io.parley.notifications.language.ResolvedNames;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.text.MentionedUser;
import io.parley.text.Unicode;
import io.parley.text.Usernames;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a test that a user sent, and looks up the names in it. */
@Singleton
public final class ConditionReader {

    private static final int MAX_LENGTH = 1_000;

    private record Channels(List<Titled> data) {}

    private record Titled(long id, List<Annotation> annotations) {}

    private final UserDirectory directory;
    private final ServiceClients serviceClients;

    ConditionReader(UserDirectory directory, ServiceClients serviceClients) {
        this.directory = directory;
        this.serviceClients = serviceClients;
    }

    public Uni<Condition> read(CallContext call, String field, @Nullable String sent) {
        String text = required(field, sent, MAX_LENGTH);
        ResolvedNames.Wanted wanted = ConditionParser.namesIn(field, text);
        return Unis.both(
                        idsOf(call.caller(), wanted.users()),
                        channelsTitled(call, wanted.channels()),
                        ResolvedNames::new)
                .map(names -> ConditionParser.parse(field, text, names));
    }

    /** {@code @sam.rivera} is a user if that is somebody's login, and otherwise a regular expression. */
    Uni<Condition> readTrack(CallContext call, String pattern) {
        Set<String> login = Stream.of(pattern)
                .filter(text -> text.startsWith("@"))
                .map(text -> Usernames.fold(UserRef.withoutAt(text)))
                .filter(Usernames::isPossibleLogin)
                .collect(toSet());
        return directory
                .named(call.caller(), login)
                .chain(users -> read(call, "pattern", users.isEmpty() ? ConditionParser.ofTrack(pattern) : pattern));
    }

    static String required(String field, @Nullable String text, int maxLength) {
        if (text == null || text.isBlank()) {
            throw ApiException.invalid(field, "is required");
        }
        return Unicode.requireAtMost(field, text, maxLength);
    }

    private Uni<Map<String, Long>> idsOf(Caller viewer, Set<String> names) {
        return directory.named(viewer, names).map(users -> Map.copyOf(Maps.transformValues(users, MentionedUser::id)));
    }

    /** Among the caller's 200 most active private channels. A title that two of them have names neither. */
    private Uni<Map<String, Long>> channelsTitled(CallContext call, Set<String> titles) {
        if (titles.isEmpty()) {
            return Unis.just(Map.of());
        }
        return new AsUser(serviceClients, call.internalToken())
                .get(
                        ServiceName.CHANNELS,
                        "/channels/search?is_private=1&order=activity&count=200&include_channel_annotations=1",
                        Channels.class)
                .map(found -> found.data().stream().collect(groupingBy(ConditionReader::titleOf)).entrySet().stream()
                        .filter(titled -> titled.getValue().size() == 1)
                        .collect(toMap(
                                Map.Entry::getKey,
                                titled -> titled.getValue().get(0).id())));
    }

    private static String titleOf(Titled channel) {
        return ChannelTitle.in(channel.annotations()).orElse("").toLowerCase(Locale.ROOT);
    }
}
