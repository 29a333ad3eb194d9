package io.parley.messages.send;

import io.parley.annotations.Annotation;
import io.parley.annotations.Annotations;
import io.parley.text.Draft;
import io.parley.text.Entities;
import io.parley.text.Mention;
import io.parley.text.RichText;
import io.parley.text.TemplateVariable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a message says, checked, and lacking only the id that its links may name. */
sealed interface Content {
    record Rendered(@Nullable String text, @Nullable String html, Entities entities, List<Annotation> annotations) {}

    List<Annotation> annotations();

    Rendered render(long messageId);

    default List<Annotation> annotationsFor(long messageId) {
        return Annotations.expandTemplates(annotations(), TemplateVariable.MESSAGE_ID.key(), messageId);
    }

    record ForPeople(Draft draft, Map<String, Long> mentionedIds, List<Annotation> annotations) implements Content {
        @Override
        public Rendered render(long messageId) {
            RichText rich = draft.render(mentionedIds, TemplateVariable.MESSAGE_ID, messageId);
            return new Rendered(rich.text(), rich.html(), rich.entities(), annotationsFor(messageId));
        }
    }

    record ForMachines(List<Mention> mentions, List<Annotation> annotations) implements Content {
        @Override
        public Rendered render(long messageId) {
            return new Rendered(null, null, new Entities(mentions, List.of(), List.of()), annotationsFor(messageId));
        }
    }
}
