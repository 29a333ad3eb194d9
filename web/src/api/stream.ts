// The user stream. It resumes from the last frame that it took; if the server cannot, every feed loads afresh.
import { signal } from "@preact/signals";
import { ApiError, backOff, get } from "./http";
import { endingSession, leaveSession, token } from "./session";
import type { Frame } from "./types";

const REVOKED = 4401;

/** Heartbeats come every 10 seconds. */
const LONGEST_SILENCE_MS = 25_000;
const OPTIONS = "heartbeat=1&include_annotations=1&include_unread_count=1&include_marker=1&include_html=0";

/** Something on the screen that a page starts and frames keep current. */
export interface Feed {
  /** Fetches the page with this added to its query, which subscribes the stream to it. */
  load(subscription: string): Promise<void>;
  take(frame: Frame): void;
  fail(error: unknown): void;
}

interface Slot {
  feed: Feed;
  subscribedOn?: string;
  /** Frames may overtake the page that they follow, so they wait here for it. */
  held?: Frame[];
}

export const connection = signal<"connecting" | "open" | "lost">("connecting");

const slots = new Map<string, Slot>();
let position: { connection_id: string; cursor: string } | undefined;

/** A feed takes the place of any other of its name, here and on the server. */
export function follow(name: string, feed: Feed): void {
  const slot = { feed };
  slots.set(name, slot);
  if (connection.value !== "connecting") load(name, slot);
}

export function unfollow(name: string): void {
  slots.delete(name);
}

let abandon = () => {};
addEventListener("offline", () => abandon());
endingSession.subscribe(() => abandon());

let silence: number | undefined;

/** A connection can die without a close, and so can its handshake. */
function expectFrame(): void {
  clearTimeout(silence);
  silence = setTimeout(() => abandon(), LONGEST_SILENCE_MS);
}

export function connect(failures = 0): void {
  if (endingSession.value) return;
  const query = new URLSearchParams({ access_token: token ?? "", ...position });
  const socket = new WebSocket(`${location.origin.replace("http", "ws")}/stream/user?${query}&${OPTIONS}`);
  expectFrame();
  socket.onmessage = (message) => {
    expectFrame();
    const { meta, data } = JSON.parse(message.data);
    position = { connection_id: meta.connection_id, cursor: meta.cursor };
    failures = 0;
    take({ type: meta.type, meta, data });
  };
  socket.onclose = ({ code }) => (code === REVOKED ? leaveSession() : abandon());
  abandon = () => {
    abandon = () => {};
    clearTimeout(silence);
    socket.onmessage = socket.onclose = null;
    socket.close();
    reconnect(failures);
  };
}

async function reconnect(failures: number): Promise<void> {
  const neverOpened = connection.value === "connecting";
  connection.value = "lost";
  if (neverOpened) loadUnsubscribed();
  // A browser does not say why a handshake failed, so this finds out whether it was the token.
  if (failures % 4 === 2) get("/token").catch(() => {});
  await backOff(failures);
  connect(failures + 1);
}

function take(frame: Frame): void {
  if (frame.type === "connection") {
    connection.value = "open";
    loadUnsubscribed();
  }
  slots.forEach((slot) => (slot.held ? slot.held.push(frame) : slot.feed.take(frame)));
}

function loadUnsubscribed(): void {
  slots.forEach((slot, name) => !slot.held && !isSubscribed(slot) && load(name, slot));
}

const isSubscribed = (slot: Slot) => position !== undefined && slot.subscribedOn === position.connection_id;

/** Without a connection it still shows the page, and subscribes once there is one. */
async function load(name: string, slot: Slot): Promise<void> {
  slot.held = [];
  for (let failures = 0; slots.get(name) === slot; failures++) {
    const id = connection.value === "open" ? position?.connection_id : undefined;
    try {
      await inTurn(name, async () => slots.get(name) === slot && loadOnce(name, slot.feed, id));
      slot.subscribedOn = id;
      if (isSubscribed(slot) || connection.value !== "open") break;
    } catch (error) {
      slot.feed.fail(error);
      const streamChanged = id !== undefined && id !== position?.connection_id;
      if (!streamChanged && !(error instanceof ApiError && error.mayPass)) break;
      await backOff(failures);
    }
  }
  const held = slot.held;
  slot.held = undefined;
  if (slots.get(name) === slot) held.forEach((frame) => slot.feed.take(frame));
}

async function loadOnce(name: string, feed: Feed, connectionId: string | undefined): Promise<void> {
  try {
    await feed.load(connectionId ? `&connection_id=${connectionId}&subscription_id=${name}` : "");
  } catch (error) {
    if (!connectionId || !(error instanceof ApiError && error.status === 404)) throw error;
    // If the page is there, what is missing is the stream: it has expired behind a socket that still looks open.
    await feed.load("");
    if (connectionId === position?.connection_id) abandon();
  }
}

const lastLoads = new Map<string, Promise<unknown>>();

/** The server keeps the last subscription of a name to arrive, so they must arrive in order. */
function inTurn(name: string, work: () => Promise<unknown>): Promise<unknown> {
  const turn = (lastLoads.get(name) ?? Promise.resolve()).then(work, work);
  lastLoads.set(name, turn);
  return turn;
}
