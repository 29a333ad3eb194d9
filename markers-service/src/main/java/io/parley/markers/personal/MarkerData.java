package io.parley.markers.personal;

import io.parley.api.marker.Marker;
import io.parley.database.Turn;
import io.parley.database.personal.ExportPart;
import io.parley.database.personal.PersonalData;
import io.parley.database.personal.Purge;
import io.parley.markers.marker.MarkerLookups;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
final class MarkerData implements PersonalData {
    static final ExportPart<Marker> MARKERS = new ExportPart<>(
            "select *, " + ExportPart.placeByHashOf("name") + " from marker where user_id = $1", MarkerLookups::read);

    @Override
    public List<Purge> purges() {
        return List.of(Purge.deleting("marker", "user_id = $1"));
    }

    @Override
    public Turn turnOf(long userId) {
        return Turn.ofUser(userId);
    }
}
