package io.parley.auth.profile;

import io.parley.api.user.Profile;
import io.parley.clients.api.AuthApi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Serves {@link AuthApi#SET_PICTURE}. */
@Path("/internal/pictures")
public class InternalPictureResource {
    private final ProfilePictures pictures;

    InternalPictureResource(ProfilePictures pictures) {
        this.pictures = pictures;
    }

    @POST
    public Uni<Profile> set(AuthApi.NewPicture picture) {
        return pictures.set(picture);
    }
}
