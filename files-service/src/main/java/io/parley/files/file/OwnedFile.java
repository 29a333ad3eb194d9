package io.parley.files.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.parley.access.Caller;
import io.parley.access.Scope;
import io.parley.api.file.StoredFile;
import io.parley.errors.ErrorCode;
import io.parley.files.storage.Blobs;
import io.parley.runtime.CallContext;
import io.parley.views.link.ReadToken;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file with all that this service knows of it, and who may use it. Read tokens are their holders' services' affair. */
public record OwnedFile(StoredFile stored, String writeToken, Blobs blobs) {
    /** Each of these lets an app write annotations, and so need a file for them. */
    private static final Set<Scope> MAY_UPLOAD =
            Set.of(Scope.FILES, Scope.WRITE_POST, Scope.MESSAGES, Scope.PUBLIC_MESSAGES, Scope.UPDATE_PROFILE);

    static boolean mayUpload(Set<Scope> scopes) {
        return !Collections.disjoint(scopes, MAY_UPLOAD);
    }

    static Caller.User requireUploader(Caller caller) {
        Caller.User user = caller.requireUser();
        if (!mayUpload(user.scopes())) {
            throw Caller.missing(Scope.FILES);
        }
        return user;
    }

    /** Its owner does, through an app that has the scope {@code files} or the write token. */
    boolean isManagedBy(long userId, Set<Scope> scopes, @Nullable String token) {
        return userId == stored.userId()
                && (scopes.contains(Scope.FILES)
                        || (token != null && MessageDigest.isEqual(token.getBytes(UTF_8), writeToken.getBytes(UTF_8))));
    }

    boolean isManagedBy(CallContext call) {
        return call.caller() instanceof Caller.User user
                && isManagedBy(
                        user.id(),
                        user.scopes(),
                        call.query().text(ReadToken.PARAMETER).orElse(null));
    }

    void requireManager(CallContext call) {
        if (!isManagedBy(call)) {
            throw call.caller().requireUser().id() == stored.userId()
                    ? ErrorCode.MISSING_SCOPE.exception(
                            "This call needs the scope 'files', or the file's 'file_token'.")
                    : ErrorCode.FORBIDDEN.exception("This file is not yours.");
        }
    }

    void requireReader(CallContext call) {
        if (!stored.isPublic()) {
            requireManager(call);
        }
    }

    @Override
    public String toString() {
        return "OwnedFile[" + stored.facts().id() + "]";
    }
}
