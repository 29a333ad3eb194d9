import { computed, signal } from "@preact/signals";

const hash = signal(location.hash);
addEventListener("hashchange", () => (hash.value = location.hash));

/** The address is `#/CHANNEL` or `#/CHANNEL/MESSAGE`. */
export const route = computed(() => {
  const [, channelId, messageId] = /^#\/(\d+)(?:\/(\d+))?$/.exec(hash.value) ?? [];
  return { channelId, messageId };
});

export const linkTo = (channelId: string, messageId?: string) => `#/${channelId}${messageId ? `/${messageId}` : ""}`;

/** Signing in comes back to an address without an event that says so. */
export function readRoute(): void {
  hash.value = location.hash;
}

const DIALOG_ENTRY = "dialog";

/** Going back takes a moment, and a new entry must wait for it. */
let wentBack: Promise<unknown> = Promise.resolve();

/** From a dialog, the address takes the place of the dialog's entry in the history. */
export function goTo(link: string): void {
  if (history.state === DIALOG_ENTRY) history.replaceState(null, "", link);
  else history.pushState(null, "", link);
  readRoute();
}

/** Gives an open dialog an entry in the history, so that Back closes it and no more. Gives what removes the entry. */
export function closeOnBack(close: () => void): () => void {
  const open = new AbortController();
  wentBack.then(() => {
    if (open.signal.aborted) return;
    history.pushState(DIALOG_ENTRY, "");
    addEventListener("popstate", close, { signal: open.signal });
  });
  return () => {
    open.abort();
    if (history.state !== DIALOG_ENTRY) return;
    wentBack = new Promise((arrived) => addEventListener("popstate", arrived, { once: true }));
    history.back();
  };
}
