package io.parley.access;

/** The channel types that have rules of their own. */
public final class ChannelTypes {
    public static final String CORE_NAMESPACE = "net.app.core";
    public static final String PRIVATE_MESSAGE = CORE_NAMESPACE + ".pm";
    public static final String BROADCAST = CORE_NAMESPACE + ".broadcast";

    private ChannelTypes() {}
}
