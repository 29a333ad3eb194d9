package io.parley.channels.listing;

import static java.util.stream.Collectors.toMap;

import io.parley.channels.channel.ReadableChannels;
import io.parley.channels.view.ChannelView;
import io.parley.channels.view.ChannelViews;
import io.parley.runtime.Call;
import io.parley.views.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Turns a page of channel ids into a page of channels. */
@Singleton
public class ChannelPages {
    private final ReadableChannels channels;
    private final ChannelViews views;

    ChannelPages(ReadableChannels channels, ChannelViews views) {
        this.channels = channels;
        this.views = views;
    }

    /** Whatever chose the ids, access is decided here. */
    public Uni<Page<ChannelView>> show(Call call, Page<Long> ids) {
        return channels.among(call.caller(), ids.values())
                .chain(views.asAskedBy(call)::all)
                .map(shown -> shown.stream().collect(toMap(ChannelView::id, view -> view)))
                .map(byId -> ids.mapPresent(id -> Optional.ofNullable(byId.get(id))));
    }
}
