import { useState } from "preact/hooks";
import { leaveSession } from "../api/session";
import type { Channel } from "../api/types";
import { titleOf } from "../state/channels";
import { inbox, inboxProblem, loadOlderChannels, olderThan } from "../state/inbox";
import { hasFailed, outbox } from "../state/outbox";
import { me } from "../state/people";
import { linkTo, route } from "../state/route";
import { unreadIn } from "../state/unread";
import { isPaused } from "../state/uploads";
import { ChannelDialog } from "./ChannelDialog";
import { useTask } from "./hooks";
import { NewMessageDialog } from "./NewMessageDialog";
import { Avatar, ChannelPicture, Icon, IconButton, Notice, Problem, Time } from "./parts";
import { SearchDialog } from "./SearchDialog";
import { mustAskToSignOut, SignOutDialog } from "./SignOutDialog";

export function Sidebar() {
  const [dialog, setDialog] = useState<"search" | "message" | "channel" | "sign-out">();
  const close = () => setDialog(undefined);
  const older = useTask();
  return (
    <>
      <aside>
        <header>
          <h1>Parley</h1>
          <IconButton icon="search" label="Search" onClick={() => setDialog("search")} />
        </header>
        <div class="starters">
          <button onClick={() => setDialog("message")}>
            <Icon name="chat" /> New message
          </button>
          <button onClick={() => setDialog("channel")}>
            <Icon name="hash" /> New channel
          </button>
        </div>
        <nav aria-label="Inbox" aria-busy={!inbox.value}>
          <Problem text={inboxProblem.value ?? older.problem} />
          {inbox.value?.length === 0 && (
            <Notice icon="chat" title="No conversations yet">
              Send someone a message, or search for a channel to join.
            </Notice>
          )}
          <ul>
            {inbox.value?.map((channel) => (
              <InboxRow key={channel.id} channel={channel} />
            ))}
          </ul>
          {olderThan.value && (
            <button class="plain" disabled={older.isBusy} onClick={() => older.run(loadOlderChannels)}>
              Show older
            </button>
          )}
        </nav>
        <footer>
          <Avatar user={me.value} />
          <span class="name">{me.value && `@${me.value.username}`}</span>
          <button class="plain" onClick={() => (mustAskToSignOut() ? setDialog("sign-out") : leaveSession())}>
            Sign out
          </button>
        </footer>
      </aside>
      {dialog === "search" && <SearchDialog onClose={close} />}
      {dialog === "message" && <NewMessageDialog onClose={close} />}
      {dialog === "channel" && <ChannelDialog onClose={close} />}
      {dialog === "sign-out" && <SignOutDialog onClose={close} />}
    </>
  );
}

function InboxRow({ channel }: { channel: Channel }) {
  const recent = channel.recent_message;
  const author = recent?.user?.id === me.value?.id ? "You" : recent?.user?.name;
  return (
    <li>
      <a
        href={linkTo(channel.id)}
        class={unreadIn(channel) ? "row unread" : "row"}
        aria-current={route.value.channelId === channel.id ? "page" : undefined}
      >
        <ChannelPicture channel={channel} />
        <span class="name">{titleOf(channel)}</span>
        {recent && <Time iso={recent.created_at} />}
        <span class="preview">{recent ? (recent.text ? `${author}: ${recent.text}` : "…") : "No messages yet"}</span>
        <span class="badges">
          {outbox.value.some(
            (one) => one.channelId === channel.id && (hasFailed(one) || one.draft.uploads.some(isPaused)),
          ) && <span class="badge unsent">Not sent</span>}
          <Badge kind="mentions" prefix="@" count={channel.mention_count} />
          <Badge kind="unread" prefix="" count={unreadIn(channel)} />
        </span>
      </a>
    </li>
  );
}

const Badge = ({ kind, prefix, count }: { kind: string; prefix: string; count?: number }) =>
  count ? (
    <span class={`badge ${kind}`} role="img" aria-label={`${count} ${kind}`}>
      {prefix + (count > 99 ? "99+" : count)}
    </span>
  ) : null;
