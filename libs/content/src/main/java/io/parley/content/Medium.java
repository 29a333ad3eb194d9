package io.parley.content;

import io.parley.service.Limits;
import io.parley.text.TemplateVariable;
import io.parley.text.TextLimits;
import java.util.Locale;

/** The two things that a user can write. */
public enum Medium {
    MESSAGE(TemplateVariable.MESSAGE_ID),
    POST(TemplateVariable.POST_ID);

    final TemplateVariable ownId;

    Medium(TemplateVariable ownId) {
        this.ownId = ownId;
    }

    TextLimits within(Limits limits) {
        return new TextLimits(this == MESSAGE ? limits.messageLength() : limits.postLength(), limits.links());
    }

    String noun() {
        return name().toLowerCase(Locale.ROOT);
    }
}
