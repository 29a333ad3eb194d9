package io.parley.posts.stats;

import io.parley.views.Statistics;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/stats/posts")
public class StatisticsResource {
    private final PostStatistics statistics;

    StatisticsResource(PostStatistics statistics) {
        this.statistics = statistics;
    }

    @GET
    public Uni<Envelope<Statistics.Total>> get() {
        return statistics.get().map(Envelope::ok);
    }
}
