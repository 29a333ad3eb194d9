package io.parley.content.search;

import static java.util.stream.Collectors.toSet;

import io.parley.access.Caller;
import io.parley.api.request.Query;
import io.parley.clients.users.UserDirectory;
import io.parley.runtime.CallContext;
import io.parley.runtime.Unis;
import io.parley.text.MentionedUser;
import io.parley.text.Usernames;
import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A mention is indexed by its username, so a search that names a login gets the username in its place. */
public final class SearchLogins {
    private static final int MAX_LOGINS = 32;
    private static final String NAME = "(" + Usernames.LOGIN_CHARACTER + "++)";
    private static final Pattern IN_LIST = Pattern.compile("(@?)" + NAME);
    private static final Map<String, Pattern> BY_PARAMETER = Map.of(
            "query", Pattern.compile("((?<!\\S)[+-]?@)" + NAME), "mentions", IN_LIST, "leading_mentions", IN_LIST);

    private SearchLogins() {}

    public static Uni<Query> replacedIn(CallContext call, UserDirectory directory) {
        Set<String> logins = call.caller() instanceof Caller.Identified ? loginsIn(call.query()) : Set.of();
        return logins.isEmpty()
                ? Unis.just(call.query())
                : directory.named(call.caller(), logins).map(users -> withUsernames(call.query(), users));
    }

    static Set<String> loginsIn(Query query) {
        return BY_PARAMETER.entrySet().stream()
                .flatMap(names -> names.getValue()
                        .matcher(query.text(names.getKey()).orElse(""))
                        .results())
                .map(name -> Usernames.fold(name.group(2)))
                .filter(name -> Usernames.isPossibleLogin(name) && !Usernames.isValid(name))
                .limit(MAX_LOGINS)
                .collect(toSet());
    }

    static Query withUsernames(Query query, Map<String, MentionedUser> users) {
        Query replaced = query;
        for (Map.Entry<String, Pattern> names : BY_PARAMETER.entrySet()) {
            String text = names.getValue()
                    .matcher(query.text(names.getKey()).orElse(""))
                    .replaceAll(name -> {
                        MentionedUser user = users.get(Usernames.fold(name.group(2)));
                        return Matcher.quoteReplacement(user == null ? name.group() : name.group(1) + user.username());
                    });
            replaced = replaced.with(names.getKey(), text);
        }
        return replaced;
    }
}
