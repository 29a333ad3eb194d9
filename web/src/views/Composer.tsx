import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { call } from "../api/http";
import type { Channel, User } from "../api/types";
import { deleteUpload, type Upload, upload } from "../state/attachments";
import { titleOf } from "../state/channels";
import { changeDraft, type Draft, draftIn } from "../state/drafts";
import { sendDraft } from "../state/outbox";
import { hasOnlyTouch, useTask } from "./hooks";
import { Icon, IconButton, Problem } from "./parts";
import { useSuggestions } from "./Suggestions";

const TYPING_TOLD_EVERY_MS = 3_000;

export function Composer({ channel }: { channel: Channel }) {
  const draft = draftIn(channel.id);
  const { uploads, replyTo } = draft;
  const setDraft = (fields: Partial<Draft>) => changeDraft(channel.id, fields);
  const endReply = () => setDraft({ replyTo: undefined });
  const uploading = useTask();
  const field = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const toldAt = useRef(0);

  const isInsideWord = /^\w/.test(draft.text.slice(draft.caret));
  const partialName = isInsideWord ? undefined : /(?<!\w)@(\w+)$/.exec(draft.text.slice(0, draft.caret))?.[1];
  const suggestions = useSuggestions(partialName, complete);
  const canSend = !uploading.isBusy && (draft.text.trim() !== "" || uploads.length > 0);

  useEffect(() => {
    if (replyTo || !hasOnlyTouch()) field.current?.focus();
  }, [replyTo]);

  const caretAfterCompletion = useRef<number | undefined>(undefined);
  useLayoutEffect(() => {
    const caret = caretAfterCompletion.current;
    if (caret !== undefined) field.current?.setSelectionRange(caret, caret);
    caretAfterCompletion.current = undefined;
  });

  function complete(user: User): void {
    const head = `${draft.text.slice(0, draft.caret - (partialName?.length ?? 0))}${user.username} `;
    caretAfterCompletion.current = head.length;
    setDraft({ text: head + draft.text.slice(draft.caret), caret: head.length });
  }

  function edit({ value, selectionStart }: HTMLTextAreaElement): void {
    setDraft({ text: value, caret: selectionStart });
    if (Date.now() - toldAt.current > TYPING_TOLD_EVERY_MS) {
      toldAt.current = Date.now();
      call("POST", `/channels/${channel.id}/typing`).catch(() => {});
    }
  }

  function noteCaret({ selectionStart }: HTMLTextAreaElement): void {
    if (selectionStart !== draftIn(channel.id).caret) setDraft({ caret: selectionStart });
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (!canSend) return;
    sendDraft(channel.id);
    toldAt.current = 0;
  }

  function onKeyDown(key: KeyboardEvent): void {
    if (key.isComposing || suggestions.takeKey(key)) return;
    if (key.key === "Enter" && !key.shiftKey && !hasOnlyTouch()) submit(key);
    if (key.key === "Escape") endReply();
  }

  function attach(input: HTMLInputElement): void {
    const files = [...(input.files ?? [])];
    input.value = "";
    uploading.run(async () => {
      for (const file of files) {
        const stored = await upload(file);
        setDraft({ uploads: [...draftIn(channel.id).uploads, stored] });
      }
    });
  }

  function detach(file: Upload): void {
    setDraft({ uploads: uploads.filter((other) => other !== file) });
    uploading.run(() => deleteUpload(file));
  }

  return (
    <form class="composer" onSubmit={submit}>
      {suggestions.list}
      <Problem text={uploading.problem} />
      <div class="chips">
        {replyTo && (
          <span class="chip">
            <span>
              Replying to {replyTo.user?.name}: {replyTo.text}
            </span>
            <IconButton icon="close" label="Cancel the reply" onClick={endReply} />
          </span>
        )}
        {uploads.map((file) => (
          <span class="chip">
            <span>{file.name}</span>
            <IconButton icon="close" label={`Remove ${file.name}`} onClick={() => detach(file)} />
          </span>
        ))}
        {uploading.isBusy && <small role="status">Uploading…</small>}
      </div>
      <div class="field">
        <input ref={picker} type="file" multiple hidden onChange={(change) => attach(change.currentTarget)} />
        <IconButton icon="attach" label="Attach files" onClick={() => picker.current?.click()} />
        <textarea
          ref={field}
          rows={1}
          dir="auto"
          aria-label="Message"
          placeholder={`Message ${titleOf(channel)}`}
          value={draft.text}
          onInput={(input) => edit(input.currentTarget)}
          onKeyDown={onKeyDown}
          onKeyUp={(key) => noteCaret(key.currentTarget)}
          onClick={(click) => noteCaret(click.currentTarget)}
          {...suggestions.fieldAttributes}
        />
        <button class="primary" aria-label="Send" disabled={!canSend}>
          <Icon name="send" />
        </button>
      </div>
    </form>
  );
}
