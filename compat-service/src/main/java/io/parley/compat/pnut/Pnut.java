package io.parley.compat.pnut;

import static java.util.Objects.requireNonNullElse;

import io.parley.api.marker.MarkerMove;
import io.parley.clients.ServiceClient;
import io.parley.clients.ServiceClients;
import io.parley.clients.ServiceName;
import io.parley.clients.UploadAllowances;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Routes;
import io.parley.compat.nativeapi.HomeMarker;
import io.parley.errors.ApiException;
import io.parley.runtime.Limits;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Singleton
public final class Pnut {
    /** Adds a route, as {@link Routes#add} does. */
    interface Table {
        void add(String methodsAndPaths, Function<PnutCall, Uni<Reply>> handler);
    }

    private record Move(
            @Nullable String name,
            @Nullable Long id,
            @Nullable Integer percentage) {}

    private final Limits limits;
    private final UploadAllowances allowances;
    private final ServiceClient files;

    Pnut(Limits limits, UploadAllowances allowances, ServiceClients serviceClients) {
        this.allowances = allowances;
        this.files = serviceClients.get(ServiceName.FILES);
        this.limits = limits;
    }

    public Routes routes() {
        Routes routes = new Routes(List.of("v0", "v1"), List.of());
        Table table = (route, handler) ->
                routes.add(route, request -> handler.apply(new PnutCall(request, PnutViewer.of(request))));
        table.add("POST markers", Pnut::moveMarkers);
        new TokenRoutes(allowances).addTo(table);
        new SystemRoutes(limits, files).addTo(table);
        TextRoutes.addTo(table);
        UserRoutes.addTo(table);
        PostRoutes.addTo(table);
        InteractionRoutes.addTo(table);
        ChannelRoutes.addTo(table, limits);
        MessageRoutes.addTo(table);
        return routes;
    }

    private static Uni<Reply> moveMarkers(PnutCall call) {
        call.request().userId();
        PnutViewer viewer = call.viewer();
        List<MarkerMove> moves = Arrays.stream(call.request().input().as(Move[].class))
                .map(move -> new MarkerMove(
                        viewer.nativeMarkerName(ApiException.required("name", move.name())),
                        ApiException.required("id", move.id()),
                        requireNonNullElse(move.percentage(), 0)))
                .toList();
        return HomeMarker.move(call.nativeApi(), PnutQuery.of(call.query()), moves)
                .map(moved -> call.show(moved.stream().map(viewer::marker).toList()));
    }
}
