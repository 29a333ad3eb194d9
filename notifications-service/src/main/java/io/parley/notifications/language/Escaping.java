package io.parley.notifications.language;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.google.common.net.PercentEscaper;
import com.google.common.xml.XmlEscapers;
import java.net.URL;
import java.util.Locale;

/** Keeps a user's text from being read as anything else, wherever it is put. */
public enum Escaping {
    PLAIN,
    URL,
    HEADER,
    JSON,
    XML;

    /** Without the dot, so that no text is a step up in a path. */
    private static final PercentEscaper IN_URL = new PercentEscaper("-_~", false);

    private static final PercentEscaper IN_HEADER = new PercentEscaper(" !#$&'()*+-./:<>?@[]^_`{|}~", false);

    public static Escaping ofBody(String contentType) {
        String type = contentType.toLowerCase(Locale.ROOT);
        if (type.contains("json")) {
            return JSON;
        }
        if (type.contains("xml") || type.contains("html")) {
            return XML;
        }
        return type.contains("x-www-form-urlencoded") ? URL : PLAIN;
    }

    String apply(String text) {
        return switch (this) {
            case PLAIN -> text;
            case URL -> IN_URL.escape(text);
            case HEADER -> IN_HEADER.escape(text);
            case JSON -> new String(JsonStringEncoder.getInstance().quoteAsString(text));
            case XML -> XmlEscapers.xmlAttributeEscaper().escape(text);
        };
    }
}
