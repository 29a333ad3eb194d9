import type { Annotation, Channel } from "../api/types";
import { me, userWithId } from "./people";

export const isBroadcast = (channel?: Channel) => channel?.type === "net.app.core.broadcast";

export const metadataTypeOf = (channel?: Channel) =>
  `net.app.core.${isBroadcast(channel) ? "broadcast" : "channel"}.metadata`;

/** What every fetch of a channel asks for. */
export const WHOLE_CHANNEL =
  "include_annotations=1&include_unread_count=1&include_marker=1&include_recent_message=1&include_html=0";

export const isDirect = (channel: Channel) => channel.type === "net.app.core.pm";

export const annotationOf = (holder: { annotations?: Annotation[] }, type: string) =>
  holder.annotations?.find((annotation) => annotation.type === type)?.value;

export const metadataOf = (channel: Channel) =>
  (annotationOf(channel, metadataTypeOf(channel)) ?? {}) as { title?: string; description?: string };

/** The other members of a private-message channel. */
export const othersIn = (channel: Channel) =>
  [channel.owner?.id, ...(channel.writers.user_ids ?? [])]
    .flatMap((id) => (id === undefined || id === me.value?.id ? [] : [userWithId(id)]))
    .filter((user) => user !== undefined);

export function titleOf(channel: Channel): string {
  return isDirect(channel)
    ? othersIn(channel)
        .map((user) => user.name)
        .join(", ") || "Private message"
    : metadataOf(channel).title || `Channel ${channel.id}`;
}
