package io.parley.streaming.app;

import io.parley.api.request.Query;
import io.parley.errors.ApiException;
import io.parley.journal.Journal;
import io.parley.journal.JournalEventLoop;
import io.parley.journal.Position;
import io.parley.persistence.DatabaseFailures;
import io.parley.runtime.CallContext;
import io.parley.runtime.Failures;
import io.parley.runtime.Unis;
import io.parley.streaming.transport.BoundedTransport;
import io.parley.streaming.transport.HttpTransport;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;

/** {@code GET /stream/app/{ticket}}: the endless response of an app stream. */
@Singleton
final class AppStreamRoute {
    private record Options(boolean purge, boolean autoDelete, Optional<Position> cursor) {
        static Options of(Query query) {
            boolean purge = query.flag("purge");
            Optional<Position> cursor = query.value("cursor", Position::parse, "the cursor of a frame");
            return new Options(purge, query.flag("auto_delete"), purge ? Optional.empty() : cursor);
        }
    }

    private final Tickets tickets;
    private final AppStreams streams;
    private final AppConnections connections;
    private final Journal journal;
    private final JournalEventLoop loop;

    AppStreamRoute(
            Tickets tickets, AppStreams streams, AppConnections connections, Journal journal, JournalEventLoop loop) {
        this.tickets = tickets;
        this.streams = streams;
        this.connections = connections;
        this.journal = journal;
        this.loop = loop;
    }

    void register(@Observes Router router) {
        router.get(Tickets.PATH + ":ticket")
                .handler(this::open)
                .failureHandler(failed -> Failures.send(failed.response(), DatabaseFailures.explain(failed.failure())));
    }

    private void open(RoutingContext request) {
        Tickets.Ticket ticket = tickets.read(request.pathParam("ticket"));
        Options options = Options.of(CallContext.of(request).query());
        loop.<AppStream>call(() -> takeOver(ticket, options))
                .subscribe()
                .with(stream -> serve(request, stream, ticket, options), request::fail);
    }

    private Uni<AppStream> takeOver(Tickets.Ticket ticket, Options options) {
        return connections
                .appOf(ticket.tokenId())
                .call(() -> options.cursor().map(this::checkCursor).orElseGet(Unis::done))
                .chain(app -> loop.<AppStream>onDatabaseContext(
                        () -> streams.takeOver(app, ticket.streamId(), options.purge())));
    }

    /** A cursor past this replica's head may have come from a replica that is a little ahead. */
    private Uni<Void> checkCursor(Position cursor) {
        if (cursor.offset() < journal.endOffset()) {
            return Unis.done();
        }
        return journal.containsOffset(cursor.offset())
                .invoke(exists -> {
                    if (!exists) {
                        throw ApiException.invalid("cursor", "must be the cursor of a frame");
                    }
                })
                .replaceWithVoid();
    }

    private void serve(RoutingContext request, AppStream stream, Tickets.Ticket ticket, Options options) {
        BoundedTransport transport = new HttpTransport(request, HttpTransport.Format.LINES);
        if (options.autoDelete()) {
            connections.deleteOnEnd(stream, transport);
        }
        Position from = options.cursor().map(Position::next).orElseGet(() -> Position.startOf(stream.position()));
        connections.serve(stream, ticket.tokenId(), from, transport);
    }
}
