import { type DraftFile, isFailed, isUploading } from "../state/attachments";
import { enqueue, isPaused, uploadOf } from "../state/uploads";
import { IconButton } from "./parts";

/** A file of a message that has not been sent: attached, on its way, or failed. */
export function FileChip({ file, onRemove }: { file: DraftFile; onRemove?: () => void }) {
  const upload = isUploading(file) ? uploadOf(file) : undefined;
  const paused = isPaused(file) ? upload : undefined;
  const problem = isFailed(file) ? file.problem : paused?.problem.value;
  const removal = isUploading(file) ? `Cancel the upload of ${file.name}` : `Remove ${file.name}`;
  const remove = onRemove && <IconButton icon="close" label={removal} onClick={onRemove} />;
  if (problem) {
    return (
      <div class="problem failed-file">
        <p role="alert">
          <b dir="auto">{file.name}</b> {paused ? "is not uploaded yet" : "was not attached"}. {problem}
        </p>
        {paused && (
          <button type="button" onClick={() => enqueue(paused)}>
            Try again
          </button>
        )}
        {remove}
      </div>
    );
  }
  return (
    <span class="chip">
      <span dir="auto">{file.name}</span>
      {upload && <progress aria-label={`Uploading ${file.name}`} value={upload.progress.value} />}
      {isUploading(file) && !upload && <small>Uploading in another tab</small>}
      {remove}
    </span>
  );
}
