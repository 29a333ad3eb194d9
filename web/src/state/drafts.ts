// What has been written in each channel and not yet sent. It outlasts a change of channel and a reload.
import { effect, signal } from "@preact/signals";
import type { Message } from "../api/types";
import { type DraftFile, isFailed } from "./attachments";

const STORAGE_KEY = "parley.drafts";

export interface Draft {
  text: string;
  caret: number;
  uploads: DraftFile[];
  replyTo?: Message;
}

export type ReplaceFile = (file: DraftFile) => DraftFile;

const EMPTY: Draft = { text: "", caret: 0, uploads: [] };

const drafts = signal<Record<string, Draft>>(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "{}"));
effect(() => sessionStorage.setItem(STORAGE_KEY, JSON.stringify(drafts.value)));

export const draftIn = (channelId: string): Draft => drafts.value[channelId] ?? EMPTY;

export const allDrafts = () => Object.values(drafts.value);

export const isEmpty = ({ text, uploads }: Draft) => text.trim() === "" && uploads.every(isFailed);

export function changeDraft(channelId: string, fields: Partial<Draft>): void {
  drafts.value = { ...drafts.value, [channelId]: { ...draftIn(channelId), ...fields } };
}

export function removeDraft(channelId: string): void {
  const { [channelId]: _, ...others } = drafts.value;
  drafts.value = others;
}

export function clearDrafts(): void {
  drafts.value = {};
}

export function replaceInDrafts(replace: ReplaceFile): void {
  drafts.value = Object.fromEntries(
    Object.entries(drafts.value).map(([id, draft]) => [id, { ...draft, uploads: draft.uploads.map(replace) }]),
  );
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
