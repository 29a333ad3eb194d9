package io.parley.posts.personal;

import io.parley.api.request.DisplayOptions;
import io.parley.persistence.personal.Exports;
import io.parley.runtime.CallContext;
import io.parley.views.PostPresenter;
import io.parley.views.PostView;
import io.parley.views.Reactions;
import io.parley.views.UserViewContext;
import io.parley.views.envelope.Envelope;
import io.parley.views.link.PublicLinks;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;

@Path("/users/me/export")
public class PostExportResource {
    private final Exports exports;
    private final PostPresenter presenter;

    PostExportResource(Exports exports, PublicLinks links) {
        this.exports = exports;
        this.presenter = new PostPresenter(UserViewContext.NOBODY, Reactions.NONE, DisplayOptions.EVERYTHING, links);
    }

    @GET
    @Path("posts")
    public Uni<Envelope<List<Page.Item<PostView>>>> posts(@Context CallContext call) {
        return exports.page(call, PostExport.posts(presenter));
    }

    @GET
    @Path("revisions")
    public Uni<Envelope<List<Page.Item<PostView>>>> revisions(@Context CallContext call) {
        return exports.page(call, PostExport.revisions(presenter));
    }

    @GET
    @Path("stars")
    public Uni<Envelope<List<Page.Item<PostExport.Star>>>> stars(@Context CallContext call) {
        return exports.page(call, PostExport.STARS);
    }

    @GET
    @Path("following")
    public Uni<Envelope<List<Page.Item<PostExport.Followed>>>> following(@Context CallContext call) {
        return exports.page(call, PostExport.FOLLOWING);
    }
}
