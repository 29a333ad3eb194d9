package io.parley.acceptance.outages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Database;
import io.parley.testing.Events;
import io.parley.testing.JsonNodes;
import io.parley.testing.Parallel;
import io.parley.testing.TestChannel;
import io.parley.testing.User;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class DeadLettersIT {
    private static final int REPLICAS = TestStack.replicasOf("streaming").size();

    private final User alice = User.create();
    private final TestChannel channel = alice.openChannel();

    @Test
    void whatCannotBeReadOrStoredIsCopiedAndDoesNotStopItsPartition() {
        String damaged = Planted.eventWithoutData("channel.updated");
        ObjectNode unstorable =
                Events.await("parley.channels", channel.id(), 1).get(0).deepCopy();
        unstorable
                .put("id", UUID.randomUUID().toString())
                .withObject("/data/channel")
                .put("type", "\0");

        Planted.andSetAside("parley.channels", channel.id(), damaged, 1, "messages");
        Planted.andSetAside("parley.channels", channel.id(), unstorable.toString(), 1, "messages");

        assertThat(Events.await("parley.dead-letters", channel.id(), 2))
                .containsExactly(JsonNodes.parse(damaged), unstorable);
        alice.say(channel, "still works");
    }

    /** The row goes without an event, as if its event had been the unreadable one. */
    @Test
    void theGatewayForgetsEveryTokenIfARevocationMayHaveBeenLost() {
        String id = alice.id();
        new Database("auth").column("delete from token where user_id = ? returning 1", Long.valueOf(id));
        alice.get(channel.messages()).expect(200);

        Planted.andSetAside("parley.tokens", "noise", Planted.NOISE, 1, "gateway");

        alice.get(channel.messages()).expect(401);
    }

    /** With the cached profiles gone and none to be had, a stored write is still answered. */
    @Test
    void servicesForgetEveryProfileIfAChangeMayHaveBeenLost() {
        String message = alice.say(channel, "hi");
        TestChannel other = alice.openChannel();

        // Each replica keeps a cache, and one of each service also looks out for deleted users.
        Planted.andSetAside("parley.users", "noise", Planted.NOISE, 2 * (REPLICAS + 1), "messages", "channels");

        TestStack.frozen("auth", () -> {
            Parallel.each(
                    () -> assertThat(alice.delete(channel.message(message))
                                    .data()
                                    .has("user"))
                            .isFalse(),
                    () -> assertThat(alice.delete(other.path()).data().has("owner"))
                            .isFalse());
        });
    }

    @Test
    void aStreamPassesOverNoiseButIsToldOfALostEvent() {
        try (LiveStream stream = new LiveStream(alice)) {
            stream.subscribe(channel);
            Planted.andSetAside("parley.journal", "noise", Planted.NOISE, REPLICAS, "streaming");
            alice.say(channel, "after the noise");
            assertThat(stream.nextText()).isEqualTo("after the noise");

            try (LiveStream away = new LiveStream(alice)) {
                away.subscribe(channel);
                away.close();
                Planted.andSetAside(
                        "parley.journal", "loss", Planted.eventWithoutData("message.created"), REPLICAS, "streaming");

                assertThat(stream.closeCode()).isEqualTo(4104);
                assertThat(new LiveStream(alice, away.resumeOptions()).closeCode())
                        .isEqualTo(4104);
            }
        }
        try (LiveStream fresh = new LiveStream(alice)) {
            fresh.subscribe(channel);
            alice.say(channel, "after the loss");
            assertThat(fresh.nextText()).isEqualTo("after the loss");
        }
    }
}
