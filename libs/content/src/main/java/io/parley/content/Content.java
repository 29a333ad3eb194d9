package io.parley.content;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import io.parley.annotations.Annotation;
import io.parley.annotations.Annotations;
import io.parley.markup.ParsedText;
import io.parley.text.Entities;
import io.parley.text.Mention;
import io.parley.text.MentionedUser;
import io.parley.text.RichText;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;

/** What a message or post says, checked, and lacking only the id that its links may name. */
public sealed interface Content {
    List<Annotation> annotations();

    Rendered render(ContentKind kind, long id);

    Set<Long> mentionedIds();

    /** The others' names stay plain text. */
    Content mentioningOnly(LongPredicate kept);

    default List<Annotation> annotationsFor(ContentKind kind, long id) {
        return Annotations.expandTemplates(annotations(), kind.idVariable.key(), id);
    }

    record WithText(ParsedText draft, Map<String, MentionedUser> mentioned, List<Annotation> annotations)
            implements Content {
        @Override
        public Set<Long> mentionedIds() {
            return mentioned.values().stream().map(MentionedUser::id).collect(toSet());
        }

        @Override
        public Content mentioningOnly(LongPredicate kept) {
            return new WithText(draft, Maps.filterValues(mentioned, user -> kept.test(user.id())), annotations);
        }

        @Override
        public Rendered render(ContentKind kind, long id) {
            RichText rich = draft.render(mentioned, kind.idVariable, id);
            return new Rendered(rich.text(), rich.html(), rich.entities(), annotationsFor(kind, id));
        }
    }

    record MachineOnly(List<Mention> mentions, List<Annotation> annotations) implements Content {
        @Override
        public Set<Long> mentionedIds() {
            return mentions.stream().map(mention -> Long.valueOf(mention.id())).collect(toSet());
        }

        @Override
        public Content mentioningOnly(LongPredicate kept) {
            return new MachineOnly(
                    mentions.stream()
                            .filter(one -> kept.test(Long.parseLong(one.id())))
                            .toList(),
                    annotations);
        }

        @Override
        public Rendered render(ContentKind kind, long id) {
            return new Rendered(null, null, new Entities(mentions, List.of(), List.of()), annotationsFor(kind, id));
        }
    }
}
