package io.parley.gateway.forward;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.parley.clients.ServiceName;
import io.parley.errors.ErrorCode;
import io.parley.gateway.connection.ConnectionSettings;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** Bounds the requests that wait for each service. Past the bound a wait would only grow, so the answer is a 503 at once. */
@Singleton
final class LoadShedder {
    private final Map<ServiceName, Semaphore> permitsByService = new ConcurrentHashMap<>();
    private final int maxInFlight;
    private final Counter shed;

    LoadShedder(ConnectionSettings settings, MeterRegistry metrics) {
        this.maxInFlight = settings.maxInFlight();
        this.shed = metrics.counter("parley.requests.shed");
    }

    <T> Uni<T> runOrShed(ServiceName service, Uni<T> call) {
        Semaphore free = permitsByService.computeIfAbsent(service, any -> new Semaphore(maxInFlight));
        return Uni.createFrom()
                .deferred(
                        () -> free.tryAcquire() ? call.onTermination().invoke(() -> free.release()) : refuse(service));
    }

    private <T> Uni<T> refuse(ServiceName service) {
        shed.increment();
        return Uni.createFrom()
                .failure(ErrorCode.UNAVAILABLE.exception(
                        "At most %d requests may wait for the %s service. Try again shortly."
                                .formatted(maxInFlight, service.name().toLowerCase(Locale.ROOT))));
    }
}
