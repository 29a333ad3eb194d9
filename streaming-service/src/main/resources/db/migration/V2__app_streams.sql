create table stream_filter (
    id        bigint generated always as identity primary key,
    client_id text    not null,
    -- 0 for a filter that was made with an app token.
    user_id   bigint  not null,
    name      text,
    rules     text    not null,
    -- A deleted filter is kept for as long as a stream uses it.
    deleted   boolean not null
);

create index stream_filter_by_owner on stream_filter (client_id, user_id);

-- The events that wait for a stream are in the journal, from its position on.
create table app_stream (
    id           bigint generated always as identity primary key,
    client_id    text        not null,
    stream_key   text,
    object_types text        not null,
    filter_id    bigint      references stream_filter,
    -- Rises with each connection. Only the connection of the current epoch moves the position.
    epoch        integer     not null,
    position     bigint      not null,
    -- When it was made or last purged. An earlier event may still reach the journal past the position.
    starts_at    timestamptz not null,
    unique (client_id, stream_key)
) with (fillfactor = 70);

create index app_stream_by_filter on app_stream (filter_id);
