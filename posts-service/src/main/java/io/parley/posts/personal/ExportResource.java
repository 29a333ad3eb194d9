package io.parley.posts.personal;

import io.parley.api.envelope.Envelope;
import io.parley.api.file.PublicLinks;
import io.parley.api.paging.Page;
import io.parley.api.post.PostPresenter;
import io.parley.api.post.PostView;
import io.parley.api.post.Reactions;
import io.parley.api.request.Display;
import io.parley.api.user.People;
import io.parley.database.personal.Exports;
import io.parley.service.identity.Call;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/users/me/export")
public class ExportResource {
    private final Exports exports;
    private final PostPresenter presenter;

    ExportResource(Exports exports, PublicLinks links) {
        this.exports = exports;
        this.presenter = new PostPresenter(People.NOBODY, Reactions.NONE, Display.EVERYTHING, links);
    }

    @GET
    @Path("posts")
    public Uni<Envelope<List<Page.Item<PostView>>>> posts(@Context Call call) {
        return exports.page(call, Parts.posts(presenter));
    }

    @GET
    @Path("revisions")
    public Uni<Envelope<List<Page.Item<PostView>>>> revisions(@Context Call call) {
        return exports.page(call, Parts.revisions(presenter));
    }

    @GET
    @Path("stars")
    public Uni<Envelope<List<Page.Item<Parts.Star>>>> stars(@Context Call call) {
        return exports.page(call, Parts.STARS);
    }

    @GET
    @Path("following")
    public Uni<Envelope<List<Page.Item<Parts.Followed>>>> following(@Context Call call) {
        return exports.page(call, Parts.FOLLOWING);
    }
}
