package io.parley.notifications.engine;

import java.util.BitSet;

/**
 * The runs of three characters in a text, as a Bloom filter. It rules out most of a user's rules from one small array,
 * where asking each rule would fetch it from memory.
 */
final class Trigrams {

    /** The fingerprint of a clue that is too short to rule anything out. */
    static final long ANY = 0;

    private static final int BITS = 12;
    private static final int PER_FINGERPRINT = Long.SIZE / BITS;
    private static final int MASK = (1 << BITS) - 1;

    private final BitSet present = new BitSet(1 << BITS);

    Trigrams(String text) {
        present.set((int) ANY);
        for (int at = 0; at + 3 <= text.length(); at++) {
            present.set(hashAt(text, at));
        }
    }

    /** A few of the clue's trigrams, from its first to its last. */
    static long fingerprintOf(String clue) {
        long fingerprint = ANY;
        for (int nth = 0; nth < PER_FINGERPRINT && clue.length() >= 3; nth++) {
            fingerprint = (fingerprint << BITS) | hashAt(clue, nth * (clue.length() - 3) / (PER_FINGERPRINT - 1));
        }
        return fingerprint;
    }

    /** False only if the text does not hold the clue. */
    boolean mayHold(long fingerprint) {
        for (long rest = fingerprint; rest != 0; rest >>>= BITS) {
            if (!present.get((int) (rest & MASK))) {
                return false;
            }
        }
        return true;
    }

    private static int hashAt(String text, int at) {
        return (((text.charAt(at) * 131 + text.charAt(at + 1)) * 131 + text.charAt(at + 2)) * 0x9E3779B1)
                >>> (Integer.SIZE - BITS);
    }
}
