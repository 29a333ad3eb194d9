// A message that is discarded while it is being sent may be stored all the same. This finds it and deletes it.
import { computed, effect } from "@preact/signals";
import { ApiError, backOff, call, get } from "../api/http";
import type { Message } from "../api/types";
import { deleteFiles } from "./attachments";
import { hasNonce } from "./nonce";
import { SharedList } from "./sharedList";

/** Well beyond the time for which the servers work on a request. */
const LATEST_ARRIVAL_MS = 60_000;

interface Discard {
  nonce: string;
  addedAt: number;
  fileIds: string[];
  /** It had been stored, and is now deleted. It stays in the list until the user has been told. */
  wasSent?: boolean;
}

const list = new SharedList<Discard>("discards");
const watched = new Set<string>();

export const discardedTooLate = computed(() => list.items.value.filter(({ wasSent }) => wasSent));

/** Signing out would end the search for these. */
export const hasOpenDiscards = () => list.items.value.some(({ wasSent }) => !wasSent);

export const dismissDiscards = () => discardedTooLate.value.forEach(({ nonce }) => list.remove(nonce));

export const isDiscarded = (nonce: string) => list.has(nonce);

export const takeBack = (nonce: string, fileIds: string[]) => list.add({ nonce, fileIds });

export const watchDiscards = () => effect(() => list.items.value.forEach(watch));

const isOpen = (nonce: string) => list.items.value.some((one) => one.nonce === nonce && !one.wasSent);

/** It looks among the user's messages. Repeating the send would also tell, but would deliver one that never went. */
async function watch({ nonce, addedAt, fileIds }: Discard): Promise<void> {
  if (watched.has(nonce)) return;
  watched.add(nonce);
  for (let looks = 0, since = ""; isOpen(nonce); await backOff(looks++)) {
    const isLastLook = Date.now() > addedAt + LATEST_ARRIVAL_MS;
    try {
      const page = await get<Message[]>(`/users/me/messages?count=200&include_annotations=1&include_html=0${since}`);
      const sent = page.data.find((message) => hasNonce(message, nonce));
      if (sent) {
        await call("DELETE", `/channels/${sent.channel_id}/messages/${sent.id}`);
        list.change(nonce, { wasSent: true });
      } else if (isLastLook && isOpen(nonce)) {
        list.remove(nonce);
      }
      if (sent || isLastLook) deleteFiles(fileIds);
      if (page.meta.max_id) since = `&since_id=${page.meta.max_id}`;
    } catch (error) {
      if (!(error instanceof ApiError && error.mayPass)) break;
    }
  }
  watched.delete(nonce);
}
