-- Streaming's migrations make the outbox and the tables of rules and queues. On a new install, this waits for them.
do $$
begin
    while (select count(*) from information_schema.columns where table_schema = 'public'
           and (table_name, column_name) in (('delta_queue', 'name'), ('outbox', 'traceparent'))) < 2 loop
        perform pg_sleep(0.2);
    end loop;
end $$;

-- The deleted users whose rules and queues are being erased. Streaming has its own list, in the public schema.
create table erasure (
    user_id  bigint      primary key,
    heard_at timestamptz not null default now(),
    due_at   timestamptz not null default now()
);

create index erasure_by_due_time on erasure (due_at);
