-- Tracks and actions. Only `enabled`, and what deliveries keep here, ever change.
create table rule (
    id              bigint generated always as identity primary key,
    user_id         bigint      not null,
    -- The app and the scopes of the token that made it, beyond which it never reaches.
    client_id       text        not null,
    scopes          text        not null,
    zone            text        not null,
    -- Of a track, its pattern.
    name            text        not null,
    test            text        not null,
    -- Of the test's regular expressions.
    instructions    integer     not null,
    -- Both are null for a track.
    action          text,
    secret          text,
    enabled         boolean     not null default true,
    disabled_reason text,
    created_at      timestamptz not null default clock_timestamp(),
    -- When it was made or last switched on. An earlier event may still be on its way through the journal.
    starts_at       timestamptz not null default clock_timestamp(),
    -- An action has one delivery under way at a time.
    busy_until      timestamptz not null default now(),
    succeeded_at    timestamptz not null default now(),
    -- Whether its last try took long.
    is_slow         boolean     not null default false
) with (fillfactor = 70);

create index rule_by_user on rule (user_id);

-- Rises with each change to the set of enabled rules.
create table rule_version (version bigint not null);
insert into rule_version values (0);

-- How far the rules have been applied, and by which replica.
create table rule_progress (
    position   bigint,
    minute     bigint      not null,
    holder     text        not null,
    held_until timestamptz not null
);
insert into rule_progress values (null, 0, '', now());

-- Only ids are kept, so that what is shown or sent is what the user may read at that time.
create table tracked (
    id         bigint generated always as identity,
    track_id   bigint  not null references rule on delete cascade,
    item_id    bigint  not null,
    is_private boolean not null,
    primary key (track_id, id),
    unique (track_id, item_id)
);

create table delivery (
    id          bigint generated always as identity primary key,
    action_id   bigint      not null references rule on delete cascade,
    -- 'item', or the kind of event.
    cause       text        not null,
    -- The post or the message, or else the other user.
    subject     bigint      not null,
    happened_at timestamptz not null,
    failures    integer     not null default 0,
    due_at      timestamptz not null default now()
);

create index delivery_by_action on delivery (action_id, due_at);
create index delivery_by_time on delivery (due_at);

create table attempt (
    id          bigint generated always as identity,
    action_id   bigint      not null references rule on delete cascade,
    delivery_id bigint      not null,
    made_at     timestamptz not null default now(),
    status      integer,
    error       text,
    primary key (action_id, id)
);

-- What waits in a queue is in the journal, from its position on.
create table delta_queue (
    user_id   bigint      not null,
    client_id text        not null,
    name      text        not null,
    -- Rises with each poll. Only the latest poll moves the position.
    epoch     integer     not null,
    position  bigint      not null,
    starts_at timestamptz not null,
    polled_at timestamptz not null,
    primary key (user_id, client_id, name)
) with (fillfactor = 70);
