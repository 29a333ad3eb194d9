// Who is signed in. All tabs share it, so that signing out of one signs out of all.
import { signal } from "@preact/signals";

const TOKEN_KEY = "parley.token";
const HINT_KEY = "parley.logout-hint";
const ENDING_KEY = "parley.signing-out";

/** Longer than Keycloak's session usually lasts. It refuses an old ID token once its signing key has been deleted. */
const HINT_LIFETIME_MS = 24 * 60 * 60_000;

interface Hint {
  idToken?: string;
  expiresAt: number;
}

/** A sign-in that the browser has left, and that the servers have yet to end. */
export interface EndingSession {
  token: string;
  idToken?: string;
}

const read = <T>(key: string): T | undefined => JSON.parse(localStorage.getItem(key) ?? "null") ?? undefined;

/** A page serves one sign-in. Loading it afresh for another leaves nothing of the last user in memory. */
export let token = localStorage.getItem(TOKEN_KEY);

export const endingSession = signal(read<EndingSession>(ENDING_KEY));

const isCurrent = () => token === localStorage.getItem(TOKEN_KEY);

addEventListener("storage", followStorage);
// Back can bring a page out of the browser's cache, where it heard of no change.
addEventListener("pageshow", ({ persisted }) => persisted && followStorage());
// At the last moment, since a call that is still under way may yet save something there.
addEventListener("pagehide", () => token && !isCurrent() && sessionStorage.clear());

export function beginSession(accessToken: string, idToken?: string): void {
  localStorage.setItem(HINT_KEY, JSON.stringify({ idToken, expiresAt: Date.now() + HINT_LIFETIME_MS } satisfies Hint));
  localStorage.setItem(TOKEN_KEY, accessToken);
  token = accessToken;
}

/** Takes the user's conversations off every screen at once, without the network. `signOut.ts` tells the servers. */
export function leaveSession(): void {
  if (endingSession.value) return;
  if (token && isCurrent()) {
    const hint = read<Hint>(HINT_KEY);
    const idToken = hint && hint.expiresAt > Date.now() ? hint.idToken : undefined;
    localStorage.setItem(ENDING_KEY, JSON.stringify({ token, idToken } satisfies EndingSession));
    localStorage.removeItem(HINT_KEY);
    localStorage.removeItem(TOKEN_KEY);
  }
  followStorage();
}

/** For the page that is leaving for Keycloak, which no other tab may call back. */
export function forgetEndingSession(): void {
  removeEventListener("storage", followStorage);
  localStorage.removeItem(ENDING_KEY);
}

function followStorage(): void {
  const ending = read<EndingSession>(ENDING_KEY);
  if (ending) endingSession.value ??= ending;
  else if (endingSession.value || !isCurrent()) location.replace("/");
}
