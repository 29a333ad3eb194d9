package io.parley.testing;

/** A channel's routes. */
public record TestChannel(String id) {
    /** The channel that a message was sent to. */
    public static TestChannel of(TestReply sent) {
        return new TestChannel(sent.data().path("channel_id").textValue());
    }

    public String path() {
        return "/channels/" + id;
    }

    public String messages() {
        return path() + "/messages";
    }

    public String message(String messageId) {
        return messages() + "/" + messageId;
    }

    public String members() {
        return path() + "/members";
    }

    public String member(User user) {
        return members() + "/" + user.id();
    }

    public String invitations() {
        return path() + "/invitations";
    }

    public String markerName() {
        return "channel:" + id;
    }
}
