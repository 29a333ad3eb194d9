import { useMemo, useRef, useState } from "preact/hooks";
import type { Acl, Channel } from "../api/types";
import { type Acls, createChannel, editChannel } from "../state/channelEdits";
import { isBroadcast, metadataOf, metadataTypeOf } from "../state/channels";
import { goTo, linkTo } from "../state/route";
import { Dialog } from "./Dialog";
import { useTask } from "./hooks";
import { Problem } from "./parts";
import { PeopleField } from "./PeopleField";

const AUDIENCES = {
  listed: "Only these people",
  any_user: "Anyone who is signed in",
  public: "Anyone, even without an account",
};

type Audience = keyof typeof AUDIENCES;

/** Makes a channel, or edits the one given. Only what was touched is sent, so as to undo nobody else's edit. */
export function ChannelDialog({
  channel,
  onSaved,
  onClose,
}: {
  channel?: Channel;
  onSaved?: (saved: Channel) => void;
  onClose: () => void;
}) {
  const before = useMemo(() => channel, []);
  const opened = useMemo(() => ({ title: "", description: "", ...(channel && metadataOf(channel)) }), []);
  const [metadata, setMetadata] = useState(opened);
  const [changed, setChanged] = useState<Acls>({});
  const idempotencyKey = useMemo(() => crypto.randomUUID(), [metadata, changed]);
  const task = useTask();

  function submit(event: Event): void {
    event.preventDefault();
    const annotations = metadata === opened ? undefined : [{ type: metadataTypeOf(channel), value: metadata }];
    task.run(async () => {
      const saved = before
        ? await editChannel(before, changed, annotations, idempotencyKey)
        : await createChannel(changed, annotations, idempotencyKey);
      if (onSaved) onSaved(saved);
      else goTo(linkTo(saved.id));
      onClose();
    });
  }

  const aclField = (name: keyof Acls, legend: string, audiences: Audience[]) => (
    <AclField
      legend={legend}
      audiences={audiences}
      acl={changed[name] ?? before?.[name] ?? {}}
      onChange={(acl) => setChanged({ ...changed, [name]: acl })}
    />
  );
  return (
    <Dialog title={channel ? "Edit channel" : "New channel"} onClose={onClose}>
      <form onSubmit={submit}>
        <label>
          Name
          <input
            required
            name="title"
            value={metadata.title}
            onInput={(input) => setMetadata({ ...metadata, title: input.currentTarget.value })}
          />
        </label>
        <label>
          Description
          <input
            name="description"
            value={metadata.description}
            onInput={(input) => setMetadata({ ...metadata, description: input.currentTarget.value })}
          />
        </label>
        {!isBroadcast(channel) && aclField("writers", "Who may write", ["listed", "any_user"])}
        {aclField("readers", "Who else may read", ["listed", "any_user", "public"])}
        {aclField("editors", "Who may edit the channel", ["listed"])}
        <Problem text={task.problem} />
        <button class="primary" disabled={task.isBusy}>
          {channel ? "Save" : "Create channel"}
        </button>
      </form>
    </Dialog>
  );
}

function AclField({
  legend,
  audiences,
  acl,
  onChange,
}: {
  legend: string;
  audiences: Audience[];
  acl: Acl;
  onChange: (acl: Acl) => void;
}) {
  const audience: Audience = acl.public ? "public" : acl.any_user ? "any_user" : "listed";
  // For one who tries another audience and comes back.
  const listed = useRef<string[]>([]);
  if (audience === "listed") listed.current = acl.user_ids ?? [];
  const choose = (chosen: string) => onChange(chosen === "listed" ? { user_ids: listed.current } : { [chosen]: true });
  return (
    <fieldset>
      <legend>{legend}</legend>
      {audiences.length > 1 && (
        <select aria-label={legend} value={audience} onChange={(change) => choose(change.currentTarget.value)}>
          {audiences.map((one) => (
            <option value={one}>{AUDIENCES[one]}</option>
          ))}
        </select>
      )}
      {audience === "listed" && (
        <PeopleField
          label={`${legend}: add people`}
          ids={acl.user_ids ?? []}
          onChange={(user_ids) => onChange({ user_ids })}
        />
      )}
    </fieldset>
  );
}
