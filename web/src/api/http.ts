import { leaveSession, token } from "./session";
import type { Page } from "./types";

const TIMEOUT_MS = 30_000;

export class ApiError extends Error {
  /** The status is 0 if no answer came. */
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }

  get mayPass(): boolean {
    return [0, 408, 429].includes(this.status) || this.status >= 500;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export async function call<T>(
  method: string,
  path: string,
  body?: object,
  { idempotencyKey, signal }: { idempotencyKey?: string; signal?: AbortSignal } = {},
): Promise<Page<T>> {
  const headers = new Headers({ Authorization: `Bearer ${token}` });
  if (idempotencyKey) headers.set("Idempotency-Key", idempotencyKey);
  if (body) headers.set("Content-Type", "application/json");
  const timeout = AbortSignal.timeout(TIMEOUT_MS);

  const reply = await fetch(path, {
    method,
    headers,
    body: JSON.stringify(body),
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
  }).catch(unreachable);
  return envelopeOf(reply.status, reply.status === 204 ? {} : await reply.json().catch(unreachable));
}

/** Throws if the status is a failure's. */
export function envelopeOf<T>(status: number, envelope: Page<T>): Page<T> {
  if (status === 401) leaveSession();
  if (status < 400) return envelope;
  // The message starts with the status's name, which says nothing to a person.
  throw new ApiError(status, envelope.meta?.error_message?.replace(/^[\w ]+: /, "") ?? `Error ${status}.`);
}

export const get = <T>(path: string) => call<T>("GET", path);

/**
 * Twice as long each time, up to 8 seconds, and a little at random so that clients do not all come back at once. It
 * ends early when the network returns.
 */
export function backOff(failures: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, Math.min(500 * 2 ** failures, 8_000) * (0.75 + Math.random() / 2));
    addEventListener("online", end);
    function end(): void {
      clearTimeout(timer);
      removeEventListener("online", end);
      resolve();
    }
  });
}

export function unreachable(): never {
  throw new ApiError(0, "Parley cannot be reached.");
}
