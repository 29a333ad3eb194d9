import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { call } from "../api/http";
import type { Channel, User } from "../api/types";
import { deleteFiles, type DraftFile, isStored } from "../state/attachments";
import { titleOf } from "../state/channels";
import { changeDraft, type Draft, draftIn, isEmpty } from "../state/drafts";
import { sendDraft } from "../state/outbox";
import { attach } from "../state/uploads";
import { FileChip } from "./FileChip";
import { hasOnlyTouch } from "./hooks";
import { Icon, IconButton, Problem } from "./parts";
import { useSuggestions } from "./Suggestions";

const TYPING_TOLD_EVERY_MS = 3_000;

export function Composer({ channel }: { channel: Channel }) {
  const draft = draftIn(channel.id);
  const { uploads, replyTo } = draft;
  const setDraft = (fields: Partial<Draft>) => changeDraft(channel.id, fields);
  const endReply = () => setDraft({ replyTo: undefined });
  const [problem, setProblem] = useState<string>();
  const field = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const toldAt = useRef(0);

  const isInsideWord = /^\w/.test(draft.text.slice(draft.caret));
  const partialName = isInsideWord ? undefined : /(?<!\w)@(\w+)$/.exec(draft.text.slice(0, draft.caret))?.[1];
  const suggestions = useSuggestions(partialName, complete);
  const canSend = !isEmpty(draft);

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
    try {
      sendDraft(channel.id);
      setProblem(undefined);
    } catch {
      setProblem("This browser has no room for another unsent message.");
    }
    toldAt.current = 0;
  }

  function onKeyDown(key: KeyboardEvent): void {
    if (key.isComposing || suggestions.takeKey(key)) return;
    if (key.key === "Enter" && !key.shiftKey && !hasOnlyTouch()) submit(key);
    if (key.key === "Escape") endReply();
  }

  function attachChosen(input: HTMLInputElement): void {
    attach(channel.id, [...(input.files ?? [])]);
    input.value = "";
    if (!hasOnlyTouch()) field.current?.focus();
  }

  function detach(file: DraftFile): void {
    setDraft({ uploads: uploads.filter((other) => other !== file) });
    if (isStored(file)) deleteFiles([file.id]);
    if (!hasOnlyTouch()) field.current?.focus(); // The button is about to go.
  }

  return (
    <form class="composer" onSubmit={submit}>
      {suggestions.list}
      <Problem text={problem} />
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
          <FileChip file={file} onRemove={() => detach(file)} />
        ))}
      </div>
      <div class="field">
        <input ref={picker} type="file" multiple hidden onChange={(change) => attachChosen(change.currentTarget)} />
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
