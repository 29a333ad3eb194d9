package io.parley.compat.pnut;

import io.parley.compat.http.Reply;
import io.parley.compat.http.Request;
import io.parley.compat.nativeapi.NativeCall;
import io.parley.compat.nativeapi.NativeReply;
import io.parley.views.MessageView;
import io.smallrye.mutiny.Uni;

final class MessageRoutes {
    private MessageRoutes() {}

    static void addTo(Pnut.Table table) {
        table.add("POST channels/pm/messages", x -> send(x, x.nativeApi().channels("channels", "pm", "messages")));
        table.add("POST channels/{id}/messages", x -> send(x, inChannel(x)));
        table.add("GET channels/{id}/messages/{id}", x -> message(x).get().map(answer -> one(x, answer, 200)));
        table.add("DELETE channels/{id}/messages/{id}", x -> message(x).delete().map(answer -> one(x, answer, 200)));
        table.add("GET channels/{id}/messages", x -> list(x, inChannel(x)));
        table.add("GET channels/messages", x -> list(x, x.nativeApi().messages("channels", "messages")));
        table.add("GET users/me/messages", x -> list(x, x.nativeApi().messages("users", "me", "messages")));
        table.add("GET channels/messages/search", x -> list(x, search(x).with(PnutQuery.ofSearch(x.query()))));
        table.add(
                "GET channels/{id}/messages/{id}/thread",
                x -> message(x)
                        .get()
                        .map(NativeReply::message)
                        .chain(message -> list(
                                x,
                                search(x)
                                        .with("channel_ids", message.channelId())
                                        .with("thread_id", message.threadId()))));
    }

    private static NativeCall inChannel(PnutCall call) {
        return call.nativeApi().messages("channels", call.request().id("channel", 0), "messages");
    }

    private static NativeCall message(PnutCall call) {
        Request request = call.request();
        return call.asked(
                call.nativeApi().messages("channels", request.id("channel", 0), "messages", request.id("message", 1)));
    }

    private static NativeCall search(PnutCall call) {
        return call.nativeApi().channels("channels", "messages", "search");
    }

    private static Uni<Reply> send(PnutCall call, NativeCall route) {
        return call.asked(route)
                .post(call.request().input().as(PnutSubmission.class).toNative())
                .map(answer -> one(call, answer, 201));
    }

    private static Uni<Reply> list(PnutCall call, NativeCall route) {
        return call.asked(route).get().map(answer -> call.list(answer, MessageView.class, PnutMessage::of));
    }

    private static Reply one(PnutCall call, NativeReply answer, int success) {
        return call.show(answer, success, PnutMessage.of(answer.message(), call.viewer()));
    }
}
