// Sends the outbox. Every tab does, and a lock for each channel keeps its messages in order.
import { effect, signal } from "@preact/signals";
import { ApiError, backOff, call, messageOf } from "../api/http";
import type { Message } from "../api/types";
import { annotationsFor, isStored } from "./attachments";
import { nonceAnnotation } from "./nonce";
import { changePending, isReady, outbox, type Pending, removePending, textOf } from "./outbox";
import { noteIfOwn } from "./unread";

export const lastSent = signal<Message | undefined>(undefined);

const busyChannels = new Set<string>();

export const deliverOutbox = () => effect(() => outbox.value.forEach(({ channelId }) => deliverIn(channelId)));

const nextIn = (channelId: string) => outbox.value.find((one) => one.channelId === channelId && isReady(one));

/** The lock is held for one try, so that a hidden tab, whose timers are slow, holds up no other. */
async function deliverIn(channelId: string): Promise<void> {
  if (busyChannels.has(channelId)) return;
  busyChannels.add(channelId);
  for (let failures = 0; nextIn(channelId);) {
    const isSettled = await navigator.locks.request(`parley.send.${channelId}`, () => tryNext(channelId));
    if (isSettled) failures = 0;
    else await backOff(failures++);
  }
  busyChannels.delete(channelId);
}

/** Gives false if the message needs another try. */
async function tryNext(channelId: string): Promise<boolean> {
  const pending = nextIn(channelId);
  if (!pending) return true;
  const discarded = new AbortController();
  const unwatch = outbox.subscribe((all) => all.some(({ nonce }) => nonce === pending.nonce) || discarded.abort());
  try {
    lastSent.value = await send(pending, discarded.signal);
    noteIfOwn(lastSent.value);
    removePending(pending);
    return true;
  } catch (error) {
    // After a 401 it waits for its author to sign in again.
    const mayPass = error instanceof ApiError && (error.mayPass || error.status === 401);
    if (!mayPass) changePending(pending, { refusal: messageOf(error) });
    else if (!pending.isRetrying) changePending(pending, { isRetrying: true });
    return !mayPass || discarded.signal.aborted;
  } finally {
    unwatch();
  }
}

/** Every try has the same key, so one whose answer was lost makes no second message. */
async function send(pending: Pending, signal: AbortSignal): Promise<Message> {
  const { channelId, draft, nonce, idempotencyKey } = pending;
  // Without `update_marker`, which would also pass whatever others have written and the user has yet to see.
  const path = `/channels/${channelId}/messages?include_annotations=1`;
  const body = {
    text: textOf(pending),
    entities: draft.text.trim() ? undefined : { parse_links: false },
    reply_to: draft.replyTo?.id,
    annotations: [...annotationsFor(draft.uploads.filter(isStored)), nonceAnnotation(nonce)],
  };
  return (await call<Message>("POST", path, body, { idempotencyKey, signal })).data;
}
