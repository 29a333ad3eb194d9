package io.parley.auth.account;

import io.parley.api.file.Rendition;
import io.parley.api.request.DisplayOptions;
import io.parley.api.user.Picture;
import io.parley.api.user.Profile;
import io.parley.api.user.Relations;
import io.parley.auth.AuthSettings;
import io.parley.runtime.Visibility;
import io.parley.views.UserView;
import io.parley.views.link.PublicLinks;
import jakarta.inject.Singleton;

/** Describes accounts to clients and to other services. */
@Singleton
public final class Profiles {

    private final String publicUrl;
    private final PublicLinks links;
    private final boolean signsPictures;

    Profiles(AuthSettings settings, PublicLinks links, Visibility visibility) {
        this.links = links;
        this.signsPictures = !visibility.allowsAnonymousReads();
        this.publicUrl = settings.publicUrl();
    }

    public Profile of(Account account) {
        return new Profile(
                account.id,
                account.handle(),
                account.name,
                account.description,
                account.timezone,
                account.locale,
                "human",
                account.createdAt,
                imageOf(account, Picture.AVATAR),
                imageOf(account, Picture.COVER),
                account.showcase.counts(),
                publicUrl + "/users/@" + account.handle(),
                account.annotations,
                account.autoSubscribe);
    }

    /** As the user sees themselves. */
    public static UserView ownView(Profile profile, DisplayOptions display) {
        return UserView.of(profile, Relations.none(profile.id()), display);
    }

    private Profile.Image imageOf(Account account, Picture picture) {
        ProfileExtras.Upload upload = account.showcase.uploadOf(picture);
        Rendition.ImageInfo size = upload.size();
        return size == null
                ? new Profile.Image(
                        publicUrl + "/images/default/" + picture.key() + "/" + account.id,
                        picture.defaultWidth(),
                        picture.defaultHeight(),
                        true)
                : new Profile.Image(links.picture(upload.id(), signsPictures), size.width(), size.height(), false);
    }
}
