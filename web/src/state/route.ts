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
