import { useSignalEffect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { endingSession, token } from "../api/session";
import { connect, connection, follow } from "../api/stream";
import { deliverOutbox } from "../state/delivery";
import { discardedTooLate, dismissDiscards, watchDiscards } from "../state/discards";
import { clearDrafts } from "../state/drafts";
import { inbox, inboxFeed, inboxProblem } from "../state/inbox";
import { me } from "../state/people";
import { readRoute, route } from "../state/route";
import { unreadIn } from "../state/unread";
import { watchUploads } from "../state/uploads";
import { ConversationView } from "./ConversationView";
import { IconButton, Notice, Problem } from "./parts";
import { Sidebar } from "./Sidebar";
import { SigningOut } from "./SigningOut";
import { Welcome } from "./Welcome";

export function App({ signInProblem }: { signInProblem?: string }) {
  if (endingSession.value) return <SigningOut session={endingSession.value} />;
  return token ? <SignedIn /> : <Welcome problem={signInProblem} />;
}

function SignedIn() {
  useEffect(() => {
    readRoute();
    follow("inbox", inboxFeed);
    connect();
    deliverOutbox();
    watchUploads();
    watchDiscards();
    return () => {
      clearDrafts();
      document.title = "Parley";
    };
  }, []);
  useSignalEffect(() => {
    const unread = inbox.value?.filter(unreadIn).length;
    document.title = unread ? `(${unread}) Parley` : "Parley";
  });

  const { channelId, messageId } = route.value;
  return (
    <div class={channelId ? "app has-conversation" : "app"}>
      <div class="banner" role="status">
        {connection.value === "lost" && "Connection lost. Reconnecting…"}
        <DiscardNotice />
      </div>
      <Sidebar />
      <main>
        {channelId && !me.value ? (
          <div class="notice" role="status">
            {inboxProblem.value ? <Problem text={inboxProblem.value} /> : "Loading…"}
          </div>
        ) : channelId ? (
          <ConversationView key={`${channelId}/${messageId}`} id={channelId} soughtId={messageId} />
        ) : (
          <Notice icon="chat" title="Pick a conversation">
            Or start a new one, with a person or a whole channel.
          </Notice>
        )}
      </main>
    </div>
  );
}

function DiscardNotice() {
  const count = discardedTooLate.value.length;
  return count === 0 ? null : (
    <p>
      {count === 1
        ? "A message that you discarded had already been sent. It is now deleted, but others may have seen it."
        : `${count} messages that you discarded had already been sent. They are now deleted, but others may have seen them.`}
      <IconButton icon="close" label="Dismiss" onClick={dismissDiscards} />
    </p>
  );
}
