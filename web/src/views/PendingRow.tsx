import { type DraftFile, isUploading } from "../state/attachments";
import { discard, edit, hasFailed, isReady, outbox, type Pending, retry } from "../state/outbox";
import { me } from "../state/people";
import { FileChip } from "./FileChip";
import { Avatar, Problem } from "./parts";

export function PendingRow({ pending, canEdit }: { pending: Pending; canEdit: boolean }) {
  const { text, uploads } = pending.draft;
  const isHeldUp = outbox.value.some((one) => one.channelId === pending.channelId && one.isRetrying && isReady(one));
  // The rest goes back to the composer, since its author may not want it sent without the file.
  const cancel = (file: DraftFile) => edit(pending, uploads.toSpliced(uploads.indexOf(file), 1));
  return (
    <article class="message pending">
      <Avatar user={me.value} />
      <div class="said">
        <header>
          <span class="name">{me.value?.name}</span> <small>{statusOf(pending, isHeldUp)}</small>
        </header>
        {text.trim() && (
          <p class="text" dir="auto">
            {text.trim()}
          </p>
        )}
        <div class="chips">
          {uploads.map((file) => (
            <FileChip file={file} onRemove={canEdit && isUploading(file) ? () => cancel(file) : undefined} />
          ))}
        </div>
        <Problem text={pending.refusal} />
        {(isHeldUp || !isReady(pending)) && (
          <div class="buttons">
            {hasFailed(pending) && canEdit && <button onClick={() => edit(pending)}>Edit</button>}
            {pending.refusal && <button onClick={() => retry(pending)}>Try again</button>}
            <button onClick={() => discard(pending)}>Discard</button>
          </div>
        )}
      </div>
    </article>
  );
}

function statusOf(pending: Pending, isHeldUp: boolean): string {
  if (hasFailed(pending)) return "Not sent";
  if (!isReady(pending)) return "Waiting for its files…";
  return isHeldUp ? "Still trying…" : "Sending…";
}
