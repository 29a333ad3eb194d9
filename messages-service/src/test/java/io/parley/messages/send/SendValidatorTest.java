package io.parley.messages.send;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.access.Acl;
import io.parley.access.Caller;
import io.parley.access.ChannelAccess;
import io.parley.access.Scope;
import io.parley.access.Source;
import io.parley.api.user.Relations;
import io.parley.content.Content;
import io.parley.content.ContentOrError;
import io.parley.errors.ApiException;
import io.parley.markup.ParsedText;
import io.parley.markup.TextLimits;
import io.parley.messages.access.AccessStore;
import io.parley.persistence.Decision;
import io.parley.persistence.IdempotencyKey;
import io.parley.persistence.IdempotencyResults;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The sends that share one transaction. */
class SendValidatorTest {
    private static final ChannelAccess CHANNEL =
            new ChannelAccess(1, 4, "a.b", 10, false, Acl.NOBODY, Acl.NOBODY, Acl.NOBODY);

    private static final AccessStore.UserAccess ACCESS = new AccessStore.UserAccess(CHANNEL, null);

    private final SendValidator validator = new SendValidator(
            Map.of(new AccessStore.UserInChannel(10, 1), ACCESS, new AccessStore.UserInChannel(11, 1), ACCESS),
            List.of(),
            new IdempotencyResults<>(),
            List.of(1L, 3L, 5L, 7L));

    @Test
    void aRejectionAffectsNoOtherSendAndIdsRiseInOrder() {
        List<Decision<SendResult>> decisions = validator.decide(List.of(
                send(10, 1, "a", null), send(11, 1, "b", null), send(10, 2, "c", null), send(10, 1, "d", null)));

        assertThat(decisions)
                .map(SendValidatorTest::describe)
                .containsExactly("stored 1", "forbidden", "not-found", "stored 5");
    }

    @Test
    void aKeyUsedTwiceInOneBatchStoresOnce() {
        List<Decision<SendResult>> decisions =
                validator.decide(List.of(send(10, 1, "a", "key"), send(10, 1, "a", "key"), send(10, 1, "b", "key")));

        assertThat(decisions)
                .map(SendValidatorTest::describe)
                .containsExactly("stored 1", "repeated 1", "idempotency-conflict");
    }

    private static SendCommand send(long userId, long channelId, String text, String key) {
        Caller.User author = new Caller.User("t", new Source("c", "c", ""), userId, Set.of(Scope.MESSAGES));
        Content content =
                new Content.WithText(ParsedText.parse("text", text, null, new TextLimits(10, 0)), Map.of(), List.of());
        return new SendCommand(
                author,
                Relations.NO_USER,
                channelId,
                ContentOrError.accepted(content),
                null,
                IdempotencyKey.of(author, key, text));
    }

    private static String describe(Decision<SendResult> decision) {
        return decision instanceof Decision.Refused<SendResult> refused
                ? ((ApiException) refused.reason()).code().slug()
                : (decision.answerOrThrow().isDuplicate() ? "repeated " : "stored ")
                        + decision.answerOrThrow().message().id();
    }
}
