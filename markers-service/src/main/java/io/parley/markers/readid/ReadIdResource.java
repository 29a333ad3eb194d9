package io.parley.markers.readid;

import io.parley.api.request.Ids;
import io.parley.errors.ApiException;
import io.parley.runtime.CallContext;
import io.parley.views.envelope.Envelope;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("/markers/read_ids")
public class ReadIdResource {
    private static final long DEFAULT_COUNT = 500;
    private static final long MAX_COUNT = 10_000;

    record Addition(@Nullable List<Long> ids) {}

    private final ReadIds readIds;

    ReadIdResource(ReadIds readIds) {
        this.readIds = readIds;
    }

    @GET
    public Uni<Envelope<List<Long>>> list(@Context CallContext call) {
        long userId = call.caller().requireUser().id();
        long count = call.query().value("count", Ids::parse, "a count").orElse(DEFAULT_COUNT);
        return readIds.highest(userId, call.query().id("max_id").orElse(Long.MAX_VALUE), Math.min(count, MAX_COUNT))
                .map(Envelope::ok);
    }

    @POST
    public Uni<Envelope<List<Long>>> add(@Context CallContext call, Addition addition) {
        long userId = call.caller().requireUser().id();
        return readIds.add(userId, ApiException.required("ids", addition.ids()))
                .chain(() -> readIds.highest(userId, Long.MAX_VALUE, DEFAULT_COUNT))
                .map(Envelope::ok);
    }
}
