import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Channel, Message } from "../api/types";
import { isDirect, metadataOf, othersIn, titleOf } from "../state/channels";
import { Conversation } from "../state/conversation";
import { lastSent } from "../state/delivery";
import { changeDraft } from "../state/drafts";
import { outbox } from "../state/outbox";
import { ChannelDialog } from "./ChannelDialog";
import { Composer } from "./Composer";
import { useTask } from "./hooks";
import { MessageList } from "./MessageList";
import { ChannelPicture, Icon, IconButton, Notice, Problem } from "./parts";
import { PendingRow } from "./PendingRow";

export function ConversationView({ id, soughtId }: { id: string; soughtId?: string }) {
  const conversation = useMemo(() => new Conversation(id, soughtId), []);
  const section = useRef<HTMLElement>(null);
  const reply = (message: Message) => changeDraft(id, { replyTo: message });
  useEffect(() => conversation.open(), []);
  useEffect(() => lastSent.subscribe((sent) => sent?.channel_id === id && conversation.show(sent)), []);

  const channel = conversation.channel.value;
  const typists = conversation.typists.value.map((user) => user.name);
  return (
    <section ref={section} class="conversation" aria-label={channel ? titleOf(channel) : "Conversation"}>
      <header>
        <a class="back" href="#/" aria-label="Back to the inbox">
          <Icon name="back" />
        </a>
        {channel && <Heading conversation={conversation} channel={channel} />}
        {channel && canWrite(channel) && (
          <button
            class="skip"
            onClick={() => section.current?.querySelector<HTMLElement>(".composer textarea")?.focus()}
          >
            Skip to the message box
          </button>
        )}
      </header>
      <Problem text={conversation.problem.value} />
      {conversation.isClosed.value ? (
        <Closed id={id} />
      ) : (
        !channel &&
        !conversation.problem.value && (
          <p class="notice" role="status">
            Loading…
          </p>
        )
      )}
      {channel && (
        <>
          <MessageList conversation={conversation} onReply={canWrite(channel) ? reply : undefined} />
          <p class="typing">
            {typists.length > 0 &&
              `${new Intl.ListFormat("en").format(typists)} ${typists.length > 1 ? "are" : "is"} typing…`}
          </p>
          {canWrite(channel) ? (
            <Composer channel={channel} />
          ) : (
            <p class="read-only">You can read this channel, but not write to it.</p>
          )}
        </>
      )}
    </section>
  );
}

const canWrite = (channel: Channel) => channel.writers.you && !channel.is_inactive;

const Closed = ({ id }: { id: string }) => (
  <>
    <Notice icon="lock" title="This conversation is closed to you">
      You are not among its members, or it does not exist.
    </Notice>
    {outbox.value
      .filter(({ channelId }) => channelId === id)
      .map((one) => (
        <PendingRow key={one.nonce} pending={one} canEdit={false} />
      ))}
  </>
);

function Heading({ conversation, channel }: { conversation: Conversation; channel: Channel }) {
  const [isEditing, setEditing] = useState(false);
  const task = useTask();
  // Not `disabled`, which would take the focus away.
  const button = (label: string, interest: "subscribe" | "mute", on: boolean) => (
    <button
      aria-disabled={task.isBusy}
      onClick={() => task.isBusy || task.run(() => conversation.setInterest(interest, on))}
    >
      {label}
    </button>
  );
  // Muting ends the subscription, and subscribing ends the mute. An inactive channel takes no subscriber.
  const unmute = channel.is_inactive ? button("Unmute", "mute", false) : button("Unmute", "subscribe", true);
  return (
    <>
      <ChannelPicture channel={channel} />
      <div class="titles">
        <h2>{titleOf(channel)}</h2>
        <p>
          {isDirect(channel)
            ? othersIn(channel)
                .map((user) => `@${user.username}`)
                .join(", ")
            : metadataOf(channel).description}
        </p>
        <Problem text={task.problem} />
      </div>
      {button(channel.you_subscribed ? "Unsubscribe" : "Subscribe", "subscribe", !channel.you_subscribed)}
      {channel.you_muted ? unmute : button("Mute", "mute", true)}
      {channel.you_can_edit && !isDirect(channel) && (
        <IconButton icon="settings" label="Edit channel" onClick={() => setEditing(true)} />
      )}
      {isEditing && (
        <ChannelDialog
          channel={channel}
          onSaved={(saved) => (conversation.channel.value = saved)}
          onClose={() => setEditing(false)}
        />
      )}
    </>
  );
}
