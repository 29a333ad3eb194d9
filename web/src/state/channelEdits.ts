import { call } from "../api/http";
import type { Acl, Annotation, Channel } from "../api/types";
import { WHOLE_CHANNEL } from "./channels";

export type Acls = Partial<Pick<Channel, "readers" | "writers" | "editors">>;

/** From the highest role down. */
const LISTS = [
  ["editors", "editor"],
  ["writers", "writer"],
  ["readers", "reader"],
] as const;

const isListed = (acl: Acl) => !acl.public && !acl.any_user;
const roleOf = (user: string, acls: Acls) => LISTS.find(([list]) => acls[list]?.user_ids?.includes(user))?.[1];

export async function createChannel(acls: Acls, annotations: Annotation[] | undefined, idempotencyKey: string) {
  const body = { type: "io.parley.chat", annotations, auto_subscribe: true, ...acls };
  return (await call<Channel>("POST", `/channels?${WHOLE_CHANNEL}`, body, { idempotencyKey })).data;
}

/** Sends no whole list of members, which would undo what others have changed since `before` was read. */
export async function editChannel(
  before: Channel,
  changed: Acls,
  annotations: Annotation[] | undefined,
  idempotencyKey: string,
) {
  const path = `/channels/${before.id}`;
  const settings = { annotations, ...audienceChanges(before, changed) };
  const saved = await call<Channel>("PUT", `${path}?${WHOLE_CHANNEL}`, settings, { idempotencyKey });
  const members = memberChanges(before, { ...before, ...changed });
  if (members.add.length + members.remove.length === 0) return saved.data;
  const options = { idempotencyKey: `${idempotencyKey}-members` };
  return (await call<Channel>("POST", `${path}/members?${WHOLE_CHANNEL}`, members, options)).data;
}

function audienceChanges(before: Channel, changed: Acls): Acls {
  const flagsOf = (acl: Acl) => ({ public: !!acl.public, any_user: !!acl.any_user });
  return Object.fromEntries(
    LISTS.flatMap(([list]) => {
      const [old, fresh] = [flagsOf(before[list]), flagsOf(changed[list] ?? before[list])];
      return old.public === fresh.public && old.any_user === fresh.any_user ? [] : [[list, fresh]];
    }),
  );
}

function memberChanges(before: Channel, after: Channel) {
  const lists = LISTS.map(([list]) => list).filter((list) => isListed(after[list]));
  const named = new Set(lists.flatMap((list) => [before[list].user_ids ?? [], after[list].user_ids ?? []].flat()));
  const moved = [...named].filter((user) => user !== before.owner?.id && roleOf(user, before) !== roleOf(user, after));
  return {
    add: moved.map((user) => ({ user, role: roleOf(user, after) })).filter(({ role }) => role),
    remove: moved.filter((user) => !roleOf(user, after)),
  };
}
