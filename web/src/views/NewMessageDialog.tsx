import { useMemo, useState } from "preact/hooks";
import { call } from "../api/http";
import type { Message } from "../api/types";
import { goTo, linkTo } from "../state/route";
import { Dialog } from "./Dialog";
import { useTask } from "./hooks";
import { Problem } from "./parts";
import { PeopleField } from "./PeopleField";

export function NewMessageDialog({ onClose }: { onClose: () => void }) {
  const [destinations, setDestinations] = useState<string[]>([]);
  const [text, setText] = useState("");
  const idempotencyKey = useMemo(() => crypto.randomUUID(), [destinations, text]);
  const task = useTask();

  function submit(event: Event): void {
    event.preventDefault();
    task.run(async () => {
      const sent = await call<Message>("POST", "/channels/pm/messages", { text, destinations }, { idempotencyKey });
      goTo(linkTo(sent.data.channel_id));
      onClose();
    });
  }

  return (
    <Dialog title="New message" onClose={onClose}>
      <form onSubmit={submit}>
        <fieldset>
          <legend>To</legend>
          <PeopleField label="To" ids={destinations} onChange={setDestinations} />
        </fieldset>
        <label>
          First message
          <textarea required rows={3} value={text} onInput={(input) => setText(input.currentTarget.value)} />
        </label>
        <Problem text={task.problem} />
        <button class="primary" disabled={task.isBusy || destinations.length === 0}>
          Send message
        </button>
      </form>
    </Dialog>
  );
}
