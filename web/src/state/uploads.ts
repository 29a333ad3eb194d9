// The files that this tab is uploading. Each belongs to a draft or a waiting message, and stops when it leaves both.
import { batch, effect, signal } from "@preact/signals";
import { ApiError, get, messageOf } from "../api/http";
import { endingSession } from "../api/session";
import { connection } from "../api/stream";
import { type DraftFile, isUploading, sizeInWords, storeFile, type UploadingFile } from "./attachments";
import { allDrafts, changeDraft, draftIn, type ReplaceFile, replaceInDrafts } from "./drafts";
import { outbox, replaceInOutbox } from "./outbox";

/** A browser has six connections to a server, and stalled uploads must not take them all. */
const MAX_RUNNING = 2;

const INTERRUPTED = "The upload was interrupted. Attach the file again.";

export class Upload {
  readonly state = signal<"checking" | "queued" | "running" | "paused">("checking");
  readonly progress = signal(0);
  /** Why it is paused. */
  readonly problem = signal<string | undefined>(undefined);
  readonly cancellation = new AbortController();

  constructor(
    readonly key: string,
    readonly content: File,
  ) {}
}

const uploads = new Map<string, Upload>();

/** A tab holds this lock until it closes, which is how the others learn that its uploads have ended. */
const tabLock = `parley.tab.${crypto.randomUUID()}`;

/** Undefined for a file that another tab is uploading. */
export const uploadOf = (file: UploadingFile) => uploads.get(file.key);

export const isPaused = (file: DraftFile) => isUploading(file) && uploadOf(file)?.state.value === "paused";

export async function attach(channelId: string, contents: File[]): Promise<void> {
  const added = contents.map((content) => new Upload(crypto.randomUUID(), content));
  added.forEach((upload) => uploads.set(upload.key, upload));
  const files = added.map(({ key, content }) => ({ key, name: content.name, tabLock }));
  changeDraft(channelId, { uploads: [...draftIn(channelId).uploads, ...files] });

  const limit = await maxFileSize();
  for (const upload of added) {
    if (upload.content.size > limit) fail(upload, `It is larger than ${sizeInWords(limit)}.`);
    else enqueue(upload);
  }
}

export function enqueue(upload: Upload): void {
  upload.state.value = "queued";
  startQueued();
}

export function watchUploads(): void {
  navigator.locks.request(tabLock, () => new Promise(() => {}));
  connection.subscribe((state) => state === "open" && uploadsThatAre("paused").forEach(enqueue));
  addEventListener("beforeunload", (leaving) => uploads.size > 0 && !endingSession.value && leaving.preventDefault());
  effect(() => {
    const inDrafts = allDrafts().flatMap((draft) => draft.uploads.filter(isUploading));
    const inOutbox = outbox.value.flatMap(({ draft }) => draft.uploads.filter(isUploading));
    cancelAllBut([...inDrafts, ...inOutbox]);
    inDrafts.filter((file) => !uploadOf(file)).forEach((file) => replaceInDrafts(interrupted(file)));
    inOutbox.filter((file) => !uploadOf(file)).forEach(interruptWhenTabCloses);
  });
}

const uploadsThatAre = (state: Upload["state"]["value"]) =>
  [...uploads.values()].filter((upload) => upload.state.value === state);

function startQueued(): void {
  uploadsThatAre("queued")
    .slice(0, MAX_RUNNING - uploadsThatAre("running").length)
    .forEach((upload) => run(upload).then(startQueued));
}

async function run(upload: Upload): Promise<void> {
  upload.state.value = "running";
  upload.progress.value = 0;
  try {
    const stored = await storeFile(upload.content, {
      idempotencyKey: upload.key,
      signal: upload.cancellation.signal,
      onProgress: (fraction) => (upload.progress.value = fraction),
    });
    finish(upload, stored);
  } catch (error) {
    if (!(error instanceof ApiError && error.mayPass)) return fail(upload, messageOf(error));
    upload.problem.value = error.message;
    upload.state.value = "paused";
  }
}

const fail = (upload: Upload, problem: string) =>
  finish(upload, { key: upload.key, name: upload.content.name, problem });

function finish({ key }: Upload, outcome: DraftFile): void {
  batch(() => [replaceInDrafts, replaceInOutbox].forEach((replaceIn) => replaceIn(replacing(key, outcome))));
}

function replacing(key: string, outcome: DraftFile): ReplaceFile {
  return (file) => (isUploading(file) && file.key === key ? outcome : file);
}

const interrupted = ({ key, name }: UploadingFile) => replacing(key, { key, name, problem: INTERRUPTED });

function cancelAllBut(wanted: UploadingFile[]): void {
  for (const { key, cancellation } of uploads.values()) {
    if (wanted.some((file) => file.key === key)) continue;
    uploads.delete(key);
    cancellation.abort();
  }
}

const awaited = new Set<string>();

function interruptWhenTabCloses(file: UploadingFile): void {
  if (awaited.has(file.key)) return;
  awaited.add(file.key);
  navigator.locks.request(file.tabLock, () => replaceInOutbox(interrupted(file)));
}

let knownMaxFileSize: number | undefined;

/** The server would refuse a larger file too, but a browser may report that as a broken connection. */
async function maxFileSize(): Promise<number> {
  knownMaxFileSize ??= await get<{ max_file_size: number }>("/users/me/files/storage").then(
    ({ data }) => data.max_file_size,
    () => undefined,
  );
  return knownMaxFileSize ?? Infinity;
}
