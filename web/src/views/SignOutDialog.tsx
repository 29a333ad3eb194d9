import { leaveSession } from "../api/session";
import { hasOpenDiscards } from "../state/discards";
import { allDrafts, isEmpty } from "../state/drafts";
import { clearOutbox, isReady, outbox } from "../state/outbox";
import { Dialog } from "./Dialog";

const countUnsent = () => outbox.value.length + allDrafts().filter((draft) => !isEmpty(draft)).length;

export const mustAskToSignOut = () => countUnsent() > 0 || hasOpenDiscards();

export function SignOutDialog({ onClose }: { onClose: () => void }) {
  const count = countUnsent();
  function signOut(): void {
    clearOutbox();
    leaveSession();
  }
  return (
    <Dialog title="Sign out?" onClose={onClose}>
      <p role="status">
        {count === 0 && !hasOpenDiscards() && "All your messages have now been sent."}
        {count === 1 && "1 message has not been sent. Signing out discards it."}
        {count > 1 && `${count} messages have not been sent. Signing out discards them.`}
      </p>
      {(hasOpenDiscards() || outbox.value.some(isReady)) && (
        <p>A discarded message that was already on its way may still arrive once you have signed out.</p>
      )}
      <div class="buttons">
        <button class="primary" onClick={onClose}>
          Stay signed in
        </button>
        <button onClick={signOut}>{count === 0 ? "Sign out" : "Discard and sign out"}</button>
      </div>
    </Dialog>
  );
}
