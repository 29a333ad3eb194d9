package io.parley.content.attachment;

import io.parley.access.Caller;
import io.parley.annotations.Annotation;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** The messages, or the posts, of the service that uses this library. */
public interface AttachmentOwners {
    /** Refuses a caller who may not read that one now. */
    Uni<List<Annotation>> annotationsOf(Caller caller, long holderId);
}
