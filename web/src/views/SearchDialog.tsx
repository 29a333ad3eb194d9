import { useState } from "preact/hooks";
import { get } from "../api/http";
import type { Channel, Message } from "../api/types";
import { metadataOf, titleOf, WHOLE_CHANNEL } from "../state/channels";
import { inbox } from "../state/inbox";
import { goTo, linkTo } from "../state/route";
import { Dialog } from "./Dialog";
import { useLookUp } from "./hooks";
import { Avatar, ChannelPicture, Notice, Problem, Time } from "./parts";

const MAX_CHANNELS_SEARCHED = 200;

interface Results {
  channels: Channel[];
  muted: Channel[];
  messages: Message[];
  hasMore: boolean;
}

/** With no words, it shows the channels that could be joined or unmuted. */
async function search(words: string): Promise<Results> {
  let hasMore = false;
  async function list<T>(path: string): Promise<T[]> {
    const page = await get<T[]>(path);
    hasMore ||= page.meta.more ?? false;
    return page.data;
  }
  const query = encodeURIComponent(words);
  const ids = inbox.value?.slice(0, MAX_CHANNELS_SEARCHED).map(({ id }) => id) ?? [];
  const [channels, muted, messages] = await Promise.all([
    list<Channel>(`/channels/search?order=activity&${words ? `q=${query}` : "type=io.parley.chat"}&${WHOLE_CHANNEL}`),
    words ? [] : list<Channel>(`/users/me/channels/muted?count=200&${WHOLE_CHANNEL}`),
    words && ids.length > 0 ? list<Message>(`/channels/messages/search?channel_ids=${ids}&query=${query}`) : [],
  ]);
  return { channels, muted, messages, hasMore };
}

export function SearchDialog({ onClose }: { onClose: () => void }) {
  const [words, setWords] = useState("");
  const { found, problem } = useLookUp(words.trim(), search);
  function follow(click: MouseEvent & { currentTarget: HTMLAnchorElement }): void {
    if (click.ctrlKey || click.metaKey || click.shiftKey) return; // For another tab or window.
    click.preventDefault();
    goTo(click.currentTarget.hash);
    onClose();
  }
  const channelRows = (channels: Channel[]) =>
    channels.map((channel) => (
      <a class="row" href={linkTo(channel.id)} onClick={follow}>
        <ChannelPicture channel={channel} />
        <span class="name">{titleOf(channel)}</span>
        <span class="preview">{metadataOf(channel).description}</span>
      </a>
    ));
  const messageRows = (messages: Message[]) =>
    messages.map((message) => {
      const channel = inbox.value?.find(({ id }) => id === message.channel_id);
      return (
        <a class="row" href={linkTo(message.channel_id, message.id)} onClick={follow}>
          <Avatar user={message.user} />
          <span class="name">
            {message.user?.name} {channel && <small>in {titleOf(channel)}</small>}
          </span>
          <Time iso={message.created_at} />
          <span class="preview">{message.text}</span>
        </a>
      );
    });
  const sections = Object.entries(
    found
      ? {
          Messages: messageRows(found.messages),
          Channels: channelRows(found.channels),
          Muted: channelRows(found.muted),
        }
      : {},
  ).filter(([, rows]) => rows.length > 0);

  return (
    <Dialog title="Search" onClose={onClose}>
      <input
        type="search"
        aria-label="Search for"
        placeholder="Messages and channels"
        value={words}
        onInput={(input) => setWords(input.currentTarget.value)}
      />
      <div class="results" aria-live="polite">
        <Problem text={problem} />
        {found && sections.length === 0 && (
          <Notice icon="search" title={words.trim() ? "Nothing found" : "Type a few words"}>
            Messages are searched in the conversations that your inbox shows.
          </Notice>
        )}
        {sections.map(([heading, rows]) => (
          <section>
            <h3>{heading}</h3>
            {rows}
          </section>
        ))}
        {found?.hasMore && <small>There is more. Add a word to narrow it down.</small>}
      </div>
    </Dialog>
  );
}
