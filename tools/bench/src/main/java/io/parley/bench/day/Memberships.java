package io.parley.bench.day;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Who is in which channel: every user in 20, whose sizes are spread evenly from 5 to 200, or to all the users if they are fewer. */
public final class Memberships {
    public static final int MIN_USERS = 10;

    static final int PER_USER = 20;
    static final int SMALLEST = 5;
    static final int LARGEST = 200;

    private Memberships() {}

    /** The members of each channel. */
    static List<List<Integer>> of(int users, Random random) {
        int[] joined = new int[users];
        List<Integer> everyone =
                new ArrayList<>(IntStream.range(0, users).boxed().toList());
        List<List<Integer>> channels = new ArrayList<>();
        for (int size : sizes(users)) {
            // Those in the fewest channels go first, so nobody is ever more than one ahead.
            Collections.shuffle(everyone, random);
            everyone.sort(Comparator.comparingInt(user -> joined[user]));
            List<Integer> members = List.copyOf(everyone.subList(0, size));
            members.forEach(user -> joined[user]++);
            channels.add(members);
        }
        return channels;
    }

    private static int[] sizes(int users) {
        int largest = Math.min(LARGEST, users);
        int seats = users * PER_USER;
        int channels = Math.round(2f * seats / (SMALLEST + largest));
        int[] sizes = IntStream.range(0, channels)
                .map(index -> SMALLEST + Math.round((largest - SMALLEST) * (float) index / (channels - 1)))
                .toArray();
        // What rounding left over is shared out among all but the first and the last.
        int missing = seats - Arrays.stream(sizes).sum();
        for (int index = 1; missing != 0; index = index % (channels - 2) + 1) {
            int size = Math.max(SMALLEST, Math.min(largest, sizes[index] + Integer.signum(missing)));
            missing -= size - sizes[index];
            sizes[index] = size;
        }
        return sizes;
    }
}
