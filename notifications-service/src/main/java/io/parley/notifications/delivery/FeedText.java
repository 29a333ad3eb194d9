package io.parley.notifications.delivery;

import static java.util.Objects.requireNonNullElse;

import com.rometools.rome.feed.synd.SyndContent;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;

/** A feed's titles and summaries as plain text. */
final class FeedText {
    private static final Pattern END_TAG = Pattern.compile("</[a-zA-Z][a-zA-Z0-9]{0,15}>");
    private static final Pattern ENTITY = Pattern.compile("&#?[a-zA-Z0-9]{1,32};");

    private FeedText() {}

    static String ofAtom(SyndContent content) {
        String value = valueOf(content);
        return isTypedHtml(content) ? Jsoup.parse(value).text() : value.strip();
    }

    /** RSS does not say whether a title is HTML, so only what plain text would hardly hold is read as such. */
    static String ofRss(SyndContent content) {
        String value = valueOf(content);
        if (isTypedHtml(content) || END_TAG.matcher(value).find()) {
            return Jsoup.parse(value).text();
        }
        return ENTITY.matcher(value)
                .replaceAll(entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)))
                .strip();
    }

    private static boolean isTypedHtml(SyndContent content) {
        return requireNonNullElse(content.getType(), "").contains("html");
    }

    private static String valueOf(SyndContent content) {
        return requireNonNullElse(content.getValue(), "");
    }
}
