package io.parley.compat.pnut;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Source;
import io.parley.annotations.Annotation;
import io.parley.api.marker.Marker;
import io.parley.api.post.Timeline;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.HomeMarker;
import io.parley.views.UserView;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who is looking, and through which version. */
record PnutViewer(Version version, Optional<Long> userId) {
    /** What stands for the author of something whose user is gone or hidden. */
    private static final long NOBODY = 0;

    record App(
            String id,
            String name,
            @Nullable String url,
            @Nullable String link) {}

    static PnutViewer of(Request request) {
        return new PnutViewer(Version.of(request), request.caller().userId());
    }

    static @Nullable Long idInPlaceOf(@Nullable UserView user) {
        return user == null ? NOBODY : null;
    }

    App app(Source source) {
        return new App(source.clientId(), source.name(), version.ifV1(source.link()), version.ifV0(source.link()));
    }

    @Nullable
    PnutUser user(@Nullable UserView user) {
        return user == null ? null : PnutUser.of(user, this);
    }

    @Nullable
    List<PnutUser> users(@Nullable List<UserView> users) {
        return users == null
                ? null
                : users.stream().map(user -> PnutUser.of(user, this)).toList();
    }

    @Nullable
    JsonNode raw(@Nullable List<Annotation> annotations) {
        return Raw.show(annotations, version);
    }

    String nativeMarkerName(String name) {
        return switch (name) {
            case "personal" -> HomeMarker.NAME;
            case "mentions" -> ownMentions();
            default -> name;
        };
    }

    @Nullable
    Marker marker(@Nullable Marker marker) {
        return marker == null
                ? null
                : new Marker(
                        pnutName(marker.name()),
                        marker.id(),
                        marker.lastReadId(),
                        marker.percentage(),
                        marker.updatedAt(),
                        marker.version());
    }

    private String pnutName(String name) {
        if (name.equals(HomeMarker.NAME) || name.equals(HomeMarker.TWIN)) {
            return "personal";
        }
        return name.equals(ownMentions()) ? "mentions" : name;
    }

    private String ownMentions() {
        return Timeline.Kind.MENTIONS.of(userId.orElse(NOBODY)).markerName();
    }
}
