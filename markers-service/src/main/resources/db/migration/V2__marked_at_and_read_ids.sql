alter table marker add column marked_at text;

create table read_id (
    user_id bigint not null,
    id      bigint not null,
    primary key (user_id, id)
);
