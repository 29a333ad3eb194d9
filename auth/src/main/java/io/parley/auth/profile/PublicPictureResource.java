package io.parley.auth.profile;

import io.parley.api.request.Ids;
import io.parley.api.user.Picture;
import io.parley.errors.ApiException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

@Path("/images/default")
public class PublicPictureResource {
    @GET
    @Path("{picture}/{userId}")
    public Response byDefault(@RestPath String picture, @RestPath String userId) {
        Picture kind = Picture.named(picture).orElseThrow(() -> ApiException.notFound("image"));
        return Response.ok(Identicon.png(kind, Ids.of("image", userId)), "image/png")
                .header(HttpHeaders.CACHE_CONTROL, "public, max-age=86400")
                .build();
    }
}
