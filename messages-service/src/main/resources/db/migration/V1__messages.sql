-- Odd numbers only: the even ones are for posts.
create sequence message_id start 1 increment 2 maxvalue 9007199254740991;

-- This service's copy of who may do what in each channel.
create table channel (
    id                bigint primary key,
    version           integer  not null,
    type              text     not null,
    owner_id          bigint   not null,
    is_inactive       boolean  not null,
    open_to_all_users boolean  not null,
    readers_audience  text     not null,
    writers_audience  text     not null,
    reader_ids        bigint[] not null,
    writer_ids        bigint[] not null,
    editor_ids        bigint[] not null
);

-- Apart from the channel, so that a send rewrites only a small row.
create table head (
    channel_id        bigint primary key references channel,
    position          bigint  not null,
    messages          integer not null default 0,
    recent_message_id bigint
) with (fillfactor = 50);

create table message (
    id              bigint primary key,
    channel_id      bigint      not null,
    user_id         bigint      not null,
    created_at      timestamptz not null,
    client_id       text        not null,
    client_name     text        not null,
    client_link     text        not null,
    text            text,
    html            text,
    entities        text,
    annotations     text,
    reply_to        bigint,
    thread_id       bigint      not null,
    num_replies     integer     not null default 0,
    machine_only    boolean     not null,
    is_deleted      boolean     not null default false,
    search          tsvector,
    idempotency_key text,
    request_digest  text
);

create index message_history on message (channel_id, id);
create index message_unread on message (channel_id, id) include (user_id) where not is_deleted and not machine_only;
create index message_by_author on message (user_id, id);
create index message_search on message using gin (search);
create unique index message_idempotency on message (user_id, idempotency_key) where idempotency_key is not null;

-- Mentions in messages that show their text.
create table mention (
    user_id    bigint not null,
    channel_id bigint not null,
    message_id bigint not null,
    author_id  bigint not null,
    primary key (user_id, channel_id, message_id)
);

create index mention_by_message on mention (message_id);
