package io.parley.content;

import io.parley.annotations.Annotation;
import io.parley.annotations.Annotations;
import io.parley.markup.ParsedText;
import io.parley.text.Entities;
import io.parley.text.Mention;
import io.parley.text.MentionedUser;
import io.parley.text.RichText;
import java.util.List;
import java.util.Map;

/** What a message or post says, checked, and lacking only the id that its links may name. */
public sealed interface Content {
    List<Annotation> annotations();

    Rendered render(ContentKind kind, long id);

    default List<Annotation> annotationsFor(ContentKind kind, long id) {
        return Annotations.expandTemplates(annotations(), kind.idVariable.key(), id);
    }

    record WithText(ParsedText draft, Map<String, MentionedUser> mentioned, List<Annotation> annotations)
            implements Content {
        @Override
        public Rendered render(ContentKind kind, long id) {
            RichText rich = draft.render(mentioned, kind.idVariable, id);
            return new Rendered(rich.text(), rich.html(), rich.entities(), annotationsFor(kind, id));
        }
    }

    record MachineOnly(List<Mention> mentions, List<Annotation> annotations) implements Content {
        @Override
        public Rendered render(ContentKind kind, long id) {
            return new Rendered(null, null, new Entities(mentions, List.of(), List.of()), annotationsFor(kind, id));
        }
    }
}
