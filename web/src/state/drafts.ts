// What has been written in each channel and not yet sent. It outlasts a change of channel and a reload.
import { effect, signal } from "@preact/signals";
import type { Message } from "../api/types";
import type { Upload } from "./attachments";

const STORAGE_KEY = "parley.drafts";

export interface Draft {
  text: string;
  caret: number;
  uploads: Upload[];
  replyTo?: Message;
}

const EMPTY: Draft = { text: "", caret: 0, uploads: [] };

const drafts = signal<Record<string, Draft>>(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "{}"));
effect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(drafts.value)));

export const draftIn = (channelId: string): Draft => drafts.value[channelId] ?? EMPTY;

export function changeDraft(channelId: string, fields: Partial<Draft>): void {
  drafts.value = { ...drafts.value, [channelId]: { ...draftIn(channelId), ...fields } };
}

export function takeDraft(channelId: string): Draft {
  const { [channelId]: taken = EMPTY, ...others } = drafts.value;
  drafts.value = others;
  return taken;
}

/** It goes before whatever has been written since. */
export function putBack(channelId: string, earlier: Draft): void {
  const since = draftIn(channelId);
  changeDraft(channelId, {
    text: [earlier.text, since.text].filter(Boolean).join("\n"),
    uploads: [...earlier.uploads, ...since.uploads],
    replyTo: since.replyTo ?? earlier.replyTo,
  });
}
