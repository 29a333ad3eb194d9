package io.parley.bench.ejabberd;

import io.parley.bench.drive.Chat;
import io.parley.bench.drive.Texts;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.WebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** XMPP over a WebSocket, which carries one stanza in each message. It asks one thing at a time. */
final class XmppSeat implements Chat.Seat {
    private static final String OPEN =
            "<open xmlns='urn:ietf:params:xml:ns:xmpp-framing' to='localhost' version='1.0'/>";
    private static final String SIGN_IN = "<auth xmlns='urn:ietf:params:xml:ns:xmpp-sasl' mechanism='ANONYMOUS'/>";
    private static final String BIND =
            "<iq xmlns='jabber:client' type='set' id='bind'><bind xmlns='urn:ietf:params:xml:ns:xmpp-bind'/></iq>";
    private static final String ENTER =
            "<presence xmlns='jabber:client' to='%s/%s'><x xmlns='http://jabber.org/protocol/muc'/></presence>";
    private static final String NEWEST = """
            <iq xmlns='jabber:client' type='set' id='page' to='%s'><query xmlns='urn:xmpp:mam:2'>\
            <set xmlns='http://jabber.org/protocol/rsm'><max>%d</max><before/></set></query></iq>""";
    private static final String BODY = "<body>";

    private record Question(String answerHolds, Promise<Void> answered) {}

    private final WebSocket socket;
    private final String room;
    private final IntConsumer listener;
    private IntConsumer onNumber;
    private @Nullable Question question;

    XmppSeat(WebSocket socket, String room, Chat.Listener listener) {
        this.socket = socket;
        this.room = room;
        this.listener = listener.onMessage();
        this.onNumber = listener.onMessage();
        socket.closeHandler(closed -> listener.onLoss().accept("ejabberd closed a socket."));
        socket.textMessageHandler(this::onStanza);
    }

    Future<Chat.Seat> enterAs(String nickname) {
        return ask(OPEN, "<stream:features")
                .compose(opened -> ask(SIGN_IN, "<success"))
                .compose(signedIn -> ask(OPEN, "<stream:features"))
                .compose(reopened -> ask(BIND, "<jid>"))
                .compose(bound -> ask(ENTER.formatted(room, nickname), "<subject"))
                .map(this);
    }

    /** The room archives a message and then reflects it to its sender, which is the acknowledgement. */
    @Override
    public Future<Void> send(String text) {
        return ask(
                "<message xmlns='jabber:client' type='groupchat' to='" + room + "'><body>" + text + "</body></message>",
                text);
    }

    @Override
    public Future<List<Integer>> newest(int count) {
        List<Integer> numbers = new ArrayList<>();
        onNumber = numbers::add;
        return ask(NEWEST.formatted(room, count), "<fin")
                .andThen(ended -> onNumber = listener)
                .map(numbers);
    }

    @Override
    public Future<Void> leave() {
        return socket.closeHandler(null).close();
    }

    private Future<Void> ask(String stanza, String answerHolds) {
        Promise<Void> answered = Promise.promise();
        question = new Question(answerHolds, answered);
        socket.writeTextMessage(stanza).onFailure(answered::tryFail);
        return answered.future();
    }

    private void onStanza(String stanza) {
        Texts.findNumbers(stanza, BODY, onNumber);
        Question open = question;
        if (open == null) {
            return;
        }
        if (stanza.contains("<error") || stanza.contains("<failure")) {
            open.answered().tryFail(stanza);
        } else if (stanza.contains(open.answerHolds())) {
            question = null;
            open.answered().tryComplete();
        }
    }
}
