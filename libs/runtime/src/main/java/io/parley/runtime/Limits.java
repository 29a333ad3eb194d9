package io.parley.runtime;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** What a request may hold, and how much one user may keep. Lengths are in code points. */
@ConfigMapping(prefix = "parley.limits")
public interface Limits {
    @WithDefault("2048")
    int messageLength();

    @WithDefault("256")
    int postLength();

    @WithDefault("10")
    int revisionsPerPost();

    /** Files in one message or post. */
    @WithDefault("20")
    int attachments();

    /** A home timeline looks at each of them, and other services cache the list whole. */
    @WithDefault("5000")
    int followsPerUser();

    @WithDefault("256")
    int descriptionLength();

    @WithDefault("8192")
    int annotationBytes();

    @WithDefault("64")
    int jsonDepth();

    /** In a query parameter such as {@code ids}. */
    @WithDefault("200")
    int listItems();

    /** Those that the author places. Detected ones are bounded by the length of the text. */
    @WithDefault("100")
    int links();

    @WithDefault("10")
    int machineMentions();

    @WithDefault("200")
    int destinations();

    @WithDefault("200")
    int aclUsers();

    /** Named on a channel's three lists together, apart from a broadcast's readers. */
    @WithDefault("5000")
    int channelMembers();

    /** In one request, to a channel or a group. */
    @WithDefault("1000")
    int memberChanges();

    @WithDefault("50")
    int aclGroups();

    @WithDefault("100000")
    int groupMembers();

    /** Like the next, it does not bind an administrator. */
    @WithDefault("100")
    int groupsPerCreator();

    /** Ten times the last, so that one creator cannot use up another user's. */
    @WithDefault("1000")
    int groupsPerUser();

    @WithDefault("100")
    int invitationsPerChannel();

    /** As many as fit in one Kafka event with room to spare. */
    @WithDefault("100000")
    int broadcastReaders();

    /** Of one record in Kafka. A topic's own limit applies if it is lower. */
    @WithDefault("8388608")
    int eventBytes();

    @WithDefault("5000")
    int subscriptionsPerUser();

    @WithDefault("5000")
    int mutedChannelsPerUser();

    /** Of each kind. The lists are not paged, and other services cache them whole. */
    @WithDefault("2000")
    int relationsPerUser();

    @WithDefault("200")
    int markerNameLength();

    @WithDefault("10")
    int markersPerRequest();

    @WithDefault("20000")
    int markersPerUser();

    @WithDefault("50000")
    int readIdsPerUser();

    @WithDefault("50")
    int filterClauses();

    @WithDefault("50")
    int filtersPerOwner();

    /** Tracks, and as many actions. */
    @WithDefault("100")
    int rulesPerUser();
}
