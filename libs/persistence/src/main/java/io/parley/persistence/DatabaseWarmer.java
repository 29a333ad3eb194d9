package io.parley.persistence;

import io.parley.runtime.SelfRequests;
import io.parley.runtime.Unis;
import io.quarkus.arc.InjectableInstance;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.metamodel.EntityType;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.query.sqm.NodeBuilder;
import org.hibernate.reactive.mutiny.Mutiny;

/** Fills the pool and runs Hibernate once, before the service's ports open. It changes no row. */
@Singleton
final class DatabaseWarmer {
    /** Hibernate's parser learns each form of query at its first sight of it. 1 is an entity, and 2 one of its fields. */
    private static final List<String> FORMS = List.of(
            "from %1$s where %2$s in ?1 and (%2$s = ?2 or %2$s is not null) order by %2$s desc",
            "select e.%2$s, count(*) from %1$s e where e.%2$s <> ?1 and e.%2$s is null group by e.%2$s",
            "update %1$s set %2$s = ?1 where %2$s = ?2",
            "delete from %1$s where %2$s = ?1 and %2$s = ?2");

    private static final List<Class<?>> PLAIN_TYPES = List.of(long.class, Long.class, String.class);

    private final Vertx vertx;
    private final Pool pool;
    private final int poolSize;
    private final InjectableInstance<Mutiny.SessionFactory> hibernate;

    DatabaseWarmer(
            Vertx vertx,
            Pool pool,
            @ConfigProperty(name = "quarkus.datasource.reactive.max-size") int poolSize,
            InjectableInstance<Mutiny.SessionFactory> hibernate) {
        this.vertx = vertx;
        this.pool = pool;
        this.poolSize = poolSize;
        this.hibernate = hibernate;
    }

    void warm(@Observes StartupEvent started) throws InterruptedException {
        SelfRequests.await(fillPool());
        for (Mutiny.SessionFactory sessions : hibernate.listActive()) {
            List<EntityType<?>> entities = List.copyOf(sessions.getMetamodel().getEntities());
            SelfRequests.await(Future.succeededFuture(entities).map(all -> parseForms(sessions, all)));
            SelfRequests.await(onNextEventLoop(() -> readNothing(sessions, entities)));
        }
    }

    /** A connection stays with the event loop that opened it, so they are spread over all. */
    private Future<?> fillPool() {
        return Future.join(
                Stream.generate(() -> onNextEventLoop(() -> Sql.update(pool, "select pg_sleep($1::float8)", 0.05)))
                        .limit(poolSize)
                        .toList());
    }

    /** Only parses, and on this thread, so that no event loop is held. */
    private static List<?> parseForms(Mutiny.SessionFactory sessions, List<EntityType<?>> entities) {
        var parser =
                ((NodeBuilder) sessions.getCriteriaBuilder()).getQueryEngine().getHqlTranslator();
        return entities.stream()
                .flatMap(DatabaseWarmer::queriesOf)
                .limit(FORMS.size())
                .map(query -> parser.translate(query, null))
                .toList();
    }

    private static Stream<String> queriesOf(EntityType<?> entity) {
        return entity.getSingularAttributes().stream()
                .filter(field -> PLAIN_TYPES.contains(field.getJavaType()))
                .flatMap(field -> FORMS.stream().map(form -> form.formatted(entity.getName(), field.getName())));
    }

    private static Uni<Void> readNothing(Mutiny.SessionFactory sessions, List<EntityType<?>> entities) {
        return sessions.withSession(session -> Unis.inOrder(
                entities,
                entity -> session.createSelectionQuery("from " + entity.getName() + " where 1 = 0", Object.class)
                        .getResultList()));
    }

    private Future<Void> onNextEventLoop(Supplier<Uni<? extends Void>> work) {
        Context next = ((VertxInternal) vertx).createEventLoopContext();
        return UniHelper.toFuture(Queries.onOwnContext(next, work));
    }
}
