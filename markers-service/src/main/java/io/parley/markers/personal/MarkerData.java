package io.parley.markers.personal;

import io.parley.api.marker.SavedMarker;
import io.parley.markers.marker.MarkerLookups;
import io.parley.persistence.WriteLock;
import io.parley.persistence.personal.ExportPart;
import io.parley.persistence.personal.PersonalData;
import io.parley.persistence.personal.Purge;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class MarkerData implements PersonalData {
    record ReadId(long id) {}

    static final ExportPart<SavedMarker> MARKERS = new ExportPart<>(
            "select *, " + ExportPart.placeByHashOf("name") + " from marker where user_id = $1",
            MarkerLookups::readSaved);

    static final ExportPart<ReadId> READ_IDS = new ExportPart<>(
            "select id, id as pagination_id from read_id where user_id = $1", row -> new ReadId(row.getLong("id")));

    @Override
    public List<Purge> purges() {
        return List.of(Purge.deleting("marker", "user_id = $1"), Purge.deleting("read_id", "user_id = $1"));
    }

    @Override
    public WriteLock lockOf(long userId) {
        return WriteLock.ofUser(userId);
    }
}
