package io.parley.compat.pnut;

import io.parley.api.message.MessageView;
import io.parley.compat.core.Answer;
import io.parley.compat.core.NativeCall;
import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.smallrye.mutiny.Uni;

final class MessageRoutes {
    private MessageRoutes() {}

    static void addTo(Pnut.Table table) {
        table.add("POST channels/pm/messages", x -> send(x, x.core().channels("channels", "pm", "messages")));
        table.add("POST channels/{id}/messages", x -> send(x, inChannel(x)));
        table.add("GET channels/{id}/messages/{id}", x -> message(x).get().map(answer -> one(x, answer, 200)));
        table.add("DELETE channels/{id}/messages/{id}", x -> message(x).delete().map(answer -> one(x, answer, 200)));
        table.add("GET channels/{id}/messages", x -> list(x, inChannel(x)));
        table.add("GET channels/messages", x -> list(x, x.core().messages("channels", "messages")));
        table.add("GET users/me/messages", x -> list(x, x.core().messages("users", "me", "messages")));
        table.add("GET channels/messages/search", x -> list(x, search(x).with(PnutQuery.ofSearch(x.query()))));
        table.add(
                "GET channels/{id}/messages/{id}/thread",
                x -> message(x)
                        .get()
                        .map(Answer::message)
                        .chain(message -> list(
                                x,
                                search(x)
                                        .with("channel_ids", message.channelId())
                                        .with("thread_id", message.threadId()))));
    }

    private static NativeCall inChannel(Exchange exchange) {
        return exchange.core().messages("channels", exchange.request().id("channel", 0), "messages");
    }

    private static NativeCall message(Exchange exchange) {
        Request request = exchange.request();
        return exchange.asked(
                exchange.core().messages("channels", request.id("channel", 0), "messages", request.id("message", 1)));
    }

    private static NativeCall search(Exchange exchange) {
        return exchange.core().channels("channels", "messages", "search");
    }

    private static Uni<Reply> send(Exchange exchange, NativeCall route) {
        return exchange.asked(route)
                .post(exchange.request().input().as(Sent.class).toNative())
                .map(answer -> one(exchange, answer, 201));
    }

    private static Uni<Reply> list(Exchange exchange, NativeCall route) {
        return exchange.asked(route).get().map(answer -> exchange.list(answer, MessageView.class, PnutMessage::of));
    }

    private static Reply one(Exchange exchange, Answer answer, int success) {
        return exchange.show(answer, success, PnutMessage.of(answer.message(), exchange.viewer()));
    }
}
