package io.parley.gateway.caller;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.errors.ApiException;
import io.parley.errors.ErrorCode;
import io.parley.gateway.url.Field;
import io.parley.gateway.url.PercentEncoding;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code Authorization} header. */
public final class Credentials {
    private static final PercentEncoding CLIENT_ENCODING =
            new PercentEncoding(UTF_8, ErrorCode.MALFORMED_REQUEST, "The Basic credential");

    private Credentials() {}

    public static Optional<String> bearerToken(@Nullable String authorization) {
        return after("Bearer ", authorization);
    }

    /** An app's Basic credentials, as the body fields that mean the same. */
    public static List<Field> clientFields(@Nullable String authorization) {
        return after("Basic ", authorization).map(Credentials::decodeBasic).orElse(List.of());
    }

    public static Optional<String> after(String scheme, @Nullable String authorization) {
        return Optional.ofNullable(authorization)
                .filter(header -> header.regionMatches(true, 0, scheme, 0, scheme.length()))
                .map(header -> header.substring(scheme.length()).strip())
                .filter(credential -> !credential.isEmpty());
    }

    private static List<Field> decodeBasic(String base64) {
        try {
            String[] idAndSecret = new String(Base64.getDecoder().decode(base64), ISO_8859_1).split(":", 2);
            if (idAndSecret.length < 2) {
                throw notBasic();
            }
            return Stream.of(
                            new Field("client_id", CLIENT_ENCODING.decode(idAndSecret[0])),
                            new Field("client_secret", CLIENT_ENCODING.decode(idAndSecret[1])))
                    .filter(field -> !field.value().isEmpty())
                    .toList();
        } catch (IllegalArgumentException e) {
            throw notBasic();
        }
    }

    private static ApiException notBasic() {
        return ErrorCode.MALFORMED_REQUEST.exception("A Basic credential is client_id:client_secret in Base64.");
    }
}
