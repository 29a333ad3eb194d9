package io.parley.compat.gnusocial.twitter;

import static java.util.Objects.requireNonNullElse;

import io.parley.annotations.Annotation;
import io.parley.api.json.Json;
import io.parley.api.request.Ids;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.Notices;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Input;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.nativeapi.NewContent;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.runtime.Unis;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

record StatusMethods(SiteUrls site) {
    /** All that one who has lost sight of a status learns on taking a star or a repeat back. */
    private record Unseen(long id) {}

    private record Place(BigDecimal latitude, BigDecimal longitude) {}

    void addTo(Routes routes) {
        routes.add(
                        "GET statuses/show statuses/show/{id}",
                        request -> show(request, notices(request).get(idIn(request))))
                .add("POST statuses/update", Twitter.write(this::update))
                .add("POST statuses/update_with_media", Twitter.write(this::updateWithMedia))
                .add(
                        "POST,DELETE statuses/destroy statuses/destroy/{id}",
                        Twitter.write(request -> show(request, notices(request).delete(idIn(request)))))
                .add("POST statuses/retweet statuses/retweet/{id}", Twitter.write(this::repeat))
                .add("POST statuses/unretweet statuses/unretweet/{id}", reaction("repost", HttpMethod.DELETE))
                .add("POST favorites/create favorites/create/{id}", reaction("star", HttpMethod.POST))
                .add("POST,DELETE favorites/destroy favorites/destroy/{id}", reaction("star", HttpMethod.DELETE))
                .add("POST statusnet/media/upload media/upload", Twitter.write(Media::uploadAlone));
    }

    private Function<Request, Uni<Reply>> reaction(String name, HttpMethod method) {
        return Twitter.write(request -> react(request, name, method));
    }

    private Uni<Reply> update(Request request) {
        Input input = request.input();
        String text = input.required("status");
        Long parent = Paging.positive(input, "in_reply_to_status_id").orElse(null);
        Optional<Annotation> place = placeIn(input);
        Boolean isNsfw = Twitter.flag(request, "possibly_sensitive") ? true : null;
        Function<List<Annotation>, NewContent> withFiles = files -> new NewContent(
                text, parent, Stream.concat(files.stream(), place.stream()).toList(), null, isNsfw, null);
        return show(request, Media.attachTo(request, files -> notices(request).publish(withFiles.apply(files))));
    }

    private Uni<Reply> updateWithMedia(Request request) {
        if (Media.sentIn(request).isEmpty()) {
            throw ApiException.invalid(Media.LIST_FIELD, "must be a file in a multipart form");
        }
        return update(request);
    }

    private Uni<Reply> repeat(Request request) {
        return notices(request).get(idIn(request)).chain(notice -> {
            if (request.isBy(requireNonNullElse(notice.original(), notice).user())) {
                throw ErrorCode.INVALID_INPUT.exception("You cannot repeat your own status.");
            }
            if (notice.reactions().youReposted() && !request.nativeApi().isRetryable()) {
                throw ErrorCode.INVALID_INPUT.exception("You have repeated this status already.");
            }
            return react(request, "repost", HttpMethod.POST);
        });
    }

    private Uni<Reply> react(Request request, String reaction, HttpMethod method) {
        return request.nativeApi()
                .posts("posts", idIn(request), reaction)
                .livingWithAnnotations()
                .call(method)
                .chain(answer -> answer.data().has("thread_id")
                        ? new Statuses(request, site).one(Notices.in(answer))
                        : Unis.just(Documents.of(request, "status", new Unseen(idIn(request)))));
    }

    private static Optional<Annotation> placeIn(Input input) {
        return degrees(input, "lat")
                .flatMap(latitude -> degrees(input, "long")
                        .map(longitude -> new Annotation(
                                Status.GEOLOCATION, Json.MAPPER.valueToTree(new Place(latitude, longitude)))));
    }

    private static Optional<BigDecimal> degrees(Input input, String name) {
        return input.parameters()
                .value(
                        name,
                        text -> Optional.of(text).filter(number -> number.matches("[-+]?[0-9]{1,3}(\\.[0-9]{1,30})?")),
                        "in degrees")
                .map(BigDecimal::new);
    }

    private Uni<Reply> show(Request request, Uni<Notice> notice) {
        return notice.chain(new Statuses(request, site)::one);
    }

    private Notices notices(Request request) {
        return new Notices(request.nativeApi(), site);
    }

    static long idIn(Request request) {
        return Ids.of("status", request.requiredSubject("id"));
    }
}
