package io.parley.files.stats;

import io.parley.views.Statistics;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/stats/files")
public class StatisticsResource {
    private final FileStatistics statistics;

    StatisticsResource(FileStatistics statistics) {
        this.statistics = statistics;
    }

    @GET
    public Uni<Envelope<Statistics.Total>> get() {
        return statistics.get().map(Envelope::ok);
    }
}
