import { useState } from "preact/hooks";
import type { User } from "../api/types";
import { remember, userWithId } from "../state/people";
import { IconButton } from "./parts";
import { useSuggestions } from "./Suggestions";

/** Only a broadcast may name more. */
const MAX_SHOWN = 200;

export function PeopleField({
  label,
  ids,
  onChange,
}: {
  label: string;
  ids: string[];
  onChange: (ids: string[]) => void;
}) {
  const [typed, setTyped] = useState("");
  const suggestions = useSuggestions(typed.replace("@", "").trim() || undefined, add);

  function add(user: User): void {
    remember([user]);
    onChange([...new Set([...ids, user.id])]);
    setTyped("");
  }

  /** A name that is typed but not chosen would be dropped without a word, so the form does not go with one. */
  const requireEmpty = (input: HTMLInputElement | null) =>
    input?.setCustomValidity(typed ? "Choose a person from the list." : "");

  return (
    <div class="people">
      <div class="chips">
        {ids.length > MAX_SHOWN && <small>{(ids.length - MAX_SHOWN).toLocaleString()} others, and</small>}
        {ids.slice(-MAX_SHOWN).map((id) => {
          const name = `@${userWithId(id)?.username ?? id}`;
          return (
            <span class="chip">
              <span>{name}</span>
              <IconButton
                icon="close"
                label={`Remove ${name}`}
                onClick={() => onChange(ids.filter((other) => other !== id))}
              />
            </span>
          );
        })}
      </div>
      <input
        ref={requireEmpty}
        role="combobox"
        aria-expanded={Boolean(suggestions.list)}
        aria-label={label}
        placeholder="Add people by name"
        autocomplete="off"
        value={typed}
        onInput={(input) => setTyped(input.currentTarget.value)}
        onKeyDown={suggestions.takeKey}
        {...suggestions.fieldAttributes}
      />
      {suggestions.list}
      <small role="status">{suggestions.whyNone}</small>
    </div>
  );
}
