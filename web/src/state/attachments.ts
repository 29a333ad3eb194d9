import { call, get } from "../api/http";
import type { Annotation, Attachment, Message } from "../api/types";
import { annotationOf } from "./channels";

const ATTACHMENTS = "net.app.core.attachments";

export interface Upload {
  id: string;
  name: string;
  file_token: string;
}

export async function upload(file: File): Promise<Upload> {
  const form = new FormData();
  form.set("type", "io.parley.web.attachment");
  form.set("content", file);
  return (await call<Upload>("POST", "/files", form)).data;
}

/** For one that was never sent, which would otherwise count against the quota. */
export const deleteUpload = (file: Upload) => call("DELETE", `/files/${file.id}`);

export function annotationsFor(uploads: Upload[]): Annotation[] {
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
