// The small pieces that every view is made of.
import type { ComponentChildren } from "preact";
import type { Channel, User } from "../api/types";
import { isDirect, othersIn } from "../state/channels";

const ICONS = {
  attach: "M20 11l-8 8a5 5 0 0 1-7-7l8-8a3.3 3.3 0 0 1 5 5l-8 8a1.7 1.7 0 0 1-2.5-2.5L15 7",
  back: "M15 5l-7 7 7 7",
  chat: "M4 5h16v11H10l-4 4v-4H4z",
  close: "M6 6l12 12M18 6L6 18",
  delete: "M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13",
  hash: "M10 4L8 20M16 4l-2 16M5 9h15M4 15h15",
  lock: "M6 11h12v9H6zM9 11V7a3 3 0 0 1 6 0v4",
  reply: "M10 6l-6 6 6 6M4 12h10a6 6 0 0 1 6 6",
  search: "M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14M16 16l5 5",
  send: "M12 20V5M5 11l7-7 7 7",
  settings: "M4 7h16M4 17h16M9 4v6M15 14v6",
};

type IconName = keyof typeof ICONS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={ICONS[name]} />
  </svg>
);

export const IconButton = ({ icon, label, onClick }: { icon: IconName; label: string; onClick: () => void }) => (
  <button type="button" class="plain" aria-label={label} title={label} onClick={onClick}>
    <Icon name={icon} />
  </button>
);

export const Logo = () => (
  <>
    <span class="logo">
      <Icon name="chat" />
    </span>
    <h1>Parley</h1>
  </>
);

export const Avatar = ({ user }: { user?: User }) =>
  user ? <img class="avatar" src={`${user.avatar_image.url}?w=64`} alt="" /> : <span class="avatar" />;

export function ChannelPicture({ channel }: { channel: Channel }) {
  if (isDirect(channel)) return <Avatar user={othersIn(channel)[0]} />;
  const isOpen = channel.readers.public || channel.readers.any_user || channel.writers.any_user;
  return (
    <span class="avatar">
      <Icon name={isOpen ? "hash" : "lock"} />
    </span>
  );
}

export const Problem = ({ text }: { text?: string }) =>
  text ? (
    <p class="problem" role="alert">
      {text}
    </p>
  ) : null;

export const Notice = ({ icon, title, children }: { icon: IconName; title: string; children?: ComponentChildren }) => (
  <div class="notice">
    <Icon name={icon} />
    <h2>{title}</h2>
    <p>{children}</p>
  </div>
);

export function Time({ iso }: { iso: string }) {
  const time = new Date(iso);
  const isToday = time.toDateString() === new Date().toDateString();
  return (
    <time dateTime={iso} title={time.toLocaleString()}>
      {isToday
        ? time.toLocaleTimeString([], { timeStyle: "short" })
        : time.toLocaleDateString([], { month: "short", day: "numeric" })}
    </time>
  );
}
