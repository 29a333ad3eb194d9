import { useEffect, useMemo, useState } from "preact/hooks";
import { unfollow } from "../api/stream";
import type { Channel, Message } from "../api/types";
import { isDirect, metadataOf, othersIn, titleOf } from "../state/channels";
import { Conversation } from "../state/conversation";
import { lastSent } from "../state/outbox";
import { ChannelDialog } from "./ChannelDialog";
import { Composer } from "./Composer";
import { useDraft, useTask } from "./hooks";
import { MessageList } from "./MessageList";
import { ChannelPicture, Icon, IconButton, Notice, Problem } from "./parts";

export function ConversationView({ id, soughtId }: { id: string; soughtId?: string }) {
  const conversation = useMemo(() => new Conversation(id, soughtId), []);
  const [replyTo, setReplyTo] = useDraft<Message | null>(id, "reply", null);
  useEffect(() => {
    conversation.open();
    return () => unfollow("conversation");
  }, []);
  useEffect(() => lastSent.subscribe((sent) => sent?.channel_id === id && conversation.show(sent)), []);

  const channel = conversation.channel.value;
  const typists = conversation.typists.value.map((user) => user.name);
  return (
    <section class="conversation" aria-label={channel ? titleOf(channel) : "Conversation"}>
      <header>
        <a class="back" href="#/" aria-label="Back to the inbox">
          <Icon name="back" />
        </a>
        {channel && <Heading conversation={conversation} channel={channel} />}
      </header>
      <Problem text={conversation.problem.value} />
      {conversation.isClosed.value && (
        <Notice icon="lock" title="This conversation is closed to you">
          You are not among its members, or it does not exist.
        </Notice>
      )}
      {channel && (
        <>
          <MessageList conversation={conversation} onReply={canWrite(channel) ? setReplyTo : undefined} />
          <p class="typing">
            {typists.length > 0 &&
              `${new Intl.ListFormat("en").format(typists)} ${typists.length > 1 ? "are" : "is"} typing…`}
          </p>
          {canWrite(channel) ? (
            <Composer channel={channel} replyTo={replyTo} onReplyEnd={() => setReplyTo(null)} />
          ) : (
            <p class="read-only">You can read this channel, but not write to it.</p>
          )}
        </>
      )}
    </section>
  );
}

const canWrite = (channel: Channel) => channel.writers.you && !channel.is_inactive;

function Heading({ conversation, channel }: { conversation: Conversation; channel: Channel }) {
  const [isEditing, setEditing] = useState(false);
  const task = useTask();
  const toggle = (interest: "subscribe" | "mute", isOn: boolean | undefined, labels: [string, string]) => (
    <button disabled={task.isBusy} onClick={() => task.run(() => conversation.setInterest(interest, !isOn))}>
      {labels[isOn ? 1 : 0]}
    </button>
  );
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
      {toggle("subscribe", channel.you_subscribed, ["Subscribe", "Unsubscribe"])}
      {toggle("mute", channel.you_muted, ["Mute", "Unmute"])}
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
