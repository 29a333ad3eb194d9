package io.parley.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parley.api.json.Json;
import io.parley.errors.ApiException;
import io.smallrye.mutiny.CompositeException;
import io.vertx.sqlclient.ClosedConnectionException;
import java.util.List;
import org.hibernate.HibernateException;
import org.junit.jupiter.api.Test;

class DatabaseFailuresTest {
    @Test
    void aRollbackOnALostConnectionIsAnOutageWhateverCameBeforeIt() {
        Throwable lost = ClosedConnectionException.INSTANCE;

        for (Throwable first : List.of(new HibernateException(lost), ApiException.notFound("channel"))) {
            assertThat(DatabaseFailures.isAnyOutage(new CompositeException(first, lost)))
                    .isTrue();
        }
    }

    @Test
    void twoFaultsOfOursAreNoOutage() {
        assertThat(DatabaseFailures.isAnyOutage(
                        new CompositeException(new IllegalStateException(), new ArithmeticException())))
                .isFalse();
    }

    @Test
    void unreadableJsonIsNoOutage() {
        assertThatThrownBy(() -> Json.read("{", String.class))
                .matches(failure -> !DatabaseFailures.isAnyOutage(failure));
    }
}
