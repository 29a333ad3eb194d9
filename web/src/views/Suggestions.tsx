import { useId, useState } from "preact/hooks";
import type { User } from "../api/types";
import { searchUsers } from "../state/people";
import { useLookUp } from "./hooks";
import { Avatar } from "./parts";

/** People whose names start so, as a list that a text field steers by the arrow keys, Enter, Tab and Escape. */
export function useSuggestions(prefix: string | undefined, onChoose: (user: User) => void) {
  const id = useId();
  const [steps, setSteps] = useState(0);
  const [dismissed, setDismissed] = useState<string>();
  const users = useLookUp(prefix === dismissed ? undefined : prefix, searchUsers).found ?? [];
  const active = users.at(steps % users.length);

  function choose(user: User): void {
    setSteps(0);
    onChoose(user);
  }

  /** Gives whether the key was for the list. */
  function takeKey(key: KeyboardEvent): boolean {
    if (!active) return false;
    if (key.key === "ArrowDown" || key.key === "ArrowUp") setSteps(steps + (key.key === "ArrowDown" ? 1 : -1));
    else if (key.key === "Enter" || key.key === "Tab") choose(active);
    else if (key.key === "Escape") setDismissed(prefix);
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
          onClick={() => choose(user)}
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
  return { list, takeKey, fieldAttributes };
}
