package io.parley.auth.stats;

import io.parley.views.Statistics;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/stats/accounts")
public class StatisticsResource {
    private final AccountStatistics statistics;

    StatisticsResource(AccountStatistics statistics) {
        this.statistics = statistics;
    }

    @GET
    public Uni<Envelope<Statistics.Accounts>> get() {
        return statistics.get().map(Envelope::ok);
    }
}
