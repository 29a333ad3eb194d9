package io.parley.notifications.language;

import static java.util.stream.Collectors.joining;

import io.parley.notifications.language.RuleEvent.Notice;
import io.parley.text.Hashtag;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** A test in ESME's language. */
public sealed interface Condition {

    boolean holds(MatchContext context);

    /** In the one spelling that is stored, with ids for names. */
    String spelled();

    /** A test is asked about an event only if it names it, or {@code any} would fire every minute. */
    default boolean names(Notice.Kind event) {
        return false;
    }

    /** If it holds, the folded text contains one of these. The empty one says nothing. */
    default List<String> clues() {
        return List.of("");
    }

    /** The size of its regular expressions, which bounds its cost for each character of a text. */
    default int instructions() {
        return 0;
    }

    record Joined(Condition left, boolean needsBoth, Condition right) implements Condition {
        @Override
        public int instructions() {
            return left.instructions() + right.instructions();
        }

        @Override
        public List<String> clues() {
            List<String> ofLeft = left.clues();
            if (needsBoth) {
                return ofLeft.contains("") ? right.clues() : ofLeft;
            }
            return Stream.concat(ofLeft.stream(), right.clues().stream())
                    .distinct()
                    .toList();
        }

        @Override
        public boolean holds(MatchContext context) {
            return needsBoth
                    ? left.holds(context) && right.holds(context)
                    : left.holds(context) || right.holds(context);
        }

        @Override
        public String spelled() {
            return left.spelled()
                    + (needsBoth ? " & " : " | ")
                    + (right instanceof Joined ? "(" + right.spelled() + ")" : right.spelled());
        }

        @Override
        public boolean names(Notice.Kind event) {
            return left.names(event) || right.names(event);
        }
    }

    record Not(Condition inner) implements Condition {
        @Override
        public int instructions() {
            return inner.instructions();
        }

        @Override
        public boolean holds(MatchContext context) {
            return !inner.holds(context);
        }

        @Override
        public String spelled() {
            return "not(" + inner.spelled() + ")";
        }
    }

    /** The terms that are one word. */
    enum Word implements Condition {
        ANY,
        TOME,
        POOL,
        RESENT;

        @Override
        public boolean holds(MatchContext context) {
            return switch (this) {
                case ANY -> true;
                case TOME -> context.isItem(item -> item.mentions(context.ownerId()));
                case POOL -> context.isItem(item -> item.channelId() != null);
                case RESENT -> context.isItem(item -> item.resenderId() != null);
            };
        }

        @Override
        public String spelled() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record About(Subject subject, long id) implements Condition {

        enum Subject {
            AUTHOR("@"),
            ADDRESSEE("to = @"),
            CONVERSATION("conv:"),
            POOL("pool:"),
            RESENDER("resent:");

            private final String prefix;

            Subject(String prefix) {
                this.prefix = prefix;
            }
        }

        @Override
        public boolean holds(MatchContext context) {
            return context.isItem(item -> switch (subject) {
                case AUTHOR -> item.authorId() == id;
                case ADDRESSEE -> item.mentions(id);
                case CONVERSATION -> item.threadId() == id;
                case POOL -> Objects.equals(item.channelId(), id);
                case RESENDER -> Objects.equals(item.resenderId(), id);
            });
        }

        @Override
        public String spelled() {
            return subject.prefix + id;
        }
    }

    record Tagged(String tag) implements Condition {
        @Override
        public boolean holds(MatchContext context) {
            return context.isItem(item -> item.entities().hashtags().stream()
                    .anyMatch(found -> Hashtag.fold(found.name()).equals(Hashtag.fold(tag))));
        }

        @Override
        public String spelled() {
            return "#" + tag;
        }
    }

    record Says(String folded) implements Condition {
        @Override
        public List<String> clues() {
            return List.of(folded);
        }

        @Override
        public boolean holds(MatchContext context) {
            return context.isItem(item -> item.folded().contains(folded));
        }

        @Override
        public String spelled() {
            return '"' + folded.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        }
    }

    record Matches(Regex regex) implements Condition {
        @Override
        public List<String> clues() {
            return List.of(regex.literal());
        }

        @Override
        public int instructions() {
            return regex.compiled().programSize();
        }

        @Override
        public boolean holds(MatchContext context) {
            return context.isItem(item -> regex.isFoundIn(item.text(), item.folded()));
        }

        @Override
        public String spelled() {
            return "/" + regex.betweenSlashes() + "/";
        }
    }

    record Chance(int percent) implements Condition {
        @Override
        public boolean holds(MatchContext context) {
            return context.dieRoll() < percent;
        }

        @Override
        public String spelled() {
            return percent + "%";
        }
    }

    record Befalls(Notice.Kind kind) implements Condition {
        @Override
        public boolean holds(MatchContext context) {
            return context.isNotice(kind);
        }

        @Override
        public String spelled() {
            return kind.name().toLowerCase(Locale.ROOT);
        }

        @Override
        public boolean names(Notice.Kind event) {
            return event == kind;
        }
    }

    record Every(int minutes) implements Condition {
        @Override
        public boolean holds(MatchContext context) {
            return context.isNotice(Notice.Kind.TICK)
                    && (context.ruleEvent().time().getEpochSecond() / 60) % minutes == 0;
        }

        @Override
        public String spelled() {
            return "every " + minutes + " mins";
        }

        @Override
        public boolean names(Notice.Kind event) {
            return event == Notice.Kind.TICK;
        }
    }

    /** Only {@code =} and {@code <>} take more than one value. */
    record Clock(Field field, String comparison, List<Integer> values) implements Condition {

        enum Field {
            DAY(WeekFields.SUNDAY_START.dayOfWeek()),
            DATE(ChronoField.DAY_OF_MONTH),
            MONTH(ChronoField.MONTH_OF_YEAR),
            HOUR(ChronoField.HOUR_OF_DAY),
            MINUTE(ChronoField.MINUTE_OF_HOUR);

            @SuppressWarnings("ImmutableEnumChecker") // The JDK's fields are immutable.
            final TemporalField ofTime;

            Field(TemporalField ofTime) {
                this.ofTime = ofTime;
            }
        }

        @Override
        public boolean holds(MatchContext context) {
            int now = context.ruleEvent().time().atZone(context.zone()).get(field.ofTime);
            return switch (comparison) {
                case "=" -> values.contains(now);
                case "<>" -> !values.contains(now);
                case "<" -> now < values.get(0);
                case "<=" -> now <= values.get(0);
                case ">" -> now > values.get(0);
                default -> now >= values.get(0);
            };
        }

        @Override
        public String spelled() {
            String list = values.stream().map(Object::toString).collect(joining(", "));
            return field.name().toLowerCase(Locale.ROOT) + " " + comparison + " "
                    + (values.size() == 1 ? list : "(" + list + ")");
        }
    }
}
