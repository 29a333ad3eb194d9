import { Fragment } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Message } from "../api/types";
import type { Conversation } from "../state/conversation";
import { hasNonce } from "../state/nonce";
import { lastQueued, outbox } from "../state/outbox";
import { hasOnlyTouch, useTask } from "./hooks";
import { MessageRow } from "./MessageRow";
import { Notice, Problem } from "./parts";
import { PendingRow } from "./PendingRow";

const NEAR_END_PX = 40;
const NEAR_START_PX = 400;
const ABOVE_UNSEEN_PX = 110;

/** A burst of messages that scrolls by within this long has not been read. */
const GLANCE_MS = 300;

export function MessageList({
  conversation,
  onReply,
}: {
  conversation: Conversation;
  onReply?: (message: Message) => void;
}) {
  const messages = conversation.messages.value ?? [];
  const pending = outbox.value.filter(
    (one) => one.channelId === conversation.id && !messages.some((message) => hasNonce(message, one.nonce)),
  );
  const list = useRef<HTMLDivElement>(null);
  const place = useRef<{ isAtEnd: boolean; topRow?: HTMLElement; topRowAt: number }>({ isAtEnd: true, topRowAt: 0 });
  const markTimer = useRef<number | undefined>(undefined);
  // A link or a search result has led past unread messages, which stay unread until the reader goes back to them.
  const hasSkippedUnread = useRef(false);
  const [shortcut, setShortcut] = useState<"first-unread" | "sent">();
  const older = useTask();
  const loadOlder = () => older.run(() => conversation.loadOlder());
  const rows = () => [...(list.current?.querySelectorAll<HTMLElement>("[data-id]") ?? [])];
  const rowOf = (message?: Message) => list.current?.querySelector<HTMLElement>(`[data-id="${message?.id}"]`);
  const scrollToEnd = () => (list.current!.scrollTop = list.current!.scrollHeight);
  const scrollToUnread = () =>
    (list.current!.scrollTop = (rowOf(conversation.firstUnread)?.offsetTop ?? 0) - ABOVE_UNSEEN_PX);

  /** Notes where the reader is, marks what they have reached, and fetches what they are about to. */
  function look(): void {
    const box = list.current;
    if (!box) return;
    const topRow = rows().find((row) => row.offsetTop >= box.scrollTop);
    const isAtEnd = box.scrollHeight - box.scrollTop - box.clientHeight < NEAR_END_PX;
    place.current = { isAtEnd, topRow, topRowAt: (topRow?.offsetTop ?? 0) - box.scrollTop };
    hasSkippedUnread.current &&= (rowOf(conversation.firstUnread)?.offsetTop ?? Infinity) < box.scrollTop;
    setShortcut((shown) =>
      hasSkippedUnread.current ? "first-unread" : shown === "sent" && !isAtEnd ? shown : undefined,
    );
    markTimer.current ??= setTimeout(markSeen, GLANCE_MS);
    if (isAtEnd || document.hidden) conversation.forgetOldest();
    const isNearStart = !document.hidden && box.scrollTop < NEAR_START_PX;
    if (isNearStart && conversation.hasOlder.value && !older.isBusy && !older.problem) loadOlder();
  }

  function markSeen(): void {
    clearTimeout(markTimer.current);
    markTimer.current = undefined;
    const box = list.current;
    const lastSeen = box && rows().findLast((row) => row.offsetTop < box.scrollTop + box.clientHeight);
    if (lastSeen && !document.hidden && !hasSkippedUnread.current) conversation.markRead(lastSeen.dataset.id!);
  }

  /** A reader at the end follows it, but never past a message that they have not seen. Any other stays by their row. */
  function keepPlace(): void {
    const box = list.current!;
    const { isAtEnd, topRow, topRowAt } = place.current;
    const unseen = !hasSkippedUnread.current && rowOf(conversation.firstUnseen);
    if (isAtEnd)
      box.scrollTop = unseen ? Math.max(box.scrollTop, unseen.offsetTop - ABOVE_UNSEEN_PX) : box.scrollHeight;
    else if (topRow?.isConnected) box.scrollTop = topRow.offsetTop - topRowAt;
  }

  useLayoutEffect(() => {
    const box = list.current!;
    const sought = box.querySelector(".sought");
    if (sought) sought.scrollIntoView({ block: "center" });
    else keepPlace();
    hasSkippedUnread.current = sought !== null;
    look();
    // On a phone, the link that led here has just been hidden.
    if (hasOnlyTouch()) box.focus({ preventScroll: true });
    // The composer grows, and pictures arrive.
    const resizes = new ResizeObserver(keepPlace);
    [box, box.firstElementChild!].forEach((element) => resizes.observe(element));
    return () => resizes.disconnect();
  }, []);

  useLayoutEffect(() => {
    keepPlace();
    look();
  }, [messages, older.isBusy]);

  // One who sends wants to see it, unless the way there would mark unread messages as read.
  const queuedBefore = useRef(lastQueued.value);
  useLayoutEffect(() => {
    if (lastQueued.value === queuedBefore.current) return;
    markSeen();
    if (conversation.firstUnread && !hasSkippedUnread.current) setShortcut("sent");
    else scrollToEnd();
    look();
  }, [lastQueued.value]);

  useEffect(() => {
    document.addEventListener("visibilitychange", look);
    return () => document.removeEventListener("visibilitychange", look);
  });

  const byId = new Map(messages.map((message) => [message.id, message]));
  return (
    <>
      <div
        class="messages"
        ref={list}
        onScroll={look}
        tabIndex={0}
        role="log"
        aria-label="Messages"
        aria-busy={older.isBusy}
      >
        <div>
          <Problem text={older.problem} />
          {older.problem && <button onClick={loadOlder}>Try again</button>}
          {messages.length + pending.length === 0 && (
            <Notice icon="chat" title="No messages yet">
              This is the very beginning.
            </Notice>
          )}
          {messages.map((message, index) => (
            <Fragment key={message.id}>
              {message.id === conversation.firstUnreadId.value && (
                <div class="divider" role="separator" aria-label="New messages">
                  New
                </div>
              )}
              <MessageRow
                conversation={conversation}
                message={message}
                previous={message.id === conversation.firstUnreadId.value ? undefined : messages[index - 1]}
                parent={byId.get(message.reply_to ?? "")}
                onReply={onReply}
              />
            </Fragment>
          ))}
          {pending.map((one) => (
            <PendingRow key={one.nonce} pending={one} canEdit={onReply !== undefined} />
          ))}
        </div>
      </div>
      <div class="shortcut" role="status">
        {shortcut === "first-unread" && <button onClick={scrollToUnread}>Go to the first unread message</button>}
        {shortcut === "sent" && <button onClick={scrollToEnd}>Skip to your message</button>}
      </div>
    </>
  );
}
