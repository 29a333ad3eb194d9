package io.parley.compat.pnut;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.parley.access.Source;
import io.parley.annotations.Annotation;
import io.parley.api.marker.Marker;
import io.parley.api.post.Timeline;
import io.parley.api.request.Query;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.HomeMarker;
import io.parley.views.UserView;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who is looking, through which version, and which parts they want. */
record PnutViewer(Version version, Optional<Long> userId, boolean withUsers, boolean withClients, boolean withCounts) {
    /** What stands for the author of something whose user is gone or hidden. */
    private static final long NOBODY = 0;

    /** An app whole or, with {@code include_client=0}, only its id. */
    sealed interface ShownApp {}

    record App(
            String id,
            String name,
            @Nullable String url,
            @Nullable String link) implements ShownApp {}

    record AppId(@JsonValue String id) implements ShownApp {}

    static PnutViewer of(Request request) {
        Query query = request.input().parameters();
        return new PnutViewer(
                Version.of(request),
                request.caller().userId(),
                query.flag("include_user", true),
                query.flag("include_client", true),
                query.flag("include_counts", true));
    }

    /** The same for a user who has just signed in. */
    PnutViewer as(Optional<Long> user) {
        return new PnutViewer(version, user, withUsers, withClients, withCounts);
    }

    App app(Source source) {
        return new App(source.clientId(), source.name(), version.ifV1(source.link()), version.ifV0(source.link()));
    }

    ShownApp source(Source source) {
        return withClients ? app(source) : new AppId(source.clientId());
    }

    <T> @Nullable T counts(T counts) {
        return withCounts ? counts : null;
    }

    ShownUser show(UserView user) {
        return withUsers ? PnutUser.of(user, this) : new ShownUser.Id(Long.toString(user.id()));
    }

    /** An object's {@code user}. In v1 that is never an id, which goes in {@code user_id} instead. */
    @Nullable
    ShownUser user(@Nullable UserView user) {
        return user == null || showsIdApart() ? null : show(user);
    }

    /** An object's {@code user_id}, which it has only if it has no {@code user}. */
    @Nullable
    Long idInPlaceOf(@Nullable UserView user) {
        if (user == null) {
            return NOBODY;
        }
        return showsIdApart() ? user.id() : null;
    }

    @Nullable
    List<ShownUser> users(@Nullable List<UserView> users) {
        return users == null ? null : users.stream().map(this::show).toList();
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

    private boolean showsIdApart() {
        return !withUsers && version == Version.V1;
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
