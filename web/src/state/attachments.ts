import { call, get } from "../api/http";
import type { Annotation, Attachment, Message } from "../api/types";
import { upload, type UploadOptions } from "../api/upload";
import { annotationOf } from "./channels";

const ATTACHMENTS = "net.app.core.attachments";

/** Far below a message's limit. */
const MAX_TEXT_LENGTH = 200;

export interface StoredFile {
  id: string;
  name: string;
  file_token: string;
}

export interface UploadingFile {
  key: string;
  name: string;
  /** The lock that the uploading tab holds. */
  tabLock: string;
}

export interface FailedFile {
  key: string;
  name: string;
  problem: string;
}

/** A file of a message that has not been sent. */
export type DraftFile = StoredFile | UploadingFile | FailedFile;

export const isStored = (file: DraftFile) => "file_token" in file;
export const isUploading = (file: DraftFile) => "tabLock" in file;
export const isFailed = (file: DraftFile) => "problem" in file;

export async function storeFile(content: File, options: UploadOptions): Promise<StoredFile> {
  const form = new FormData();
  form.set("type", "io.parley.web.attachment");
  form.set("content", content);
  const { id, name, file_token } = (await upload<StoredFile>("/files", form, options)).data;
  return { id, name, file_token };
}

/** For those that were never sent, which would otherwise count against the quota. */
export const deleteFiles = (ids: string[]) => ids.forEach((id) => call("DELETE", `/files/${id}`).catch(() => {}));

/**
 * A message needs a text, so one without a caption names its files, for the inbox, search and other clients. It is sent
 * with link detection off, and has no sign that would start a mention or hashtag.
 */
export function textFor(files: { name?: string }[]): string {
  const names = files.map(({ name }) => name).join(", ");
  return [...names.replace(/[@#＠＃]/g, " ")].slice(0, MAX_TEXT_LENGTH).join("").trim() || "File";
}

export function hasCaption(message: Message): boolean {
  const files = attachmentsOf(message);
  return files.length === 0 || message.text !== textFor(files);
}

export function sizeInWords(bytes: number): string {
  const [amount, unit] = bytes < 1e6 ? [Math.ceil(bytes / 1e3), "kB"] : [Math.floor(bytes / 1e5) / 10, "MB"];
  return `${amount.toLocaleString()} ${unit}`;
}

export function annotationsFor(uploads: StoredFile[]): Annotation[] {
  const files = uploads.map(({ id, file_token }) => ({ file_id: id, file_token, format: "metadata" }));
  return files.length === 0 ? [] : [{ type: ATTACHMENTS, value: { "+net.app.core.file_list": files } }];
}

/** Only files of this server, whatever another client wrote there. */
export function attachmentsOf(message: Message): Attachment[] {
  const listed = annotationOf(message, ATTACHMENTS)?.["net.app.core.file_list"];
  return Array.isArray(listed) ? listed.filter((file) => String(file?.url).startsWith(`${location.origin}/`)) : [];
}

export const hasExpired = (file: Attachment) =>
  file.url_expires !== undefined && Date.parse(file.url_expires) < Date.now();

/** A link lasts minutes. Whoever may still read the message gets a new one with it. */
export async function renewed(message: Message, index: number): Promise<Attachment | undefined> {
  const fresh = await get<Message>(`/channels/${message.channel_id}/messages/${message.id}?include_annotations=1`);
  return attachmentsOf(fresh.data)[index];
}
