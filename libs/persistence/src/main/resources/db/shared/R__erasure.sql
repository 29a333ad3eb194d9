-- Repeatable, because a shared version would sort before those that each service has already run.

-- The deleted users whose data this service is erasing, or still watching for.
create table if not exists erasure (
    user_id  bigint      primary key,
    heard_at timestamptz not null default now(),
    due_at   timestamptz not null default now()
);

create index if not exists erasure_by_due_time on erasure (due_at);
