import { useId, useRef, useState } from "preact/hooks";
import type { User } from "../api/types";
import { searchUsers } from "../state/people";
import { useLookUp } from "./hooks";
import { Avatar } from "./parts";

/** People whose names start so, as a list that a text field steers by the arrow keys, Enter, Tab and Escape. */
export function useSuggestions(prefix: string | undefined, onChoose: (user: User) => void) {
  const id = useId();
  // What the keys have done holds only for the letters that they did it to.
  const [steered, setSteered] = useState({ prefix, steps: 0, isDismissed: false });
  if (steered.prefix !== prefix) setSteered({ prefix, steps: 0, isDismissed: false });
  const isWanted = prefix !== undefined && !steered.isDismissed;
  const { found, problem } = useLookUp(isWanted ? prefix : undefined, searchUsers);

  // While the next answer is on its way, those of the last one who still fit stay.
  const lastFound = useRef<User[]>([]);
  if (found || !isWanted) lastFound.current = found ?? [];
  const users =
    found ?? lastFound.current.filter(({ username }) => username.toLowerCase().startsWith(prefix!.toLowerCase()));
  const active = users.at(steered.steps % users.length);

  /** Gives whether the key was for the list. */
  function takeKey(key: KeyboardEvent): boolean {
    if (!active || key.shiftKey) return false;
    if (key.key === "ArrowDown") setSteered({ ...steered, steps: steered.steps + 1 });
    else if (key.key === "ArrowUp") setSteered({ ...steered, steps: steered.steps - 1 });
    else if (key.key === "Enter" || key.key === "Tab") onChoose(active);
    else if (key.key === "Escape") setSteered({ ...steered, isDismissed: true });
    else return false;
    key.preventDefault();
    return true;
  }

  const list = active && (
    <ul class="suggestions" id={id} role="listbox" aria-label="People">
      {users.map((user) => (
        <li
          id={`${id}-${user.id}`}
          role="option"
          aria-selected={user === active}
          onMouseDown={(press) => press.preventDefault()}
          onClick={() => onChoose(user)}
        >
          <Avatar user={user} /> {user.name} <small>@{user.username}</small>
        </li>
      ))}
    </ul>
  );
  const fieldAttributes = {
    "aria-autocomplete": "list" as const,
    "aria-controls": active && id,
    "aria-activedescendant": active && `${id}-${active.id}`,
  };
  const whyNone = problem ?? (found?.length === 0 ? "Nobody has that name." : undefined);
  return { list, whyNone, takeKey, fieldAttributes };
}
