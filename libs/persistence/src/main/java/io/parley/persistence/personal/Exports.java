package io.parley.persistence.personal;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.persistence.Sql;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.paging.Page;
import io.parley.views.paging.PageRequest;
import io.parley.views.paging.Window;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.util.List;

/** Serves the parts of an export, paged like any other list. */
@Singleton
public final class Exports {
    private static final String PAGE = """
            select * from (%s) part where pagination_id > $3 and pagination_id < $4
            order by pagination_id %s limit $2""";

    private final Pool pool;

    Exports(Pool pool) {
        this.pool = pool;
    }

    public <T> Uni<Envelope<List<Page.Item<T>>>> page(CallContext call, ExportPart<T> part) {
        Caller.User user = call.caller().requireUser(Scope.EXPORT);
        Window window = PageRequest.of(call.query()).window();
        return Sql.list(
                        pool,
                        PAGE.formatted(part.select(), window.direction()),
                        row -> new Page.Item<T>(part.read().apply(row), row.getLong("pagination_id")),
                        user.id(),
                        (long) window.fetchLimit(),
                        window.after(),
                        window.before())
                .map(window::pageOf)
                .map(Envelope::paged);
    }
}
