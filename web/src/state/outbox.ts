// Messages that are shown but not yet stored. They survive a reload of the tab.
import { effect, signal } from "@preact/signals";
import { ApiError, backOff, call, messageOf } from "../api/http";
import { currentCursor, expectFrameSince } from "../api/stream";
import type { Message } from "../api/types";
import { annotationsFor, deleteUpload } from "./attachments";
import { annotationOf } from "./channels";
import { type Draft, putBack, takeDraft } from "./drafts";

const STORAGE_KEY = "parley.outbox";

/** The annotation by which a frame is known for a pending message, should it overtake the reply. */
const NONCE = "io.parley.web.nonce";

export interface Pending {
  idempotencyKey: string;
  nonce: string;
  channelId: string;
  draft: Draft;
  isRetrying?: boolean;
  refusal?: string;
}

export const outbox = signal<Pending[]>(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]"));
export const lastSent = signal<Message | undefined>(undefined);
effect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(outbox.value)));

export const isCopyOf = (pending: Pending, message: Message) => annotationOf(message, NONCE)?.id === pending.nonce;

export const textOf = ({ draft }: Pending) => draft.text.trim() || draft.uploads.map(({ name }) => name).join(", ");

export function sendDraft(channelId: string): void {
  const pending = { idempotencyKey: crypto.randomUUID(), nonce: crypto.randomUUID(), channelId };
  outbox.value = [...outbox.value, { ...pending, draft: takeDraft(channelId) }];
  flush();
}

/** One that is still being tried may have been stored, so its files stay. */
export function discard(pending: Pending): void {
  remove(pending);
  if (pending.refusal) pending.draft.uploads.forEach((file) => deleteUpload(file).catch(() => {}));
}

export function edit(refused: Pending): void {
  remove(refused);
  putBack(refused.channelId, refused.draft);
}

function remove(pending: Pending): void {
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
  // Without `update_marker`, which would also pass whatever others have written and the stream has yet to bring.
  const path = `/channels/${pending.channelId}/messages?include_annotations=1`;
  const body = {
    text: textOf(pending),
    reply_to: pending.draft.replyTo?.id,
    annotations: [...annotationsFor(pending.draft.uploads), { type: NONCE, value: { id: pending.nonce } }],
  };
  const cursor = currentCursor();
  for (let failures = 0; outbox.value.some(({ nonce }) => nonce === pending.nonce); await backOff(failures++)) {
    try {
      lastSent.value = (await call<Message>("POST", path, body, pending.idempotencyKey)).data;
      expectFrameSince(cursor);
      return remove(pending);
    } catch (error) {
      if (!(error instanceof ApiError && error.mayPass)) return change(pending, { refusal: messageOf(error) });
      change(pending, { isRetrying: true });
    }
  }
}

function change(pending: Pending, fields: Partial<Pending>): void {
  outbox.value = outbox.value.map((one) => (one.nonce === pending.nonce ? { ...one, ...fields } : one));
}
