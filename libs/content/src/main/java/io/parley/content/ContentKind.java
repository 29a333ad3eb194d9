package io.parley.content;

import io.parley.markup.TemplateVariable;
import io.parley.markup.TextLimits;
import io.parley.runtime.Limits;
import java.util.Locale;

/** The two things that a user can write. */
public enum ContentKind {
    MESSAGE(TemplateVariable.MESSAGE_ID),
    POST(TemplateVariable.POST_ID);

    final TemplateVariable idVariable;

    ContentKind(TemplateVariable idVariable) {
        this.idVariable = idVariable;
    }

    TextLimits textLimits(Limits limits) {
        return new TextLimits(this == MESSAGE ? limits.messageLength() : limits.postLength(), limits.links());
    }

    String noun() {
        return name().toLowerCase(Locale.ROOT);
    }
}
