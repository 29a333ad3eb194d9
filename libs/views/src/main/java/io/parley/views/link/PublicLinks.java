package io.parley.views.link;

import io.parley.api.file.FileFacts;
import io.parley.api.file.Rendition;
import io.parley.api.request.Ids;
import io.parley.api.request.Query;
import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The URLs that replies show. A signed one gives a file's bytes to anybody who has it, until it expires. */
public final class PublicLinks {
    public static final String DOWNLOADS = "/downloads/";

    /** The display copy is asked for by a parameter, so that an older replica sends the picture and not a 404. */
    public static final String DISPLAY_QUERY = "?" + Rendition.DISPLAY + "=1";

    /** A signed URL stays the same for this long, so that caches can use it, and works for as long again. */
    static final Duration PERIOD = Duration.ofMinutes(15);

    private static final String PICTURE = "picture-";

    private static final Pattern TICKET =
            Pattern.compile("(([0-9]{1,18})-(\\w{1,32})-([0-9]{1,12}))-(" + Signer.SIGNATURE + ")");

    public record Ticket(long fileId, String rendition, Instant expiresAt) {}

    private final String publicUrl;
    private final Signer signer;
    private final InstantSource clock;

    /** The first key signs, and all are accepted. */
    public PublicLinks(String publicUrl, List<String> keys, InstantSource clock) {
        this.publicUrl = publicUrl.replaceFirst("/+$", "");
        this.signer = new Signer(DOWNLOADS, keys);
        this.clock = clock;
    }

    public String to(String path) {
        return publicUrl + path;
    }

    /** Of the URLs that are signed now. */
    public Instant expiry() {
        long period = PERIOD.toSeconds();
        return Instant.ofEpochSecond((clock.millis() / 1000 / period + 2) * period);
    }

    public String signed(long fileId, String rendition) {
        if (rendition.equals(Rendition.DISPLAY)) {
            return signed(fileId, Rendition.ORIGINAL) + DISPLAY_QUERY;
        }
        String claim = fileId + "-" + rendition + "-" + expiry().getEpochSecond();
        return to(DOWNLOADS + claim + "-" + signer.signatureOf(claim));
    }

    /** For a rendition that a client names. */
    public String signed(FileFacts file, String rendition) {
        if (!file.serves(rendition)) {
            throw ApiException.notFound("content");
        }
        return signed(file.id(), rendition);
    }

    /** It never expires, and redirects whoever may read the file to a signed URL. */
    public String permanent(long fileId, String rendition) {
        if (rendition.equals(Rendition.DISPLAY)) {
            return permanent(fileId, Rendition.ORIGINAL) + DISPLAY_QUERY;
        }
        return to("/files/" + fileId + "/content" + (rendition.equals(Rendition.ORIGINAL) ? "" : "/" + rendition));
    }

    /** An avatar or a cover. With a signature, which never expires, nobody can count through them. */
    public String picture(long id, boolean signed) {
        return to("/images/" + (signed ? id + "-" + signer.signatureOf(PICTURE + id) : id));
    }

    /** The id in the last segment of a {@link #picture}. */
    public long readPicture(String segment, boolean mustBeSigned) {
        String[] parts = segment.split("-", 2);
        boolean accepted = parts.length == 1
                ? !mustBeSigned
                : parts[1].matches(Signer.SIGNATURE) && signer.accepts(PICTURE + parts[0], parts[1]);
        if (!accepted) {
            throw ApiException.notFound("image");
        }
        return Ids.of("image", parts[0]);
    }

    /** What a request for this rendition is to get. */
    public static String renditionFor(Query query, String named) {
        return named.equals(Rendition.ORIGINAL) && query.flag(Rendition.DISPLAY) ? Rendition.DISPLAY : named;
    }

    public Ticket read(String text) {
        return Optional.of(TICKET.matcher(text))
                .filter(Matcher::matches)
                .filter(parts -> signer.accepts(parts.group(1), parts.group(5)))
                .map(parts -> new Ticket(
                        Long.parseLong(parts.group(2)),
                        parts.group(3),
                        Instant.ofEpochSecond(Long.parseLong(parts.group(4)))))
                .filter(ticket -> clock.instant().isBefore(ticket.expiresAt()))
                .orElseThrow(() ->
                        ErrorCode.NOT_FOUND.exception("This link is not valid, or has expired. Fetch its file again."));
    }
}
