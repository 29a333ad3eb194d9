// A sign-in leaves a token, and a session in Keycloak that would let the next person in without a password.
import { signal } from "@preact/signals";
import { backOff } from "./http";
import { type EndingSession, forgetEndingSession } from "./session";
import { CLIENT } from "./signIn";

const TIMEOUT_MS = 10_000;

export const signOutFailures = signal(0);

/** Keeps trying, and is called again by each page that loads until it has succeeded. */
export async function finishSignOut(session: EndingSession): Promise<void> {
  while (!(await trySignOut(session))) await backOff(signOutFailures.value++);
}

export async function trySignOut({ token, idToken }: EndingSession): Promise<boolean> {
  const revoked = await ask("/token", { method: "DELETE", headers: { Authorization: `Bearer ${token}` } });
  if (revoked?.status !== 200 && revoked?.status !== 401) return false;

  const query = new URLSearchParams({
    client_id: CLIENT.client_id,
    post_logout_redirect_uri: CLIENT.redirect_uri,
    ...(idToken && { id_token_hint: idToken }),
  });
  const logout = `/oauth/logout?${query}`;
  await whenVisible(); // Keycloak may have a question for the user.
  // Parley redirects only while Keycloak answers. Otherwise the browser would be left on an error page.
  if ((await ask(logout, { redirect: "manual" }))?.type !== "opaqueredirect") return false;
  forgetEndingSession();
  location.replace(logout);
  return true;
}

const ask = (path: string, request: RequestInit) =>
  fetch(path, { ...request, signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => undefined);

const whenVisible = () =>
  document.hidden && new Promise((shown) => document.addEventListener("visibilitychange", shown, { once: true }));
