package io.parley.notifications.language;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a rule does when its test holds. */
public sealed interface Effect {

    /** Its kind, and at most a host: nothing that could be a credential. */
    String summary();

    enum Simple implements Effect {
        /** A track's. */
        COLLECT,
        /** A mailbox's queue only notes what it fires on. */
        NOTHING,
        FILTER,
        RESEND;

        @Override
        public String summary() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Mail(String address, Optional<Template> body) implements Effect {
        @Override
        public String summary() {
            return "mailto:" + address.substring(address.indexOf('@'));
        }
    }

    /** The path and query are a template, and the rest of the URL is fixed. */
    record Call(URI origin, Template target, List<Header> headers, Optional<Template> body) implements Effect {

        public record Header(String name, Template value) {}

        @Override
        public String summary() {
            return origin.getScheme() + "://" + origin.getHost();
        }
    }

    record Import(URI feed, List<String> tags) implements Effect {
        @Override
        public String summary() {
            return "atom:" + feed.getScheme() + "://" + feed.getHost();
        }
    }
}
