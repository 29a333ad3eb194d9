package io.parley.api.request;

/** The optional fields that a reply shows. */
public record DisplayOptions(
        boolean html,
        boolean userAnnotations,
        boolean messageAnnotations,
        boolean channelAnnotations,
        boolean postAnnotations,
        boolean fileAnnotations) {
    public static final DisplayOptions EVERYTHING = new DisplayOptions(true, true, true, true, true, true);

    /** For a call that is made on the caller's behalf. */
    public String asQuery() {
        return "include_html=%s&include_user_annotations=%s&include_message_annotations=%s&include_channel_annotations=%s&include_post_annotations=%s&include_file_annotations=%s"
                .formatted(
                        html,
                        userAnnotations,
                        messageAnnotations,
                        channelAnnotations,
                        postAnnotations,
                        fileAnnotations);
    }

    public static DisplayOptions of(Query query) {
        boolean all = query.flag("include_annotations");
        return new DisplayOptions(
                query.flag("include_html", true),
                query.flag("include_user_annotations", all),
                query.flag("include_message_annotations", all),
                query.flag("include_channel_annotations", all),
                query.flag("include_post_annotations", all),
                query.flag("include_file_annotations", all));
    }
}
