import { signal } from "@preact/signals";
import type { Page } from "./types";

const TOKEN_KEY = "parley.token";
const TIMEOUT_MS = 30_000;

/** Shared by all tabs, so that signing out of one signs out of all. */
export const token = signal(localStorage.getItem(TOKEN_KEY));
addEventListener(
  "storage",
  ({ key, newValue }) => key === TOKEN_KEY && (newValue ? location.replace("/") : forgetToken()),
);

export function keepToken(value: string): void {
  localStorage.setItem(TOKEN_KEY, value);
  token.value = value;
}

/** Loading the page afresh leaves nothing of the user in memory. */
export function forgetToken(): void {
  localStorage.removeItem(TOKEN_KEY);
  // At the last moment, since a call that is still under way may yet save its message there.
  addEventListener("pagehide", () => sessionStorage.clear());
  location.replace("/");
}

export class ApiError extends Error {
  /** The status is 0 if no answer came. */
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }

  get mayPass(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export async function call<T>(method: string, path: string, body?: object, idempotencyKey?: string): Promise<Page<T>> {
  const headers = new Headers({ Authorization: `Bearer ${token.value}` });
  if (idempotencyKey) headers.set("Idempotency-Key", idempotencyKey);
  const isUpload = body instanceof FormData;
  if (body && !isUpload) headers.set("Content-Type", "application/json");

  const reply = await fetch(path, {
    method,
    headers,
    body: isUpload ? body : JSON.stringify(body),
    signal: isUpload ? null : AbortSignal.timeout(TIMEOUT_MS),
  }).catch(() => unreachable());
  if (reply.status === 401) forgetToken();
  const envelope = reply.status === 204 ? {} : await reply.json().catch(() => unreachable());
  if (!reply.ok) {
    // The message starts with the status's name, which says nothing to a person.
    throw new ApiError(reply.status, envelope.meta.error_message.replace(/^[\w ]+: /, ""));
  }
  return envelope;
}

export const get = <T>(path: string) => call<T>("GET", path);

/** Twice as long each time, up to 8 seconds, and a little at random so that clients do not all come back at once. */
export const backOff = (failures: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, Math.min(500 * 2 ** failures, 8_000) * (0.75 + Math.random() / 2)));

function unreachable(): never {
  throw new ApiError(0, "Parley cannot be reached.");
}
