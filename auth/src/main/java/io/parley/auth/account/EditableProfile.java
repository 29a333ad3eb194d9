package io.parley.auth.account;

import io.parley.annotations.Annotation;
import io.parley.api.user.Profile;
import io.parley.text.RichText;
import java.util.List;

/** The part of a profile that its user may change. */
public record EditableProfile(
        String name,
        RichText description,
        String locale,
        String timezone,
        List<Annotation> annotations,
        Profile.AutoSubscribe autoSubscribe) {}
