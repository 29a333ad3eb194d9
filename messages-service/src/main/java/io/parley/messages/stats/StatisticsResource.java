package io.parley.messages.stats;

import io.parley.views.Statistics;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/stats/messages")
public class StatisticsResource {
    private final MessageStatistics statistics;

    StatisticsResource(MessageStatistics statistics) {
        this.statistics = statistics;
    }

    @GET
    public Uni<Envelope<Statistics.Total>> get() {
        return statistics.get().map(Envelope::ok);
    }
}
