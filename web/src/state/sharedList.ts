// Lists in local storage, which outlast a tab and are the same in all of them.
import { computed, signal } from "@preact/signals";
import { me } from "./people";

const PREFIX = "parley.user.";

const revision = signal(0);
addEventListener("storage", () => revision.value++);

const keysUnder = (prefix: string) => Object.keys(localStorage).filter((key) => key.startsWith(prefix));

/** Each item has a key of its own, so that two tabs that add one lose neither. The key names its user. */
export class SharedList<Item extends { nonce: string; addedAt: number }> {
  /** The signed-in user's, oldest first. */
  readonly items = computed<Item[]>(() => {
    revision.value;
    return keysUnder(this.keyOf(""))
      .flatMap((key) => JSON.parse(localStorage.getItem(key) ?? "[]"))
      .sort((a, b) => a.addedAt - b.addedAt);
  });

  constructor(private readonly name: string) {}

  has(nonce: string): boolean {
    return this.items.value.some((item) => item.nonce === nonce);
  }

  /** It goes last, even if the clock has been set back. Throws if the storage is full. */
  add(item: Omit<Item, "addedAt">): void {
    const addedAt = Math.max(Date.now(), (this.items.value.at(-1)?.addedAt ?? 0) + 1);
    this.write(item.nonce, { ...item, addedAt });
  }

  /** Does not bring back one that has been removed. */
  change(nonce: string, fields: Partial<Item>): void {
    const stored = localStorage.getItem(this.keyOf(nonce));
    if (stored) this.write(nonce, { ...JSON.parse(stored), ...fields });
  }

  remove(nonce: string): void {
    localStorage.removeItem(this.keyOf(nonce));
    revision.value++;
  }

  private write(nonce: string, item: object): void {
    localStorage.setItem(this.keyOf(nonce), JSON.stringify(item));
    revision.value++;
  }

  private keyOf(nonce: string): string {
    return `${PREFIX}${me.value?.id}.${this.name}.${nonce}`;
  }
}

export function deleteListsOfAllBut(userId: string): void {
  keysUnder(PREFIX)
    .filter((key) => !key.startsWith(`${PREFIX}${userId}.`))
    .forEach((key) => localStorage.removeItem(key));
}
