package io.parley.streaming.app;

import io.parley.errors.ApiException;
import io.parley.http.identity.ServiceKeys;
import io.parley.views.link.PublicLinks;
import io.parley.views.link.Signer;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Signs the URL of a stream, which clients call with no token. It works while the token that it was shown to does. */
@Singleton
final class Tickets {
    static final String PATH = "/stream/app/";

    private static final Pattern SIGNED =
            Pattern.compile("(([0-9]{1,18})_([0-9a-f-]{1,64}))_(" + Signer.SIGNATURE + ")");

    record Ticket(long streamId, String tokenId) {}

    private final PublicLinks links;
    private final Signer signer;

    Tickets(PublicLinks links, ServiceKeys keys) {
        this.links = links;
        this.signer = new Signer(PATH, keys.accepted());
    }

    String endpointFor(Ticket ticket) {
        String claim = ticket.streamId() + "_" + ticket.tokenId();
        return links.to(PATH + claim + "_" + signer.signatureOf(claim));
    }

    Ticket read(String text) {
        return Optional.of(SIGNED.matcher(text))
                .filter(Matcher::matches)
                .filter(parts -> signer.accepts(parts.group(1), parts.group(4)))
                .map(parts -> new Ticket(Long.parseLong(parts.group(2)), parts.group(3)))
                .orElseThrow(() -> ApiException.notFound("stream"));
    }
}
