-- Even numbers only: the odd ones are for messages.
create sequence post_id start 2 increment 2 maxvalue 9007199254740991;

-- Orders stars, follows, interactions and tallies.
create sequence place maxvalue 9007199254740991;

create table post (
    id              bigint primary key,
    user_id         bigint      not null,
    created_at      timestamptz not null default clock_timestamp(),
    client_id       text        not null,
    client_name     text        not null,
    client_link     text        not null,
    reply_to        bigint,
    thread_id       bigint      not null,
    repost_of       bigint,
    -- Of a repost, the original's when it was reposted.
    revision        integer     not null default 0,
    -- A repost's own mark. An original's is part of its content.
    marked_nsfw     boolean     not null default false,
    machine_only    boolean     not null,
    -- Its leading mentions, if it has any.
    directed_to     bigint[],
    num_replies     integer     not null default 0,
    num_stars       integer     not null default 0,
    num_reposts     integer     not null default 0,
    is_deleted      boolean     not null default false,
    search          tsvector,
    idempotency_key text,
    request_digest  text
);

create index post_by_author on post (user_id, id);
create index post_by_thread on post (thread_id, id);
create index post_replies on post (reply_to, id) where reply_to is not null;
create index post_reposts on post (repost_of, id) where repost_of is not null;
create unique index post_reposted_once on post (user_id, repost_of) where repost_of is not null;
create unique index post_idempotency on post (user_id, idempotency_key) where idempotency_key is not null;
create index post_search on post using gin (search);

-- Every revision of each original that is not deleted.
create table content (
    post_id     bigint  not null,
    revision    integer not null,
    text        text,
    html        text,
    entities    text,
    annotations text,
    is_nsfw     boolean not null,
    primary key (post_id, revision)
);

create table mention (
    user_id bigint not null,
    post_id bigint not null,
    primary key (user_id, post_id)
);

create index mention_by_post on mention (post_id);

create table hashtag (
    name    text   not null,
    post_id bigint not null,
    primary key (name, post_id)
);

create index hashtag_by_post on hashtag (post_id);

create table star (
    user_id    bigint      not null,
    post_id    bigint      not null,
    position   bigint      not null default nextval('place'),
    created_at timestamptz not null default clock_timestamp(),
    primary key (user_id, post_id)
);

create index star_of_user on star (user_id, position);
create index star_of_post on star (post_id, position);

create table follow (
    user_id    bigint      not null,
    target_id  bigint      not null,
    position   bigint      not null default nextval('place'),
    created_at timestamptz not null default clock_timestamp(),
    primary key (user_id, target_id)
);

create index follow_of_user on follow (user_id, position);
create index follow_of_target on follow (target_id, position);

-- Deleted posts whose reposts and stars are hidden already, and still to be removed.
create table unswept (
    post_id bigint primary key
);

create table tally (
    user_id   bigint primary key,
    following integer not null default 0,
    followers integer not null default 0,
    posts     integer not null default 0,
    stars     integer not null default 0,
    serial    bigint  not null default nextval('place')
) with (fillfactor = 70);

-- What users did to a post or to a user, and have not undone.
create view act (action, object_id, position, user_id) as
    select text 'star', post_id, position, user_id from star
    union all
    select text 'follow', target_id, position, user_id from follow
    union all
    select text 'repost', repost_of, id, user_id from post where repost_of is not null
    union all
    select text 'reply', reply_to, id, user_id from post where reply_to is not null and not is_deleted;

-- One day's acts of one kind on one thing of a user's. It only points at them, so undoing one changes nothing here.
create table interaction (
    user_id    bigint      not null,
    action     text        not null,
    object_id  bigint      not null,
    day        date        not null default (clock_timestamp() at time zone 'UTC')::date,
    first_act  bigint      not null,
    last_act   bigint      not null,
    position   bigint      not null default nextval('place'),
    event_date timestamptz not null default clock_timestamp(),
    primary key (action, object_id, day)
);

create index interaction_of_user on interaction (user_id, position);
