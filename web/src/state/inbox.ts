import { signal } from "@preact/signals";
import { get, messageOf } from "../api/http";
import type { Feed } from "../api/stream";
import type { Channel } from "../api/types";
import { WHOLE_CHANNEL } from "./channels";
import { identify } from "./identity";
import { fetchOwnIn, noteIfOwn } from "./unread";

const PAGE = `/channels?count=100&${WHOLE_CHANNEL}`;

/** The subscribed channels, the latest first. Their counts are the server's, and are never worked out here. */
export const inbox = signal<Channel[] | undefined>(undefined);
export const inboxProblem = signal<string | undefined>(undefined);
export const olderThan = signal<string | undefined>(undefined);

export const inboxFeed: Feed = {
  async load(subscription) {
    await identify();
    const page = await get<Channel[]>(PAGE + subscription);
    await fetchOwnIn(page.data);
    inbox.value = page.data;
    olderThan.value = page.meta.more ? page.meta.min_id : undefined;
    inboxProblem.value = undefined;
  },

  take(frame) {
    if (frame.type === "message") frame.data.forEach(noteIfOwn);
    if (frame.type !== "channel") return;
    const gone = frame.meta.deleted_id;
    if (gone) inbox.value = inbox.value?.filter((channel) => channel.id !== gone);
    else frame.data.forEach(show);
  },

  fail(error) {
    inboxProblem.value = messageOf(error);
  },
};

export async function loadOlderChannels(): Promise<void> {
  const page = await get<Channel[]>(`${PAGE}&before_id=${olderThan.value}`);
  await fetchOwnIn(page.data);
  const shown = inbox.value ?? [];
  inbox.value = [...shown, ...page.data.filter((channel) => !shown.some(({ id }) => id === channel.id))];
  olderThan.value = page.meta.more ? page.meta.min_id : undefined;
}

/** A channel goes to the top when it is new or has a new message, and otherwise keeps its place. */
function show(channel: Channel): void {
  const shown = inbox.value ?? [];
  const before = shown.find(({ id }) => id === channel.id);
  inbox.value =
    before && before.recent_message?.id === channel.recent_message?.id
      ? shown.map((one) => (one === before ? channel : one))
      : [channel, ...shown.filter((one) => one !== before)];
}
