package io.parley.streaming.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.errors.ApiException;
import io.parley.http.identity.ServiceKeys;
import io.parley.views.link.PublicLinks;
import java.time.InstantSource;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TicketsTest {
    private static final Tickets.Ticket TICKET = new Tickets.Ticket(7, "abc-123");

    @Test
    void aUrlWorksWhileItsServiceKeyIsAccepted() {
        Tickets during = tickets("next", Optional.of("old"));
        Tickets after = tickets("next", Optional.empty());
        String old = signedBy(tickets("old", Optional.empty()));

        assertThat(during.read(old)).isEqualTo(TICKET);
        assertThat(after.read(signedBy(during))).isEqualTo(TICKET);
        assertThatThrownBy(() -> after.read(old)).isInstanceOf(ApiException.class);
    }

    private static Tickets tickets(String current, Optional<String> alsoAccepted) {
        ServiceKeys keys = new ServiceKeys(current, alsoAccepted);
        return new Tickets(new PublicLinks("", keys.accepted(), InstantSource.system()), keys);
    }

    private static String signedBy(Tickets tickets) {
        return tickets.endpointFor(TICKET).substring(Tickets.PATH.length());
    }
}
