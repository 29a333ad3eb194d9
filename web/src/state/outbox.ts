// Messages that are shown but not yet stored. They survive a reload of the tab.
import { effect, signal } from "@preact/signals";
import { ApiError, backOff, call, messageOf } from "../api/http";
import { currentCursor, expectFrameSince } from "../api/stream";
import type { Annotation, Message } from "../api/types";
import { annotationOf } from "./channels";

const STORAGE_KEY = "parley.outbox";

/** The annotation by which a frame is known for a pending message, should it overtake the reply. */
const NONCE = "io.parley.web.nonce";

export interface Pending {
  idempotencyKey: string;
  nonce: string;
  channelId: string;
  body: { text: string; reply_to?: string; annotations: Annotation[] };
  isRetrying?: boolean;
  refusal?: string;
}

export const outbox = signal<Pending[]>(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]"));
export const lastSent = signal<Message | undefined>(undefined);
effect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(outbox.value)));

export const isCopyOf = (pending: Pending, message: Message) => annotationOf(message, NONCE)?.id === pending.nonce;

export function send(channelId: string, body: Pending["body"]): void {
  const nonce = crypto.randomUUID();
  const annotations = [...body.annotations, { type: NONCE, value: { id: nonce } }];
  outbox.value = [
    ...outbox.value,
    { idempotencyKey: crypto.randomUUID(), nonce, channelId, body: { ...body, annotations } },
  ];
  flush();
}

export function discard(pending: Pending): void {
  outbox.value = outbox.value.filter(({ nonce }) => nonce !== pending.nonce);
}

export function retry(pending: Pending): void {
  change(pending, { refusal: undefined });
  flush();
}

const busyChannels = new Set<string>();

/** Each channel has one send under way, so its messages keep their order, and a stuck one holds up no other channel. */
export function flush(): void {
  for (const pending of outbox.value) {
    if (!pending.refusal && !busyChannels.has(pending.channelId)) {
      busyChannels.add(pending.channelId);
      deliver(pending).then(() => {
        busyChannels.delete(pending.channelId);
        flush();
      });
    }
  }
}

/** Every try has the same key, so one whose answer was lost makes no second message. */
async function deliver(pending: Pending): Promise<void> {
  const path = `/channels/${pending.channelId}/messages?include_annotations=1`;
  const cursor = currentCursor();
  for (let failures = 0; outbox.value.some(({ nonce }) => nonce === pending.nonce); await backOff(failures++)) {
    try {
      lastSent.value = (await call<Message>("POST", path, pending.body, pending.idempotencyKey)).data;
      expectFrameSince(cursor);
      return discard(pending);
    } catch (error) {
      if (!(error instanceof ApiError && error.mayPass)) return change(pending, { refusal: messageOf(error) });
      change(pending, { isRetrying: true });
    }
  }
}

function change(pending: Pending, fields: Partial<Pending>): void {
  outbox.value = outbox.value.map((one) => (one.nonce === pending.nonce ? { ...one, ...fields } : one));
}
