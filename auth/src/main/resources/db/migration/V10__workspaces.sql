-- This service's copy of who is in each workspace, which decides who exists for whom.
create table membership (
    group_id bigint not null,
    user_id  bigint not null,
    state    text   not null,
    primary key (group_id, user_id)
);

create index membership_of_user on membership (user_id, group_id);

-- How far the copy has got.
create table membership_log (version bigint not null);
insert into membership_log values (0);
