-- A profile's counts, avatar and cover, as JSON. Empty until it has any.
alter table account add column showcase text not null default '';

-- A copy of the posts service's follows. One that has ended is kept a while, so that a late event cannot bring it back.
create table follow (
    user_id   bigint      not null,
    target_id bigint      not null,
    follows   boolean     not null,
    position  bigint      not null,
    heard_at  timestamptz not null default now(),
    primary key (user_id, target_id)
);

create index follow_by_target on follow (target_id);
