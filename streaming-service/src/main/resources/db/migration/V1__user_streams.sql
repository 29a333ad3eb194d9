-- What any replica needs to resume a user stream. The frames themselves are replayed from Kafka.
create table user_stream (
    id            text primary key,
    user_id       bigint      not null,
    token_id      text        not null,
    options       text        not null,
    subscriptions text        not null,
    -- Rises with each resume. Only the socket of the current epoch records progress.
    epoch         integer     not null,
    connected     boolean     not null,
    seen_at       timestamptz not null,
    -- Cursors: the last frame known to have arrived, the last one sent, and how far the journal had been read since.
    received      text        not null,
    sent          text        not null,
    scanned       text        not null
) with (fillfactor = 70);

create index user_stream_by_user on user_stream (user_id);
