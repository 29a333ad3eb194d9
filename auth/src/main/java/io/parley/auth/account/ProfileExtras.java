package io.parley.auth.account;

import io.parley.api.file.Rendition;
import io.parley.api.user.Picture;
import io.parley.api.user.Profile;
import io.parley.clients.api.AuthApi;
import io.parley.events.TallyChanged;
import org.jspecify.annotations.Nullable;

/** The part of a profile that other services keep up to date. Each piece ignores news that is older than itself. */
public record ProfileExtras(Profile.Counts counts, long tallySerial, Upload avatar, Upload cover) {
    static final ProfileExtras EMPTY = new ProfileExtras(new Profile.Counts(0, 0, 0, 0), 0, Upload.NONE, Upload.NONE);

    /** With no size, it stands for the default. */
    record Upload(long id, Rendition.@Nullable ImageInfo size) {
        static final Upload NONE = new Upload(0, null);
    }

    public ProfileExtras with(TallyChanged tally) {
        return tally.serial() > tallySerial ? new ProfileExtras(tally.counts(), tally.serial(), avatar, cover) : this;
    }

    public ProfileExtras with(AuthApi.NewPicture news) {
        if (news.id() <= uploadOf(news.picture()).id()) {
            return this;
        }
        Upload upload = new Upload(news.id(), news.size());
        return news.picture() == Picture.AVATAR
                ? new ProfileExtras(counts, tallySerial, upload, cover)
                : new ProfileExtras(counts, tallySerial, avatar, upload);
    }

    Upload uploadOf(Picture picture) {
        return picture == Picture.AVATAR ? avatar : cover;
    }
}
