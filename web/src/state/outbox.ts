// Messages that are shown but not yet stored. They outlast the tab, and `delivery.ts` sends them from any other.
import { batch, computed, signal } from "@preact/signals";
import { deleteFiles, isFailed, isStored, textFor } from "./attachments";
import { isDiscarded, takeBack } from "./discards";
import { type Draft, draftIn, putBack, removeDraft, type ReplaceFile } from "./drafts";
import { SharedList } from "./sharedList";

/** Where the first release kept a tab's own outbox. */
const TAB_OUTBOX_KEY = "parley.outbox";

export interface Pending {
  idempotencyKey: string;
  nonce: string;
  addedAt: number;
  channelId: string;
  draft: Draft;
  isRetrying?: boolean;
  refusal?: string;
}

const list = new SharedList<Pending>("outbox");

/** One tab may write a message back just as another discards it. */
export const outbox = computed(() => list.items.value.filter(({ nonce }) => !isDiscarded(nonce)));

/** The nonce of the last message that was written in this tab. */
export const lastQueued = signal<string | undefined>(undefined);

export const textOf = ({ draft }: Pending) => draft.text.trim() || textFor(draft.uploads);

/** One that is not ready holds up no other. */
export const isReady = ({ refusal, draft }: Pending) => !refusal && draft.uploads.every(isStored);

export const hasFailed = ({ refusal, draft }: Pending) => refusal !== undefined || draft.uploads.some(isFailed);

export const changePending = ({ nonce }: Pending, fields: Partial<Pending>) => list.change(nonce, fields);

export const removePending = ({ nonce }: Pending) => list.remove(nonce);

/** Leaves out the files that the composer has shown as not attached. The draft stays if the storage is full. */
export function sendDraft(channelId: string): void {
  const written = draftIn(channelId);
  const draft = { ...written, uploads: written.uploads.filter((file) => !isFailed(file)) };
  const nonce = crypto.randomUUID();
  batch(() => {
    list.add({ idempotencyKey: crypto.randomUUID(), nonce, channelId, draft });
    removeDraft(channelId);
    lastQueued.value = nonce;
  });
}

/** One that is ready may have been stored by a try whose answer has not come. */
export function discard(pending: Pending): void {
  const fileIds = pending.draft.uploads.filter(isStored).map(({ id }) => id);
  removePending(pending);
  if (isReady(pending)) takeBack(pending.nonce, fileIds);
  else deleteFiles(fileIds);
}

/** Only for one that is not ready. */
export function edit(pending: Pending, uploads = pending.draft.uploads): void {
  batch(() => {
    removePending(pending);
    putBack(pending.channelId, { ...pending.draft, uploads });
  });
}

export const retry = (pending: Pending) => changePending(pending, { refusal: undefined, isRetrying: false });

export const clearOutbox = () => list.items.value.forEach(removePending);

export function replaceInOutbox(replace: ReplaceFile): void {
  for (const pending of outbox.value) {
    const uploads = pending.draft.uploads.map(replace);
    if (uploads.some((file, index) => file !== pending.draft.uploads[index]))
      changePending(pending, { draft: { ...pending.draft, uploads } });
  }
}

export function adoptTabOutbox(): void {
  const unsent: Pending[] = JSON.parse(sessionStorage.getItem(TAB_OUTBOX_KEY) ?? "[]");
  unsent.forEach((pending) => list.add(pending));
  sessionStorage.removeItem(TAB_OUTBOX_KEY);
}
