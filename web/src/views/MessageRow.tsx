import { useRef } from "preact/hooks";
import type { Attachment, Message } from "../api/types";
import { attachmentsOf, hasCaption, hasExpired, renewed, sizeInWords } from "../state/attachments";
import type { Conversation } from "../state/conversation";
import { me } from "../state/people";
import { linkTo } from "../state/route";
import { useTask } from "./hooks";
import { MessageText } from "./MessageText";
import { Avatar, Icon, IconButton, Problem, Time } from "./parts";

/** Messages by one person within this long share a heading. */
const ONE_BREATH_MS = 5 * 60_000;

interface Props {
  conversation: Conversation;
  message: Message;
  previous?: Message;
  parent?: Message;
  onReply?: (message: Message) => void;
}

export function MessageRow({ conversation, message, previous, parent, onReply }: Props) {
  const task = useTask();
  const continues =
    previous &&
    !message.reply_to &&
    previous.user?.id === message.user?.id &&
    Date.parse(message.created_at) - Date.parse(previous.created_at) < ONE_BREATH_MS;
  const classes = ["message", continues && "continues", message.id === conversation.soughtId && "sought"];
  const row = useRef<HTMLElement>(null);
  const author = message.user?.name ?? "Deleted account";

  function remove(): void {
    if (!confirm("Delete this message for everybody?")) return;
    row.current?.focus(); // The button is about to go.
    task.run(() => conversation.delete(message));
  }

  /** A browser opens a tab only during the click, so the address follows. */
  function openRenewed(file: Attachment, index: number): void {
    const tab = window.open();
    task.run(() =>
      renewed(message, index).then(
        (fresh) => tab?.location.assign(fresh?.url ?? file.url),
        (error) => {
          tab?.close();
          throw error;
        },
      ),
    );
  }
  return (
    <article class={classes.filter(Boolean).join(" ")} data-id={message.id} ref={row} tabIndex={-1}>
      <Avatar user={message.user} />
      <div class="said">
        <header>
          <span class="name">{author}</span> <Time iso={message.created_at} />
        </header>
        {message.reply_to && (
          <a class="quote" href={linkTo(message.channel_id, message.reply_to)}>
            {parent?.text ? `${parent.user?.name}: ${parent.text}` : "An earlier message"}
          </a>
        )}
        {message.is_deleted ? (
          <p class="deleted">This message was deleted.</p>
        ) : (
          hasCaption(message) && <MessageText message={message} />
        )}
        {attachmentsOf(message).map((file, index) => (
          <AttachedFile file={file} onExpired={() => openRenewed(file, index)} />
        ))}
        <Problem text={task.problem} />
      </div>
      {!message.is_deleted && (
        <div class="actions" role="group" aria-label={`Message from ${author}`}>
          {onReply && <IconButton icon="reply" label="Reply" onClick={() => onReply(message)} />}
          {message.user?.id === me.value?.id && <IconButton icon="delete" label="Delete" onClick={remove} />}
        </div>
      )}
    </article>
  );
}

function AttachedFile({ file, onExpired }: { file: Attachment; onExpired: () => void }) {
  function open(click: Event): void {
    if (hasExpired(file)) {
      click.preventDefault();
      onExpired();
    }
  }
  const isPicture = /^image\/(png|jpeg|gif|webp)$/.test(file.mime_type ?? "");
  return (
    <a class={isPicture ? "picture" : "file"} href={file.url} target="_blank" rel="noopener" onClick={open}>
      {isPicture ? (
        <img src={file.derived_files?.image_thumb_960r?.url ?? file.url_display ?? file.url} alt={file.name} />
      ) : (
        <>
          <Icon name="attach" /> {file.name ?? "File"}{" "}
          {file.size !== undefined && <small>{sizeInWords(file.size)}</small>}
        </>
      )}
    </a>
  );
}
