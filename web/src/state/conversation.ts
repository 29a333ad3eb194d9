import { batch, signal } from "@preact/signals";
import { ApiError, backOff, call, get, messageOf } from "../api/http";
import { type Feed, follow, unfollow } from "../api/stream";
import type { Channel, Frame, Message, Page, User } from "../api/types";
import { WHOLE_CHANNEL } from "./channels";
import { me } from "./people";

const PAGE = 50;

/** How far back it opens, which is as far as the server counts unread messages. */
const MAX_OPENED = 1_000;
const TYPING_SHOWN_MS = 5_000;

export const isAfter = (id: string, other: string) => Number(id) > Number(other);

const laterOf = (id: string, other: string) => (isAfter(id, other) ? id : other);

const isNews = (message: Message) => !message.is_deleted && message.user?.id !== me.value?.id;

/** One channel on the screen, oldest message first. */
export class Conversation implements Feed {
  readonly channel = signal<Channel | undefined>(undefined);
  readonly messages = signal<Message[] | undefined>(undefined);
  readonly hasOlder = signal(false);
  readonly firstUnreadId = signal<string | undefined>(undefined);
  readonly typists = signal<User[]>([]);
  readonly problem = signal<string | undefined>(undefined);
  readonly isClosed = signal(false);

  private readUpTo = "0";
  /** Pages and frames leave no gap up to here. The reply to a send may lie past one, while the stream is down. */
  private wholeUpTo = "0";
  private isMarking = false;
  private readonly typingTimers = new Map<string, number>();

  constructor(
    readonly id: string,
    readonly soughtId?: string,
  ) {}

  get path(): string {
    return `/channels/${this.id}`;
  }

  private get markerName(): string {
    return `channel:${this.id}`;
  }

  /** The first message that the reader has not been shown. */
  get firstUnseen(): Message | undefined {
    return this.messages.value?.find(({ id }) => isAfter(id, this.readUpTo));
  }

  /** The first of those that somebody else wrote. */
  get firstUnread(): Message | undefined {
    return this.messages.value?.find((message) => isAfter(message.id, this.readUpTo) && isNews(message));
  }

  /** Gives what closes it. */
  open(): () => void {
    follow("conversation", this);
    return () => unfollow("conversation");
  }

  async load(subscription: string): Promise<void> {
    const [channel, newest] = await Promise.all([
      get<Channel>(`${this.path}?${WHOLE_CHANNEL}`),
      this.page(`count=${PAGE}&include_typing=1${subscription}`),
    ]);
    const lastRead = newest.meta.marker?.last_read_id ?? "0";
    const shown = this.messages.value;
    const start = this.soughtId && isAfter(lastRead, this.soughtId) ? this.soughtId : lastRead;
    const all = await this.extendBack(newest, shown?.[0]?.id ?? start);
    this.wholeUpTo = newest.meta.max_id ?? "0";
    this.readUpTo = laterOf(this.readUpTo, lastRead);
    batch(() => {
      this.channel.value = channel.data;
      this.messages.value = all.data.toReversed();
      this.hasOlder.value = all.meta.more ?? false;
      this.problem.value = undefined;
      this.isClosed.value = false;
      if (!shown) this.firstUnreadId.value = all.data.findLast((one) => isAfter(one.id, lastRead) && isNews(one))?.id;
    });
  }

  take(frame: Frame): void {
    if (frame.type === "message") {
      for (const message of frame.data.filter(({ channel_id }) => channel_id === this.id)) {
        // A deletion may be of any message, so it says nothing of how far the stream has got.
        if (!message.is_deleted) this.wholeUpTo = laterOf(this.wholeUpTo, message.id);
        this.show(message);
      }
    } else if (frame.type === "stream_marker" && frame.meta.marker.name === this.markerName) {
      this.readUpTo = laterOf(this.readUpTo, frame.meta.marker.last_read_id);
    } else if (frame.type === "typing" && frame.meta.channel_id === this.id) {
      frame.data.forEach((user) => this.setTyping(user, true));
    } else if (frame.type === "channel" && frame.meta.deleted_id === this.id) {
      if (frame.meta.reason === "access-lost") this.close();
    } else if (frame.type === "channel" && frame.data[0]?.id === this.id) {
      // What was written while it was closed is not replayed.
      if (this.isClosed.value) this.open();
      else this.channel.value = frame.data[0];
    }
  }

  fail(error: unknown): void {
    if (error instanceof ApiError && [403, 404].includes(error.status)) this.close();
    else this.problem.value = messageOf(error);
  }

  /** A message may come both as a reply and as a frame, in either order. A deletion is final. */
  show(message: Message): void {
    const shown = this.messages.value;
    const old = shown?.find(({ id }) => id === message.id);
    const isBeforeRun = this.hasOlder.value && isAfter(shown?.[0]?.id ?? "0", message.id);
    if (!shown || old?.is_deleted || isBeforeRun) return;
    this.messages.value = [...shown.filter((one) => one !== old), message].sort((a, b) => Number(a.id) - Number(b.id));
    if (message.user) this.setTyping(message.user, false);
    if (this.firstUnseen !== message) return;
    if (!isNews(message)) this.markRead(message.id);
    else if (document.hidden) this.firstUnreadId.value = message.id;
  }

  async loadOlder(): Promise<void> {
    const oldest = this.messages.value?.[0];
    const page = await this.page(`count=${PAGE}&before_id=${oldest?.id}`);
    if (!this.messages.value || this.messages.value[0]?.id !== oldest?.id) return;
    batch(() => {
      this.messages.value = [...page.data.toReversed(), ...(this.messages.value ?? [])];
      this.hasOlder.value = page.meta.more ?? false;
    });
  }

  /** For a reader who stays at the end or is away, so that a busy channel does not fill the page. */
  forgetOldest(): void {
    if (this.messages.value && this.messages.value.length > 2 * MAX_OPENED) {
      this.messages.value = this.messages.value.slice(-MAX_OPENED);
      this.hasOlder.value = true;
    }
  }

  /** One move is under way at a time, and then one more for wherever the reader has got to. */
  async markRead(seenId: string): Promise<void> {
    const id = isAfter(seenId, this.wholeUpTo) ? this.wholeUpTo : seenId;
    if (!isAfter(id, this.readUpTo)) return;
    this.readUpTo = id;
    if (this.isMarking) return;
    this.isMarking = true;
    for (let saved = "", failures = 0; saved !== this.readUpTo; await backOff(failures)) {
      const marker = { name: this.markerName, id: this.readUpTo };
      const error = await call("POST", "/posts/marker", marker).then(
        () => undefined,
        (error: ApiError) => error,
      );
      if (error?.mayPass) failures++;
      else saved = marker.id;
    }
    this.isMarking = false;
  }

  async setInterest(interest: "subscribe" | "mute", on: boolean): Promise<void> {
    this.channel.value = (
      await call<Channel>(on ? "POST" : "DELETE", `${this.path}/${interest}?${WHOLE_CHANNEL}`)
    ).data;
  }

  async delete(message: Message): Promise<void> {
    this.show((await call<Message>("DELETE", `${this.path}/messages/${message.id}`)).data);
  }

  private page(query: string): Promise<Page<Message[]>> {
    return get(`${this.path}/messages?include_annotations=1&include_html=0&${query}`);
  }

  private async extendBack(page: Page<Message[]>, id: string): Promise<Page<Message[]>> {
    const oldest = page.meta.min_id;
    if (!page.meta.more || !oldest || !isAfter(oldest, id) || page.data.length >= MAX_OPENED) return page;
    const older = await this.page(`count=200&before_id=${oldest}`);
    return this.extendBack({ meta: older.meta, data: [...page.data, ...older.data] }, id);
  }

  private setTyping(user: User, isTyping: boolean): void {
    clearTimeout(this.typingTimers.get(user.id));
    this.typingTimers.delete(user.id);
    const others = this.typists.value.filter(({ id }) => id !== user.id);
    this.typists.value = isTyping ? [...others, user] : others;
    if (isTyping)
      this.typingTimers.set(
        user.id,
        setTimeout(() => this.setTyping(user, false), TYPING_SHOWN_MS),
      );
  }

  private close(): void {
    batch(() => {
      this.isClosed.value = true;
      this.messages.value = undefined;
      this.channel.value = undefined;
    });
  }
}
