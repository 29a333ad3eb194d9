package io.parley.acceptance.dialects;

import static io.parley.testing.JsonNodes.json;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rometools.propono.atom.client.AtomClientFactory;
import com.rometools.propono.atom.client.BasicAuthStrategy;
import com.rometools.propono.atom.client.ClientAtomService;
import com.rometools.propono.atom.client.ClientCollection;
import com.rometools.propono.atom.client.ClientEntry;
import com.rometools.propono.atom.common.Collection;
import com.rometools.propono.utils.ProponoException;
import io.parley.acceptance.support.TestStack;
import io.parley.testing.Client;
import io.parley.testing.TestReply;
import io.parley.testing.User;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AtomPubIT {
    private static final String SCHEMA = "http://activitystrea.ms/schema/1.0/";

    private final User aliceNatively = User.create();
    private final Classic alice = Classic.of(aliceNatively);
    private final String timeline = "statuses/user_timeline/" + alice.name() + ".atom";

    @Test
    void romeProponoCreatesListsAndDeletes() throws ProponoException {
        ClientAtomService service = AtomClientFactory.getAtomService(
                TestStack.url() + "/api/statusnet/app/service/" + alice.name() + ".xml",
                new BasicAuthStrategy(alice.name(), alice.secret()));
        List<Collection> collections = service.getWorkspaces().get(0).getCollections();
        assertThat(collections).hasSize(4);
        ClientCollection posts = (ClientCollection) collections.get(0);
        List<String> older = IntStream.range(0, 21)
                .mapToObj(number -> aliceNatively.publish("older " + number))
                .toList();

        ClientEntry entry = posts.createEntry();
        entry.setTitle("ignored");
        entry.setContent("Grüße & 😀", "text");
        posts.addEntry(entry);

        assertThat(aliceNatively.get("/users/me/posts?count=1").texts()).containsExactly("Grüße & 😀");
        assertThat(posts.getEntry(entry.getEditURI()).getId()).isEqualTo(entry.getId());
        assertThat(posts.getEntries()).toIterable().hasSize(older.size() + 1);
        assertThatThrownBy(entry::update).isInstanceOf(ProponoException.class);
        entry.remove();
        alice.get(entry.getEditURI()).expect(410);
    }

    @Test
    void aNewEntryIsWhereItsLinksSay() {
        TestReply created = alice.postEntry(timeline, "<title>Hello</title>").expect(201);
        XmlReply entry = XmlReply.of(created);
        String location = created.header("Location");

        assertThat(created.header("Content-Type")).startsWith("application/atom+xml;type=entry");
        assertThat(entry.one("/entry/link[@rel='edit']/@href"))
                .isEqualTo(location)
                .isEqualTo(created.header("Content-Location"));
        assertThat(XmlReply.of(alice.get(timeline)).one("/feed/entry/id")).isEqualTo(entry.one("/entry/id"));
        alice.call("PUT", location).expect(405);
        Classic.of(User.create()).call("DELETE", location).expect(403);
        alice.call("DELETE", location).expect(200);
        assertThat(XmlReply.of(alice.get(timeline)).all("/feed/entry")).isEmpty();
    }

    @Test
    void aFeedLinksToItsNextPage() {
        Stream.of("1", "2", "3").forEach(aliceNatively::publish);
        XmlReply first = XmlReply.of(alice.get(timeline + "?count=2"));
        XmlReply second = XmlReply.of(alice.get(first.one("/feed/link[@rel='next']/@href")));

        assertThat(first.all("/feed/entry/title")).containsExactly("3", "2");
        assertThat(second.all("/feed/entry/title")).containsExactly("1");
        assertThat(second.all("/feed/link[@rel='next']")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"subscriptions, follow, person", "favorites, favorite, note", "memberships, join, group"})
    void aRelationIsMadeReadAndDeleted(String name, String verb, String type) {
        User bob = User.create();
        String object = TestStack.url()
                + switch (name) {
                    case "subscriptions" -> "/users/" + bob.id();
                    case "favorites" -> "/posts/" + bob.publish("star me");
                    default ->
                        bob.openChannel(json("{'type': 'a.b', 'readers': {'public': true}}"))
                                .path();
                };
        String collection = "statusnet/app/" + name + "/" + alice.name() + ".atom";
        String entry =
                "<activity:verb>%1$s%2$s</activity:verb><activity:object><activity:object-type>%1$s%3$s</activity:object-type><id>%4$s</id></activity:object>"
                        .formatted(SCHEMA, verb, type, object);

        alice.postEntry(collection, entry.replace(SCHEMA + verb, SCHEMA + "post"))
                .expect(400);
        Classic.of(bob).postEntry(collection, entry).expect(403);
        String location = alice.postEntry(collection, entry).expect(201).header("Location");
        alice.postEntry(collection, entry).expect(409);
        assertThat(XmlReply.of(alice.get(collection)).one("/feed/entry/object/id"))
                .isEqualTo(object);
        assertThat(XmlReply.of(alice.get(location)).one("/entry/verb")).isEqualTo(SCHEMA + verb);
        Classic.of(bob).call("DELETE", location).expect(403);
        alice.call("DELETE", location).expect(200);
        alice.get(location).expect(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "ISO-8859-1", "windows-1252", "UTF-8"})
    void aDocumentIsReadInTheEncodingThatItDeclares(String encoding) {
        String document =
                "<?xml version='1.0' encoding='" + encoding + "'?>" + Classic.entry("<content>Grüße</content>");

        TestReply created = alice.post(timeline, "application/atom+xml", document.getBytes(Charset.forName(encoding)));
        assertThat(XmlReply.of(created.expect(201)).one("/entry/title")).isEqualTo("Grüße");
    }

    @Test
    void whatIsNoPlainEntryIsRefused() {
        String withEntity = "<!DOCTYPE entry [<!ENTITY e 'expanded'>]>" + Classic.entry("<title>&e;</title>");
        Stream.of(
                        "",
                        "<entry",
                        "<feed xmlns='http://www.w3.org/2005/Atom'/>",
                        withEntity,
                        Classic.entry(""),
                        Classic.entry("<title>ü</title>"))
                .forEach(body -> XmlReply.of(alice.post(timeline, "application/atom+xml", body.getBytes(ISO_8859_1))
                        .expect(400)));
        Client.anonymous().post("/api/" + timeline).expect(401);
        Classic.of(User.create()).postEntry(timeline, "<title>Hello</title>").expect(403);

        assertThat(aliceNatively.get("/users/me/posts").ids()).isEmpty();
    }
}
