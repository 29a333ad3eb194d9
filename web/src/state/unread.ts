// The server counts one's own messages as unread until the marker has passed them, which is no news to their author.
import { signal } from "@preact/signals";
import { get } from "../api/http";
import type { Channel, Message } from "../api/types";
import { isAfter } from "./conversation";
import { me } from "./people";

const MAX_REMEMBERED = 200;

/** The user's latest messages, in any channel. */
const own = signal<Message[]>([]);

const isOwn = (message?: Message) => Boolean(message?.text) && message?.user?.id === me.value?.id;

/** The server's count, or 0 if the user wrote all that it counts. */
export function unreadIn({ id, unread_count = 0, recent_message: recent, marker }: Channel): number {
  if (unread_count === 0 || !recent || !isOwn(recent)) return unread_count;
  const lastRead = marker?.last_read_id ?? "0";
  const earlier = own.value.filter(
    (one) => one.channel_id === id && isAfter(one.id, lastRead) && isAfter(recent.id, one.id),
  );
  return unread_count > earlier.length + 1 ? unread_count : 0;
}

export function noteIfOwn(message: Message): void {
  if (message.user?.id !== me.value?.id) return;
  const others = own.value.filter(({ id }) => id !== message.id);
  own.value = isOwn(message) ? [...others, message].slice(-MAX_REMEMBERED) : others;
}

/** Frames tell only of messages since the page. Earlier ones are fetched if they could be all that a channel counts. */
export async function fetchOwnIn(channels: Channel[]): Promise<void> {
  if (!channels.some((channel) => isOwn(channel.recent_message) && unreadIn(channel) > 0)) return;
  const page = await get<Message[]>(`/users/me/messages?count=${MAX_REMEMBERED}&include_html=0`);
  own.value = page.data.filter(isOwn).toReversed();
}
