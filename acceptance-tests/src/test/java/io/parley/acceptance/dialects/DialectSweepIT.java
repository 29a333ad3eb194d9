package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.parley.acceptance.limits.Odd;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.User;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** No odd value in a dialect's path, query or body gives a 5xx, or XML that is not well-formed. */
class DialectSweepIT {

    /** Each {@code _} in turn is odd, while the others are a plain value. */
    private static final String ROUTES = """
            GET /api/statuses/user_timeline/_.atom?count=_&page=_&max_id=_&since_id=_
            GET /api/statuses/show/_.xml
            GET /api/statuses/friends.xml?cursor=_
            GET /api/followers/ids.json?screen_name=_&cursor=_
            GET /api/search.rss?q=_&rpp=_
            GET /api/statusnet/tags/timeline/_.atom
            GET /api/statusnet/groups/timeline/_.xml
            GET /api/users/lookup.json?user_id=_&screen_name=_
            GET /api/statuses/lookup.xml?id=_
            GET /api/users/search.xml?q=_&page=_
            POST /api/account/settings.xml?time_zone=_
            GET /api/oauth/authorize?oauth_token=_
            GET /api/oauth/callback?state=_&code=_
            POST /api/statuses/update.xml?status=_&lat=_&long=_
            POST /api/statuses/update.json?status=a&media_ids=_
            POST /api/account/update_profile.xml?name=_&description=_
            POST /api/statusnet/groups/create.xml?nickname=_
            POST /api/direct_messages/events/new.json {"event":{"message_create":{"target":{"recipient_id":_},"message_data":{"text":_}}}}
            GET /v1/users/_/posts?count=_&before_id=_
            GET /v1/users/me/avatar?w=_
            GET /v1/posts/search?q=_&tags=_
            GET /v1/users/me/channels/num_unread?channel_types=_
            GET /v1/users/me/channels/existing_pm?ids=_
            POST /v1/posts {"text":_,"raw":{"a.b":[_]}}
            POST /v0/posts {"text":"a","raw":[_]}
            POST /v1/text/process {"text":_}
            POST /v1/markers [_]
            POST /v1/markers [{"name":_,"id":_}]
            POST /v1/channels {"type":"a.b","acl":{"read":{"user_ids":[_]}}}
            POST /v1/channels/pm/messages {"text":"a","destinations":_}
            PATCH /v1/users/me {"content":{"text":_}}
            POST /v1/oauth/access_token _
            GET /v2/lastread?api_key=_
            GET /v2/lastread?api_key=parley-cli&username=_&collection=_
            GET /v2/messages?api_key=parley-cli&count=_&max_id=_
            POST /v2/lastread?api_key=parley-cli {"a":{"id":_}}
            POST /v2/messages?api_key=parley-cli {"read":[_]}
            POST /api2/user/messages?message=_&tags=_&metadata=_&replyto=_
            POST /api2/user/messages?message=a&pool=_
            GET /api2/user/messages?history=_&filter_tags=_
            GET /api2/user/tags/_/messages
            POST /api2/pools?poolName=_
            POST /api2/user/actions/_?_method=PUT&enabled=_
            """;

    private static final Pattern BLANK = Pattern.compile("(?<![a-z])_(?![a-z])");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @TestFactory
    Stream<DynamicTest> oddValues() {
        return ROUTES.lines().map(route -> dynamicTest(route, () -> sweep(route)));
    }

    private void sweep(String route) {
        User caller = User.create();
        boolean hasBody = route.split(" ", -1).length == 3;
        List<String> odd = (hasBody ? Odd.inBody(json("{}")) : Odd.inUrl(json("{}"))).toList();
        for (MatchResult blank : BLANK.matcher(route).results().toList()) {
            String plain = hasBody ? "\"2\"" : "2";
            String before = BLANK.matcher(route.substring(0, blank.start())).replaceAll(plain);
            String after = BLANK.matcher(route.substring(blank.end())).replaceAll(plain);
            odd.forEach(value -> send(caller, (before + value + after).split(" ", 3)));
        }
    }

    private void send(User caller, String[] request) {
        HttpResponse<byte[]> reply = http.sendAsync(
                        HttpRequest.newBuilder(URI.create(TestStack.url() + request[1]))
                                .header("Authorization", "Bearer " + caller.token())
                                .method(
                                        request[0],
                                        HttpRequest.BodyPublishers.ofString(request.length == 3 ? request[2] : ""))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
        assertThat(reply.statusCode())
                .as("%.300s: %s", String.join(" ", request), new String(reply.body(), UTF_8))
                .isLessThan(500);
        if (reply.headers().firstValue("Content-Type").orElse("").contains("xml")) {
            XmlReply.of(reply.body());
        }
    }
}
