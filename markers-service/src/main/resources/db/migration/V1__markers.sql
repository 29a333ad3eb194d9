create table marker (
    user_id      bigint      not null,
    name         text        not null,
    position     bigint      not null,
    last_read_id bigint      not null,
    percentage   integer     not null check (percentage between 0 and 100),
    version      integer     not null,
    updated_at   timestamptz not null,
    primary key (user_id, name)
);
