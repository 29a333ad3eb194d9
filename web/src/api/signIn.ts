// OAuth's code flow with PKCE. Parley sends the browser on to Keycloak, and trades the code for an API token.
import { beginSession } from "./session";

export const CLIENT = { client_id: "parley-web", redirect_uri: `${location.origin}/` };
const FLOW_KEY = "parley.sign-in";

interface Flow {
  state: string;
  verifier: string;
  returnTo: string;
}

export async function beginSignIn(prompt: "login" | "create"): Promise<void> {
  const flow: Flow = { state: randomText(), verifier: randomText(), returnTo: location.hash };
  sessionStorage.setItem(FLOW_KEY, JSON.stringify(flow));
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(flow.verifier));
  const query = new URLSearchParams({
    ...CLIENT,
    scope: "openid messages files", // `openid` brings the ID token, for signing out.
    state: flow.state,
    code_challenge: base64Url(new Uint8Array(digest)),
    code_challenge_method: "S256",
    prompt,
  });
  location.assign(`/oauth/authenticate?${query}`);
}

/** Does nothing unless Keycloak has just sent the browser back. Gives what went wrong, if anything did. */
export async function finishSignIn(): Promise<string | undefined> {
  const answer = new URLSearchParams(location.search);
  if (!answer.has("state")) return;
  const flow: Flow | null = JSON.parse(sessionStorage.getItem(FLOW_KEY) ?? "null");
  sessionStorage.removeItem(FLOW_KEY);
  history.replaceState(null, "", `/${flow?.returnTo ?? ""}`);
  const code = answer.get("code");
  if (!code || flow?.state !== answer.get("state")) return "The sign-in was not finished. Please try again.";

  const body = new URLSearchParams({ ...CLIENT, grant_type: "authorization_code", code, code_verifier: flow.verifier });
  const grant = await fetch("/oauth/access_token", { method: "POST", body })
    .then((reply) => reply.json())
    .catch(() => ({}));
  if (!grant.access_token) return grant.error_description ?? "Parley cannot be reached.";
  beginSession(grant.access_token, grant.id_token);
}

const randomText = () => base64Url(crypto.getRandomValues(new Uint8Array(32)));

const base64Url = (bytes: Uint8Array) =>
  btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
