package io.parley.compat.gnusocial.twitter;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.parley.annotations.Annotation;
import io.parley.annotations.ChannelTitle;
import io.parley.api.json.Json;
import io.parley.compat.gnusocial.Group;
import io.parley.compat.gnusocial.Groups;
import io.parley.compat.gnusocial.Notice;
import io.parley.compat.gnusocial.Paging;
import io.parley.compat.gnusocial.SiteUrls;
import io.parley.compat.http.Input;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.http.Routes;
import io.parley.compat.http.UserNames;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.views.MessageView;
import io.parley.views.UserView;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

record GroupMethods(SiteUrls site) {
    private record Shown(
            long id,
            String url,
            String nickname,
            String fullname,
            boolean member,
            @Nullable Integer memberCount,
            @Nullable String description,
            @Nullable String homepage,
            @Nullable String location) {}

    private record NewChannel(String type, Acl readers, Acl writers, List<Annotation> annotations) {}

    private record Acl(
            @JsonProperty("public") @Nullable Boolean everyone,
            @Nullable Boolean anyUser) {}

    private record Details(
            @Nullable String homepage, @Nullable String location) {}

    private record Membership(@JsonProperty("is_member") boolean isMember) {}

    void addTo(Routes routes) {
        routes.add("GET " + paths("show"), request -> named(request).map(group -> one(request, group)))
                .add("GET " + paths("timeline"), this::timeline)
                .add("GET " + paths("membership"), GroupMethods::members)
                .add(
                        "GET " + paths("list"),
                        request -> request.nativeApi()
                                .user(UserNames.inOrSelf(request))
                                .chain(user -> many(request, groups(request).joinedBy(user))))
                .add(
                        "GET statusnet/groups/list_all",
                        request -> many(request, groups(request).all()))
                .add("GET statusnet/groups/is_member", GroupMethods::isMember)
                .add("POST statusnet/groups/create", Twitter.write(this::create))
                .add("POST " + paths("join"), change(Groups::join))
                .add("POST " + paths("leave"), change(Groups::leave));
    }

    private static String paths(String method) {
        return "statusnet/groups/%1$s statusnet/groups/%1$s/{id}".formatted(method);
    }

    private Function<Request, Uni<Reply>> change(BiFunction<Groups, Group, Uni<Group>> change) {
        return Twitter.write(request -> named(request)
                .chain(group -> change.apply(groups(request), group))
                .map(group -> one(request, group)));
    }

    private Uni<Reply> timeline(Request request) {
        return named(request)
                .chain(group -> Paging.of(request.input())
                        .read(
                                groups(request).messages(group.id()),
                                MessageView.class,
                                message -> Notice.of(message, site).isPresent())
                        .chain(page -> new Statuses(request, site)
                                .timeline(group.title(), page.mapPresent(message -> Notice.of(message, site)))));
    }

    private static Uni<Reply> members(Request request) {
        return named(request)
                .chain(group -> Paging.of(request.input())
                        .read(
                                request.nativeApi().channels("channels", group.id(), "subscribers"),
                                UserView.class,
                                any -> true))
                .map(page -> UserMethods.many(request, page.values()));
    }

    private static Uni<Reply> isMember(Request request) {
        Uni<Group> group = groups(request).named(request.requiredSubject("group_id", "group_name"));
        return request.nativeApi()
                .user(UserNames.inOrSelf(request))
                .chain(user -> group.chain(found -> groups(request).hasMember(found, user.id())))
                .map(holds -> Documents.of(
                        request, "is_member", request.suffix().equals("xml") ? holds : new Membership(holds)));
    }

    /** Anybody may read it, and any user write to it. Its maker is its first member. */
    private Uni<Reply> create(Request request) {
        Input input = request.input();
        String nickname = input.required("nickname");
        String type = Group.typeOf(nickname)
                .orElseThrow(() -> ApiException.invalid(
                        "nickname", "must be 1 to 64 letters, digits and underscores, not all digits"));
        Annotation metadata = ChannelTitle.annotation(
                input.text("full_name").orElse(nickname),
                input.text("description").orElse(""));
        Details details = new Details(
                input.text("homepage").orElse(null), input.text("location").orElse(null));
        NewChannel channel = new NewChannel(
                type,
                new Acl(true, null),
                new Acl(null, true),
                List.of(metadata, new Annotation(Group.DETAILS, Json.MAPPER.valueToTree(details))));
        return groups(request)
                .find(nickname)
                .invoke(taken -> {
                    if (taken.isPresent()) {
                        throw ErrorCode.ALREADY_DONE.exception("A group has this nickname already.");
                    }
                })
                .chain(() -> request.nativeApi().channels("channels").post(channel))
                .chain(made -> groups(request).join(new Group(made.channel())))
                .map(group -> one(request, group));
    }

    private Uni<Reply> many(Request request, NativeCall list) {
        return Groups.page(request, list)
                .map(page ->
                        Documents.of(request, "groups", page.map(this::show).values()));
    }

    private Reply one(Request request, Group group) {
        return Documents.of(request, "group", show(group));
    }

    private Shown show(Group group) {
        return new Shown(
                group.id(),
                site.ofGroup(group.id()),
                group.nickname(),
                group.title(),
                group.hasYou(),
                group.channel().counts().subscribers(),
                group.field(ChannelTitle.TYPE, "description").orElse(null),
                group.field(Group.DETAILS, "homepage")
                        .filter(url -> url.matches("(?s)https?://.*"))
                        .orElse(null),
                group.field(Group.DETAILS, "location").orElse(null));
    }

    private static Uni<Group> named(Request request) {
        return groups(request).named(request.requiredSubject("id", "group_id", "group_name", "nickname"));
    }

    private static Groups groups(Request request) {
        return new Groups(request.nativeApi());
    }
}
