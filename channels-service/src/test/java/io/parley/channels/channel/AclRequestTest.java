package io.parley.channels.channel;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.access.Acl;
import io.parley.access.Audience;
import io.parley.access.ChannelAccess;
import io.parley.api.json.Json;
import io.parley.clients.api.AuthApi;
import io.parley.clients.users.NamedUsers;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AclRequestTest {
    private static final NamedUsers USERS =
            new NamedUsers(List.of(new AuthApi.Handle(1, "Owner"), new AuthApi.Handle(3, "Carol")));

    /** The channel's owner is 1. User 2 is on the list, and has no account any more. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            LISTED | {}                                      | LISTED [2]
            LISTED | {'public': false}                       | LISTED [2]
            LISTED | {'public': true}                        | PUBLIC []
            LISTED | {'user_ids': []}                        | LISTED []
            LISTED | {'user_ids': [2, '@carol', '@owner', 3]} | LISTED [2, 3]
            PUBLIC | {'any_user': false}                     | PUBLIC []
            PUBLIC | {'public': false}                       | LISTED []
            PUBLIC | {'public': true, 'any_user': false, 'user_ids': []} | PUBLIC []
            ANY_USER | {'public': false}                     | ANY_USER []
            ANY_USER | {'any_user': false}                   | LISTED []
            ANY_USER | {'public': false, 'any_user': true, 'user_ids': []} | ANY_USER []
            PUBLIC | {'immutable': true}                     | PUBLIC []
            PUBLIC | {'any_user': true}                      | ANY_USER []
            PUBLIC | {'user_ids': []}                        | LISTED []
            """)
    void whatIsLeftOutStaysUnlessRuledOut(Audience before, String request, String after) {
        Acl readers = new Acl(before, false, before == Audience.LISTED ? Set.of(2L) : Set.of());
        ChannelAccess channel = Channel.blank("a.b", 1, null)
                .withAcls(readers, Acl.NOBODY, Acl.NOBODY)
                .access();

        Acl changed = Json.read(request.replace('\'', '"'), AclRequest.class).applyTo(AclKind.READERS, channel, USERS);

        assertThat(changed.audience() + " " + changed.userIds()).isEqualTo(after);
    }
}
