package io.parley.acceptance.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import org.junit.jupiter.api.Test;

class AppGrantIT {
    @Test
    void anAppReadsAPrivateChannelOnlyWhileAReaderGrantsItMessages() {
        User alice = User.create();
        User bob = User.create();
        TestApp app = TestApp.create();
        TestChannel channel = alice.openChannel(bob);
        String id = alice.say(channel, "private");
        app.get(channel.messages()).refused(403, "forbidden");

        User bobThroughApp = bob.grant(app, "messages");
        assertThat(app.get(channel.messages()).ids()).containsExactly(id);
        assertThat(app.get(channel.path() + "?include_recent_message=1")
                        .data()
                        .at("/recent_message/id")
                        .textValue())
                .isEqualTo(id);

        bobThroughApp.delete("/token").expect(200);
        app.get(channel.messages()).refused(403, "forbidden");
        app.get(channel.path()).refused(403, "forbidden");
    }
}
