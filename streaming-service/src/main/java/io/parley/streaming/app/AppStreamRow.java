package io.parley.streaming.app;

import static java.util.Objects.requireNonNull;

import io.parley.api.json.Json;
import io.parley.streaming.filter.ObjectType;
import io.parley.streaming.filter.StreamFilter;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** Only changed columns are written, because a connection moves the position without taking the app's lock. */
@Entity
@Table(name = "app_stream")
@DynamicUpdate
class AppStreamRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String clientId;

    @Nullable
    String streamKey;

    String objectTypes;

    @Nullable
    Long filterId;

    int epoch;
    long position;
    Instant startsAt;

    protected AppStreamRow() {}

    AppStreamRow(String clientId, long head) {
        this.clientId = clientId;
        this.objectTypes = "[]";
        this.position = head;
        this.startsAt = Instant.now();
    }

    void replace(AppStreamRequest request) {
        objectTypes = Json.text(request.checkedObjectTypes());
        streamKey = request.checkedKey();
        filterId = request.filterId();
    }

    void purge(long head) {
        position = head;
        startsAt = Instant.now();
    }

    AppStream toStream(Map<Long, StreamFilter> filters) {
        return new AppStream(
                id,
                clientId,
                streamKey,
                new LinkedHashSet<>(Json.readList(objectTypes, ObjectType[].class)),
                // A filter that went missing between two reads must not pass for no filter.
                Optional.ofNullable(filterId).map(used -> requireNonNull(filters.get(used))),
                epoch,
                position,
                startsAt);
    }
}
