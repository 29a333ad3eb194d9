package io.parley.bench.drive;

import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Messages of 80 characters: a number by which a receiver knows each, and then words. */
public final class Texts {
    public static final int LENGTH = 80;

    private static final char MARK = '~';
    private static final int DIGITS = 8;
    private static final int VOCABULARY = 5_000;

    private final Random random = new Random(1);
    private final List<String> words =
            Stream.generate(this::newWord).limit(VOCABULARY).toList();

    public String numbered(int number) {
        String digits = Integer.toString(number);
        StringBuilder text = new StringBuilder()
                .append(MARK)
                .append("0".repeat(DIGITS - digits.length()))
                .append(digits);
        while (text.length() < LENGTH) {
            text.append(' ').append(words.get(random.nextInt(VOCABULARY)));
        }
        return text.substring(0, LENGTH - 1) + ".";
    }

    /** The numbers of the messages in what a server sent, each of whose texts follows the opening. */
    public static void findNumbers(String wire, String opening, IntConsumer found) {
        String start = opening + MARK;
        for (int at = wire.indexOf(start); at >= 0; at = wire.indexOf(start, at + LENGTH)) {
            found.accept(Integer.parseInt(wire, at + start.length(), at + start.length() + DIGITS, 10));
        }
    }

    /** The number of the first such message, or 0 if there is none. */
    public static int firstNumber(String wire, String opening) {
        int at = wire.indexOf(opening + MARK);
        int digits = at + opening.length() + 1;
        return at < 0 ? 0 : Integer.parseInt(wire, digits, digits + DIGITS, 10);
    }

    private String newWord() {
        return random.ints(3 + random.nextInt(6), 'a', 'z' + 1)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
