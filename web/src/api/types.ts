// The fields that this client uses. /docs has all of them. An id is a string of digits.

export interface User {
  id: string;
  username: string;
  name: string;
  avatar_image: { url: string };
}

export interface Annotation {
  type: string;
  value: Record<string, unknown>;
}

export interface Acl {
  public?: boolean;
  any_user?: boolean;
  user_ids?: string[];
  you?: boolean;
}

export interface Marker {
  last_read_id?: string;
}

export interface Channel {
  id: string;
  type: string;
  owner?: User;
  readers: Acl;
  writers: Acl;
  editors: Acl;
  annotations?: Annotation[];
  is_inactive?: boolean;
  you_can_edit?: boolean;
  you_muted?: boolean;
  you_subscribed?: boolean;
  unread_count?: number;
  mention_count?: number;
  recent_message?: Message;
  marker?: Marker;
}

/** Positions count code points, not UTF-16 units. */
export interface Span {
  pos: number;
  len: number;
}

export interface Message {
  id: string;
  channel_id: string;
  user?: User;
  created_at: string;
  text?: string;
  entities: { mentions: (Span & { id: string })[]; links: (Span & { url: string })[] };
  annotations?: Annotation[];
  reply_to?: string;
  is_deleted?: boolean;
}

/** Its sender may have chosen to show only where it is. */
export interface Attachment {
  name?: string;
  size?: number;
  mime_type?: string;
  url: string;
  url_display?: string;
  url_expires?: string;
  derived_files?: { image_thumb_960r?: { url: string } };
}

export interface Page<T> {
  meta: { more?: boolean; min_id?: string; max_id?: string; marker?: Marker; error_message?: string };
  data: T;
}

interface FrameOf<Type, Item, Meta = object> {
  type: Type;
  meta: Meta & { connection_id: string; cursor: string };
  data: Item[];
}

/** As it arrives, but with `meta.type` copied to the top, where TypeScript can tell the kinds apart by it. */
export type Frame =
  | FrameOf<"connection", never, { resumed: boolean }>
  | FrameOf<"heartbeat", never>
  | FrameOf<"message", Message>
  | FrameOf<"channel", Channel, { deleted_id?: string; reason?: string }>
  | FrameOf<"stream_marker", never, { marker: { name: string; last_read_id: string } }>
  | FrameOf<"typing", User, { channel_id: string }>;
