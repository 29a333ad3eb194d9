package io.parley.notifications.language;

import com.google.common.base.CharMatcher;
import com.google.re2j.PatternSyntaxException;
import java.util.Comparator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A user's regular expression, on RE2/J, whose time is linear in the text and in the compiled pattern's size. */
record Regex(com.google.re2j.Pattern compiled, String literal) {

    static final int MAX_INSTRUCTIONS = 500;

    /** A rough bound on what compiling may build, before its true size can be known. */
    private static final int MAX_UNROLLED_LENGTH = 50_000;

    private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[a-zA-Z-]*i");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\x\\{0*([0-9a-fA-F]{1,6})}|\\\\.");

    /** RE2/J never finishes looking for the other cases of these old Cyrillic letters, alone or inside a range. */
    private static final Pattern UNFOLDABLE =
            Pattern.compile("(?s)[\\u1C80-\\u1C88]|\\[.*[\\x00-\\u1C88]-\\\\?[\\u1C80-\\x{10FFFF}]");

    private static final Pattern COUNT = Pattern.compile("([)E]?)\\{([0-9]{1,9})(?:,([0-9]{0,9}))?}");

    /** Where a scan would need a real parser to be sure. */
    private static final Pattern TOO_SUBTLE = Pattern.compile("\\||\\\\[0-9xpPQ]|\\[\\^?]|\\[:");

    private static final Pattern PIECE = Pattern.compile("(?s)\\\\.|\\[(?:\\\\.|[^]\\\\])*+]|\\{[0-9,]*}|.");

    /** @throws IllegalArgumentException with a complaint to show */
    static Regex of(String source) {
        if (IGNORES_CASE.matcher(source).find()
                && UNFOLDABLE.matcher(withCodePoints(source)).find()) {
            throw new IllegalArgumentException(
                    "a pattern that ignores case may not hold U+1C80 to U+1C88, nor a range across them");
        }
        try {
            boolean mayFit = unrolledTimes(source) * source.length() <= MAX_UNROLLED_LENGTH;
            com.google.re2j.Pattern compiled = mayFit ? com.google.re2j.Pattern.compile(source) : null;
            if (compiled == null || compiled.programSize() > MAX_INSTRUCTIONS) {
                throw new IllegalArgumentException("the pattern is too large");
            }
            return new Regex(compiled, literalIn(source));
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException("the pattern has " + e.getDescription(), e);
        }
    }

    /** Most texts lack the literal, which is a hundred times cheaper to find out. */
    boolean isFoundIn(String text, String folded) {
        return folded.contains(literal) && compiled.matcher(text).find();
    }

    String betweenSlashes() {
        return Pattern.compile("(?s)\\\\.|/")
                .matcher(compiled.pattern())
                .replaceAll(found -> Matcher.quoteReplacement(found.group().equals("/") ? "\\/" : found.group()));
    }

    private static String withCodePoints(String source) {
        return ESCAPE.matcher(source)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group()
                                : Character.toString(
                                        Math.min(Integer.parseInt(escape.group(1), 16), Character.MAX_CODE_POINT))));
    }

    /** RE2/J unrolls counted repeats without a bound, so nested ones are weighed first, as if all groups were nested. */
    private static double unrolledTimes(String source) {
        double ofGroups = 1;
        double ofOneAtom = 1;
        for (MatchResult count : COUNT.matcher(source).results().toList()) {
            String most = count.group(3) == null || count.group(3).isEmpty() ? count.group(2) : count.group(3);
            int times = Math.max(1, Integer.parseInt(most));
            if (count.group(1).isEmpty()) {
                ofOneAtom = Math.max(ofOneAtom, times);
            } else {
                ofGroups *= times;
            }
        }
        return ofGroups * ofOneAtom;
    }

    /** The longest run of plain characters that every match must hold, without case. It may be empty. */
    private static String literalIn(String source) {
        if (TOO_SUBTLE.matcher(source).find()) {
            return "";
        }
        StringBuilder runs = new StringBuilder();
        int depth = 0;
        for (String piece :
                PIECE.matcher(source).results().map(MatchResult::group).toList()) {
            depth += piece.equals("(") ? 1 : piece.equals(")") ? -1 : 0;
            if ("*?{".indexOf(piece.charAt(0)) >= 0) {
                dropLastPlain(runs);
            }
            runs.append(depth == 0 && piece.matches("[\\w #@-]") ? piece : "\n");
        }
        return FoldedText.of(runs.toString()
                .lines()
                .max(Comparator.comparingInt(String::length))
                .orElse(""));
    }

    /** A repeat may reach back over a group that only sets flags, so the last one goes wherever it stands. */
    private static void dropLastPlain(StringBuilder runs) {
        int last = CharMatcher.isNot('\n').lastIndexIn(runs);
        if (last >= 0) {
            runs.setCharAt(last, '\n');
        }
    }
}
