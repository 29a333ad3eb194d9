package io.parley.acceptance.gateway;

import static io.parley.testing.JsonNodes.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parley.acceptance.auth.TestKeycloakAdmin;
import io.parley.acceptance.support.LiveStream;
import io.parley.acceptance.support.MostlyWaits;
import io.parley.testing.Client;
import io.parley.testing.Eventually;
import io.parley.testing.TestApp;
import io.parley.testing.TestChannel;
import io.parley.testing.TestGroup;
import io.parley.testing.TestReply;
import io.parley.testing.TestUpload;
import io.parley.testing.User;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@MostlyWaits
class OpenApiIT {
    private static final String EVERYTHING =
            "include_annotations=1&include_marker=1&include_recent_message=1&include_unread_count=1"
                    + "&include_starred_by=1&include_reposters=1";

    private final TestReply document = Client.anonymous().get("/openapi.json").expect(200);
    private final Contract contract = new Contract(document.json());
    private final Set<String> called = new HashSet<>();

    @Test
    void theDocumentIsValid() {
        assertThat(new OpenAPIV3Parser().readContents(document.text()).getMessages())
                .isEmpty();
        assertThat(document.json().findValuesAsText("$ref"))
                .allMatch(reference ->
                        document.json().at(reference.substring("#".length())).isObject());
        assertThat(contract.operations()).map(Contract.Operation::id).doesNotHaveDuplicates();
    }

    /** A stream or a download is no JAX-RS route, so other tests, such as {@link TunnelIT}, show that it is served. */
    @ParameterizedTest
    @CsvSource({
        "auth, auth",
        "channels, channels-service",
        "messages, messages-service",
        "markers, markers-service",
        "posts, posts-service",
        "files, files-service",
        "notifications, notifications-service",
        "streaming, streaming-service"
    })
    void aServiceServesExactlyWhatIsDocumentedForIt(String service, String module) {
        List<String> documented = contract.operations().stream()
                .filter(operation -> operation.service().equals(service)
                        || operation.described().at("/x-relay/to").asText().equals(service)
                        || (service.equals("streaming") && operation.described().has("x-subscribable")))
                .filter(operation -> !operation.described().has("x-endless")
                        && !operation.described().has("x-download"))
                .map(operation -> ServedRoutes.route(operation.method(), operation.template()))
                .toList();

        assertThat(ServedRoutes.of(module)).isNotEmpty().containsExactlyInAnyOrderElementsOf(documented);
    }

    @Test
    void theGatewayServesWhatIsDocumentedForIt() {
        assertThat(contract.operations())
                .filteredOn(operation -> operation.service().equals("gateway"))
                .isNotEmpty()
                .allSatisfy(operation -> assertThat(Client.anonymous()
                                .get(operation.template().replace("{file}", "swagger-ui.css"))
                                .status())
                        .isIn(200, 302));
    }

    @Test
    void anUndocumentedFieldWouldBeNoticed() {
        assertThat(contract.violations(
                        contract.operation("getHealth"),
                        "200",
                        Client.anonymous().get("/config")))
                .isNotEmpty();
    }

    @Test
    void aRejectionMatchesItsSchema() {
        assertThat(contract.violations(
                        contract.operation("getToken"),
                        "default",
                        Client.anonymous().get("/token")))
                .isEmpty();
        assertThat(contract.violations(
                        contract.operation("issueToken"),
                        "default",
                        Client.anonymous().post("/oauth/access_token", json("{}"))))
                .isEmpty();
    }

    @Test
    void theReplyOfEveryOperationMatchesItsSchema() {
        User alice = User.create();
        User bob = User.create();

        TestChannel channel = openChannel(alice, bob);
        converse(alice, bob, channel);
        stream(bob, channel);
        readUp(bob, channel);
        leave(alice, bob, channel);
        meet(alice, bob);
        publish(alice, bob);
        upload(alice);
        administer(alice);
        manageAppStreams(alice);
        automate(alice, bob);
        provision(alice);
        manageMembers(alice, bob);
        check(bob, "deleteOwnUser", "/users/me?confirm=" + bob.name());

        assertThat(contract.operations())
                .filteredOn(operation -> !operation.service().equals("gateway") && !called.contains(operation.id()))
                .filteredOn(operation -> !operation.described().has("x-endless")
                        && !operation.described().has("x-download")
                        && !operation.id().equals("getDefaultPicture"))
                .map(Contract.Operation::template)
                .allMatch(template -> template.startsWith("/oauth/"));
    }

    private TestChannel openChannel(User alice, User bob) {
        JsonNode request = json(
                "{'type': 'com.example.room', 'writers': {'user_ids': [?]}, 'annotations': [{'type': 'a.b', 'value': {'c': 1}}]}",
                bob.id());
        TestChannel channel = new TestChannel(
                check(alice, "createChannel", "/channels", request).id());
        check(alice, "updateChannel", channel.path(), request);
        check(alice, "patchChannel", channel.path(), json("{}"));
        check(bob, "subscribe", channel.path() + "/subscribe");
        check(bob, "listSubscribers", channel.path() + "/subscribers");
        check(bob, "listSubscriberIds", channel.path() + "/subscribers/ids");
        check(bob, "lookUpSubscriberIds", "/channels/subscribers/ids?ids=" + channel.id());
        check(alice, "listOwnChannels", "/users/me/channels");
        check(alice, "searchChannels", "/channels/search?creator_id=" + alice.id());
        return channel;
    }

    private void converse(User alice, User bob, TestChannel channel) {
        String first = alice.say(channel, "first");
        JsonNode rich = json(
                "{'text': ?, 'reply_to': ?, 'entities': {'parse_markdown_links': true}}",
                bob.handle() + " #news [here](https://example.com)",
                first);
        String second = check(alice, "sendMessage", channel.messages(), rich).id();
        check(alice, "processText", "/text/process", rich);
        check(
                alice,
                "sendPrivateMessage",
                "/channels/pm/messages",
                json("{'text': 'hi', 'destinations': [?]}", bob.id()));
        check(alice, "deleteMessage", channel.message(first));
        check(bob, "getMessage", channel.message(second));
        check(bob, "lookUpMessages", "/channels/messages?ids=" + second);
        check(bob, "searchMessages", "/channels/messages/search?query=here&channel_ids=" + channel.id());
        check(alice, "listOwnMessages", "/users/me/messages");
    }

    private void stream(User bob, TestChannel channel) {
        try (LiveStream stream = new LiveStream(bob)) {
            String subscribing = "?connection_id=" + stream.connectionId();
            String path = "/users/me/streams/" + stream.connectionId();
            check(bob, "listMessages", channel.messages() + subscribing + "&subscription_id=room&include_typing=1");
            check(bob, "listChannels", "/channels" + subscribing);
            check(bob, "listSubscribers", channel.path() + "/subscribers" + subscribing);
            check(bob, "getToken", "/token" + subscribing);
            check(bob, "announceTyping", channel.path() + "/typing");
            check(bob, "deleteStreamSubscription", path + "/room");
            check(bob, "deleteUserStream", path);
        }
    }

    private void readUp(User bob, TestChannel channel) {
        JsonNode marker = json("{'name': ?, 'id': 1}", channel.markerName());
        check(bob, "moveMarker", "/posts/marker", marker);
        check(bob, "moveMarkers", "/markers", json("[?]", marker));
        check(bob, "listMarkers", "/markers");
        check(bob, "addReadIds", "/markers/read_ids", json("{'ids': [1]}"));
        check(bob, "listReadIds", "/markers/read_ids");
        check(bob, "acknowledge", "/api/v1" + channel.path() + "/ack", json("{'message_id': 1}"));
        check(bob, "listReadStates", "/api/v1/users/@me/read-states");
        check(bob, "getChannel", channel.path());
        check(bob, "listChannels", "/channels");
        check(bob, "countUnreadPrivateChannels", "/users/me/channels/pm/num_unread");
        check(bob, "countUnreadBroadcastChannels", "/users/me/channels/broadcast/num_unread");
        check(bob, "markBroadcastChannelsRead", "/users/me/channels/broadcast/num_unread");
    }

    private void leave(User alice, User bob, TestChannel channel) {
        check(bob, "unsubscribe", channel.path() + "/subscribe");
        check(bob, "muteChannel", channel.path() + "/mute");
        check(bob, "listMutedChannels", "/users/me/channels/muted");
        export(bob);
        check(bob, "unmuteChannel", channel.path() + "/mute");
        check(alice, "deactivateChannel", channel.path());
    }

    private void meet(User alice, User bob) {
        String other = "/users/" + bob.id();
        check(
                alice,
                "updateOwnUser",
                "/users/me",
                check(alice, "getOwnUser", "/users/me").data());
        check(alice, "patchOwnUser", "/users/me", json("{'description': {'text': '#tea'}}"));
        check(alice, "getUser", other);
        check(alice, "lookUpUsers", "/users?ids=" + bob.id());
        check(alice, "searchUsers", "/users/search?q=" + bob.name());
        check(alice, "getAvatar", other + "/avatar");
        check(alice, "getCover", other + "/cover");
        check(alice, "muteUser", other + "/mute");
        check(alice, "listMutedUsers", "/users/me/muted");
        check(alice, "unmuteUser", other + "/mute");
        check(alice, "blockUser", other + "/block");
        check(alice, "listBlockedUsers", "/users/me/blocked");
        check(alice, "unblockUser", other + "/block");
    }

    private void publish(User alice, User bob) {
        String id = check(alice, "createPost", "/posts", json("{'text': ?, 'is_nsfw': true}", "#news " + bob.handle()))
                .id();
        String post = "/posts/" + id;
        String author = "/users/" + alice.id();
        check(alice, "revisePost", post, json("{'text': ?}", "#news for " + bob.handle()));
        Map.of("follow", author + "/follow", "star", post + "/star", "repost", post + "/repost")
                .forEach((operation, url) -> check(bob, operation, url));
        """
                lookUpPosts /posts?ids={p}, getPost /posts/{p}, listRevisions /posts/{p}/revisions, listThread /posts/{p}/replies,
                listStarrers /posts/{p}/stars, listReposters /posts/{p}/reposters, searchPosts /posts/search?thread_id={p},
                listPersonalStream /posts/stream, listUnifiedStream /posts/stream/unified, listGlobalStream /posts/stream/global,
                listAllPosts /posts/stream/all, listUsersStream /users/{b}/stream,
                listTaggedPosts /posts/tag/news, listInteractions /users/me/interactions, listUsersPosts /users/{b}/posts,
                listMentions /users/{b}/mentions, listStarredPosts /users/{b}/stars, listFollowing /users/{b}/following,
                listFollowingIds /users/{b}/following/ids, listFollowers /users/me/followers, listFollowerIds /users/me/followers/ids""".replace("{p}", id)
                .replace("{b}", bob.id())
                .replace(",", "\n")
                .lines()
                .filter(read -> !read.isBlank())
                .map(read -> read.strip().split(" ", -1))
                .forEach(read ->
                        assertThat(check(alice, read[0], read[1]).data()).isNotEmpty());
        export(bob);
        Map.of("unfollow", author + "/follow", "unstar", post + "/star", "unrepost", post + "/repost")
                .forEach((operation, url) -> check(bob, operation, url));
        check(alice, "deletePost", post);
    }

    private void upload(User alice) {
        String file = "/files/"
                + check(alice, "createFile", "/files", json("{'type': 'a.b'}")).id();
        Map.of("setFileContent", file + "/content", "setAvatar", "/users/me/avatar", "setCover", "/users/me/cover")
                .forEach((id, url) -> {
                    Contract.Operation operation = contract.operation(id);
                    verify(
                            operation,
                            new TestReply(alice.request()
                                    .contentType("image/png")
                                    .body(TestUpload.png(8, 6))
                                    .request(operation.method(), url)));
                });
        check(alice, "updateFile", file, json("{'public': true}"));
        check(alice, "patchFile", file, json("{'name': 'a.png'}"));
        check(alice, "getFile", file);
        check(alice, "lookUpFiles", file.replace("/files/", "/files?ids="));
        check(alice, "getFileContent", file + "/content");
        check(alice, "getThumbnail", file + "/content/image_thumb_200s");
        check(alice, "listOwnFiles", "/users/me/files");
        check(alice, "getStorage", "/users/me/files/storage");
        check(alice, "exportFiles", "/users/me/export/files");
        check(alice, "deleteFile", file);
        check(alice, "getOwnAvatar", "/users/me/avatar");
        check(alice, "getOwnCover", "/users/me/cover");
        check(alice, "resetAvatar", "/users/me/avatar");
        check(alice, "resetCover", "/users/me/cover");
    }

    private void administer(User alice) {
        TestApp app = TestApp.create();
        User granted = alice.grant(app, "messages", "follow");
        check(app, "getConfig", "/config");
        check(app, "countAccounts", "/stats/accounts");
        check(app, "countMessages", "/stats/messages");
        check(app, "countPosts", "/stats/posts");
        check(app, "countFiles", "/stats/files");
        check(app, "getToken", "/token");
        check(app, "listAppTokens", "/apps/me/tokens");
        check(app, "listAppUserIds", "/apps/me/tokens/user_ids");
        check(app, "lookUpMutedIds", "/users/muted/ids?ids=" + alice.id());
        check(app, "lookUpBlockedIds", "/users/blocked/ids?ids=" + alice.id());
        check(granted, "revokeToken", "/token");
    }

    private void manageAppStreams(User alice) {
        TestApp app = TestApp.create();
        User owner = alice.grant(app, "messages");
        JsonNode rules = json(
                "{'name': 'tea', 'match_policy': 'include_any', 'clauses': [?]}",
                json("{'object_type': 'message', 'field': '/data/text', 'operator': 'matches', 'value': 'tea'}"));
        String filter = check(owner, "createFilter", "/filters", rules).id();
        check(owner, "updateFilter", "/filters/" + filter, rules);
        check(owner, "getFilter", "/filters/" + filter);
        check(owner, "listFilters", "/filters");
        alice.post("/users/" + User.create().id() + "/mute").expect(200);
        export(alice);

        JsonNode wish = json("{'object_types': ['message'], 'type': 'long_poll', 'key': 'k', 'filter_id': ?}", filter);
        String stream =
                "/streams/" + check(app, "createAppStream", "/streams", wish).id();
        check(app, "updateAppStream", stream, wish);
        check(app, "getAppStream", stream);
        check(app, "listAppStreams", "/streams");
        check(app, "deleteAppStream", stream);
        check(app, "deleteAppStreams", "/streams");
        check(owner, "deleteFilter", "/filters/" + filter);
        check(owner, "deleteFilters", "/filters");
    }

    private void automate(User alice, User bob) {
        String track = "/tracks/"
                + check(alice, "createTrack", "/tracks", json("{'pattern': ?}", bob.handle()))
                        .id();
        String action = "/actions/"
                + check(
                                alice,
                                "createAction",
                                "/actions",
                                json("{'name': 'a', 'test': ?, 'action': 'resend'}", bob.handle()))
                        .id();
        check(alice, "pollQueue", "/queues/a", json("{}"));
        bob.sendPrivately("tracked", alice).expect(200);
        bob.publish("tracked");
        Eventually.holds(() -> assertThat(
                        check(alice, "listAttempts", action + "/attempts").data())
                .isNotEmpty());
        assertThat(check(alice, "listTrackItems", track + "/items").data()).isNotEmpty();
        check(alice, "pollQueue", "/queues/a", json("{}"));
        check(alice, "listMailbox", "/users/me/mailbox");
        check(alice, "switchAction", action, json("{'enabled': false}"));
        Map.of("listTracks", "/tracks", "getTrack", track, "listActions", "/actions", "getAction", action)
                .forEach((operation, url) -> check(alice, operation, url));
        export(alice);
        check(alice, "deleteTrack", track);
        check(alice, "deleteAction", action);
    }

    private void provision(User alice) {
        TestKeycloakAdmin.makeAdmin(alice.name());
        String tokens = "/admin/users/"
                + check(
                                alice,
                                "createUser",
                                "/admin/users",
                                json("{'username': ?, 'password': 'p'}", TestKeycloakAdmin.uniqueName("o")))
                        .id()
                + "/tokens";
        check(alice, "issueTokenForUser", tokens, json("{'description': 'd'}"));
        check(alice, "listIssuedTokens", tokens);
        check(alice, "listUsers", "/users/all");
        check(alice, "openSession", "/token/sessions");
        check(alice, "closeSessions", "/token/sessions");
    }

    private void manageMembers(User admin, User bob) {
        String workspace = "/admin/workspaces/" + admin.name();
        check(admin, "saveWorkspace", workspace, json("{'name': 'Acme'}"));
        Stream.of(admin, bob).forEach(user -> check(admin, "addWorkspaceMember", workspace + "/members/" + user.id()));
        JsonNode named = json("{'name': 'Team', 'workspace': ?}", admin.name());
        TestGroup group = new TestGroup(
                admin, check(admin, "createGroup", "/groups", named).id());
        check(admin, "renameGroup", group.path(), named);
        check(admin, "addGroupMember", group.member(admin));
        check(admin, "changeGroupMembers", group.members(), json("{'add': [?]}", bob.id()));
        TestChannel channel = admin.openChannel(
                json("{'type': 'a.b', 'workspace': ?, 'readers': {'group_ids': [?]}}", admin.name(), group.id()));
        JsonNode invitation = check(admin, "createInvitation", channel.invitations(), json("{'max_uses': 2}"))
                .data();
        check(bob, "acceptInvitation", "/invitations/" + invitation.get("code").textValue() + "/accept");
        Map.of(
                        "listWorkspaces",
                        "/admin/workspaces",
                        "getWorkspace",
                        workspace,
                        "listWorkspaceMembers",
                        workspace + "/members",
                        "listOwnWorkspaces",
                        "/users/me/workspaces",
                        "listGroups",
                        "/groups",
                        "listOwnGroups",
                        "/users/me/groups",
                        "getGroup",
                        group.path(),
                        "listGroupMembers",
                        group.members(),
                        "listMembers",
                        channel.members(),
                        "listInvitations",
                        channel.invitations())
                .forEach((operation, url) -> check(admin, operation, url).expect(200));
        export(admin);
        check(
                admin,
                "revokeInvitation",
                channel.invitations() + "/" + invitation.get("id").textValue());
        check(admin, "removeMember", channel.member(bob));
        check(admin, "setMember", channel.member(bob), json("{'role': 'editor'}"));
        check(admin, "changeMembers", channel.members(), json("{}"));
        check(admin, "setOwner", channel.path() + "/owner", json("{'user': ?}", bob.id()));
        check(admin, "removeGroupMember", group.member(bob));
        check(admin, "deleteGroup", group.path());
        check(admin, "removeWorkspaceMember", workspace + "/members/" + bob.id());
    }

    private void export(User user) {
        List<Contract.Operation> parts = contract.operations().stream()
                .filter(operation -> operation.template().startsWith("/users/me/export/"))
                .toList();
        JsonNode index = check(user, "getExportIndex", "/users/me/export").data();

        assertThat(index.get("parts").findValuesAsText("url"))
                .map(url -> URI.create(url).getPath())
                .containsExactlyInAnyOrderElementsOf(
                        parts.stream().map(Contract.Operation::template).toList());
        parts.forEach(part -> check(user, part.id(), part.template()).expect(200));
    }

    private TestReply check(Client caller, String operationId, String url) {
        return check(caller, operationId, url, null);
    }

    private TestReply check(Client caller, String operationId, String url, JsonNode body) {
        Contract.Operation operation = contract.operation(operationId);
        return verify(
                operation, caller.call(operation.method(), url + (url.contains("?") ? "&" : "?") + EVERYTHING, body));
    }

    private TestReply verify(Contract.Operation operation, TestReply reply) {
        assertThat(contract.violations(operation, Integer.toString(reply.status()), reply))
                .as("%s: %s", operation.id(), reply.text())
                .isEmpty();
        called.add(operation.id());
        return reply;
    }
}
