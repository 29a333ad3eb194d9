import { signal } from "@preact/signals";
import { get } from "../api/http";
import type { User } from "../api/types";

const MAX_IDS_PER_CALL = 200;

export const me = signal<User | undefined>(undefined);

const known = signal(new Map<string, User>());
const asked = new Set<string>();
const wanted: string[] = [];

/** Undefined until they have been fetched. All that one render asks for share a call. */
export function userWithId(id: string): User | undefined {
  if (!asked.has(id)) {
    asked.add(id);
    if (wanted.push(id) === 1) setTimeout(fetchWanted);
  }
  return known.value.get(id);
}

export function remember(users: User[]): void {
  users.forEach((user) => asked.add(user.id));
  known.value = new Map([...known.value, ...users.map((user) => [user.id, user] as const)]);
}

export const searchUsers = async (prefix: string) =>
  (await get<User[]>(`/users/search?count=6&q=${encodeURIComponent(prefix)}`)).data;

function fetchWanted(): void {
  while (wanted.length > 0) {
    const ids = wanted.splice(0, MAX_IDS_PER_CALL);
    get<User[]>(`/users?ids=${ids}`).then(
      (found) => remember(found.data),
      () => ids.forEach((id) => asked.delete(id)),
    );
  }
}
