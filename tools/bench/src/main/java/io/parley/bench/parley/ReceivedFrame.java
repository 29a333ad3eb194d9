package io.parley.bench.parley;

import io.parley.bench.drive.Texts;

/** A frame of a user stream. Its few fields are found by searching the text, as parsing would cost more than sending did. */
public record ReceivedFrame(String json) {
    static final String TEXT = "\"text\":\"";

    private static final String META = "\"meta\":{";

    public enum Type {
        CONNECTION,
        MESSAGE,
        CHANNEL,
        OTHER
    }

    public Type type() {
        return switch (inMeta("\"type\":\"")) {
            case "connection" -> Type.CONNECTION;
            case "message" -> Type.MESSAGE;
            case "channel" -> Type.CHANNEL;
            default -> Type.OTHER;
        };
    }

    /** Of the message or the channel. */
    public String id() {
        return stringAfter("\"data\":[{\"id\":\"", 0);
    }

    /** Of the message, or of the channel's recent message. Empty if it has none. */
    public String channelId() {
        return stringAfter("\"channel_id\":\"", 0);
    }

    /** Of the message, or of the channel's recent message. It is 0 if that has none. */
    public int number() {
        return Texts.firstNumber(json, TEXT);
    }

    /** It is -1 if the frame has none. */
    public int unreadCount() {
        String key = "\"unread_count\":";
        int at = json.indexOf(key);
        if (at < 0) {
            return -1;
        }
        int end = at + key.length();
        while (Character.isDigit(json.charAt(end))) {
            end++;
        }
        return Integer.parseInt(json, at + key.length(), end, 10);
    }

    public boolean isResumed() {
        return json.contains("\"resumed\":true");
    }

    String connectionId() {
        return inMeta("\"connection_id\":\"");
    }

    String cursor() {
        return inMeta("\"cursor\":\"");
    }

    private String inMeta(String opening) {
        return stringAfter(opening, json.lastIndexOf(META));
    }

    private String stringAfter(String opening, int from) {
        int at = json.indexOf(opening, from);
        return at < 0 ? "" : json.substring(at + opening.length(), json.indexOf('"', at + opening.length()));
    }
}
