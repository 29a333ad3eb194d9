package io.parley.views.link;

import io.parley.api.request.Ids;
import io.parley.api.request.Query;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Names a message or post that holds a file. It is no secret: whoever shows it must be able to read that holder. */
public record ReadToken(Holder holder, long holderId) {
    public static final String PARAMETER = "file_token";

    public enum Holder {
        MESSAGE,
        POST;

        private String prefix() {
            return name().toLowerCase(Locale.ROOT) + "_";
        }
    }

    /** Empty also for a write token, which comes in the same parameter. */
    public static Optional<ReadToken> in(Query query) {
        return query.text(PARAMETER)
                .flatMap(text -> Arrays.stream(Holder.values())
                        .filter(holder -> text.startsWith(holder.prefix()))
                        .findFirst()
                        .flatMap(holder -> Ids.parse(
                                        text.substring(holder.prefix().length()))
                                .map(id -> new ReadToken(holder, id))));
    }

    public String text() {
        return holder.prefix() + holderId;
    }
}
