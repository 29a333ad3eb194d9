import { useSignalEffect } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { token } from "../api/http";
import { connect, connection, follow } from "../api/stream";
import { unreadIn } from "../state/channels";
import { inbox, inboxFeed } from "../state/inbox";
import { flush } from "../state/outbox";
import { readRoute, route } from "../state/route";
import { ConversationView } from "./ConversationView";
import { Notice } from "./parts";
import { Sidebar } from "./Sidebar";
import { Welcome } from "./Welcome";

export function App({ signInProblem }: { signInProblem?: string }) {
  return token.value ? <SignedIn /> : <Welcome problem={signInProblem} />;
}

function SignedIn() {
  useEffect(() => {
    readRoute();
    follow("inbox", inboxFeed);
    connect();
    flush();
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
      </div>
      <Sidebar />
      <main>
        {channelId ? (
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
