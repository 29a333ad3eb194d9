package io.parley.messages;

import io.parley.testing.service.ServiceHarness;
import io.quarkus.test.common.QuarkusTestResource;

@QuarkusTestResource(MessagesHarness.class)
public final class MessagesHarness extends ServiceHarness {
    public MessagesHarness() {
        super("messages");
    }
}
