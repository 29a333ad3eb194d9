// `fetch` reports no progress while it sends, so a file goes by XMLHttpRequest.
import { envelopeOf, unreachable } from "./http";
import { token } from "./session";
import type { Page } from "./types";

const STALL_TIMEOUT_MS = 60_000;

export interface UploadOptions {
  idempotencyKey: string;
  signal: AbortSignal;
  onProgress(fraction: number): void;
}

export async function upload<T>(path: string, form: FormData, options: UploadOptions): Promise<Page<T>> {
  const request = new XMLHttpRequest();
  let stall: number | undefined;
  function expectProgress(): void {
    clearTimeout(stall);
    stall = setTimeout(() => request.abort(), STALL_TIMEOUT_MS);
  }

  request.open("POST", path);
  request.responseType = "json";
  request.setRequestHeader("Authorization", `Bearer ${token}`);
  request.setRequestHeader("Idempotency-Key", options.idempotencyKey);
  request.upload.onprogress = ({ loaded, total }) => {
    expectProgress();
    options.onProgress(loaded / total);
  };
  options.signal.onabort = () => request.abort();
  expectProgress();
  request.send(form);
  await new Promise((ended) => (request.onloadend = ended));
  clearTimeout(stall);
  return envelopeOf(request.status, request.response ?? unreachable());
}
