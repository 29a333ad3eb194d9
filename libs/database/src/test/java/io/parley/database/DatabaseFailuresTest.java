package io.parley.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.parley.errors.ApiException;
import io.smallrye.mutiny.CompositeException;
import io.vertx.sqlclient.ClosedConnectionException;
import java.util.List;
import org.hibernate.HibernateException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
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
    void aRouteThatFailsTwiceOverIsExplainedToo() throws NoSuchMethodException {
        ServerExceptionMapper mapper = DatabaseFailures.class
                .getMethod("onFailure", Throwable.class)
                .getAnnotation(ServerExceptionMapper.class);

        assertThat(mapper.value()).contains(CompositeException.class);
    }
}
