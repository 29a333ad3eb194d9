package io.parley.files.storage;

import com.google.common.collect.ImmutableList;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;

/** An edited copy of a blob that is never stored: ranges of the blob, with a few new bytes between them. */
public record Splice(List<Piece> pieces) {
    /** Never empty. */
    public sealed interface Piece {
        long length();

        Piece slice(long from, long to);
    }

    public record Range(long offset, long length) implements Piece {
        @Override
        public Range slice(long from, long to) {
            return new Range(offset + from, to - from);
        }
    }

    public record Literal(Buffer bytes) implements Piece {
        @Override
        public long length() {
            return bytes.length();
        }

        @Override
        public Literal slice(long from, long to) {
            return new Literal(bytes.getBuffer((int) from, (int) to));
        }
    }

    public static Splice whole(long size) {
        return new Splice(size == 0 ? List.of() : List.of(new Range(0, size)));
    }

    public long size() {
        return pieces.stream().mapToLong(Piece::length).sum();
    }

    public Splice slice(long offset, long length) {
        List<Piece> within = new ArrayList<>();
        long start = 0;
        for (Piece piece : pieces) {
            long from = Math.max(0, offset - start);
            long to = Math.min(piece.length(), offset + length - start);
            if (from < to) {
                within.add(piece.slice(from, to));
            }
            start += piece.length();
        }
        return new Splice(within);
    }

    public Splice insert(long offset, Buffer bytes) {
        return replace(offset, 0, bytes);
    }

    public Splice replace(long offset, long length, Buffer bytes) {
        return new Splice(ImmutableList.<Piece>builder()
                .addAll(slice(0, offset).pieces)
                .add(new Literal(bytes))
                .addAll(slice(offset + length, size()).pieces)
                .build());
    }
}
