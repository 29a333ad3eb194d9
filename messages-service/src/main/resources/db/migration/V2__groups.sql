-- A channel of the default workspace has neither of the last two.
alter table channel
    add column reader_group_ids bigint[] not null default '{}',
    add column writer_group_ids bigint[] not null default '{}',
    add column editor_group_ids bigint[] not null default '{}',
    add column workspace_id     bigint,
    add column workspace        text;

-- This service's copy of who is in each group and workspace.
create table membership (
    group_id bigint not null,
    user_id  bigint not null,
    state    text   not null,
    primary key (group_id, user_id)
);

create index membership_of_user on membership (user_id);

-- How far the copy has got.
create table membership_log (version bigint not null);
insert into membership_log values (0);
