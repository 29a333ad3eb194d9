import { useEffect } from "preact/hooks";
import type { EndingSession } from "../api/session";
import { finishSignOut, signOutFailures, trySignOut } from "../api/signOut";
import { useTask } from "./hooks";
import { Logo, Problem } from "./parts";

/** It offers no sign-in, which could still find the last user's session. */
export function SigningOut({ session }: { session: EndingSession }) {
  const retry = useTask();
  useEffect(() => void finishSignOut(session), []);
  return (
    <main class="signing-out">
      <Logo />
      {signOutFailures.value === 0 ? (
        <p role="status">Signing out…</p>
      ) : (
        <>
          <Problem text="You are not signed out yet, because the server cannot be reached." />
          <p>Parley keeps trying while this page is open. Until it succeeds, do not leave this browser to others.</p>
          <button
            class="primary"
            aria-disabled={retry.isBusy}
            onClick={() => retry.isBusy || retry.run(() => trySignOut(session))}
          >
            Try again
          </button>
        </>
      )}
    </main>
  );
}
