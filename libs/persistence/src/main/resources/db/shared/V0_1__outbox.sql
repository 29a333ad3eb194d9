-- Events that are committed and not yet in Kafka. The id becomes the event's version.
create table outbox (
    id         bigint generated always as identity primary key,
    event_id   uuid        not null default gen_random_uuid(),
    created_at timestamptz not null default now(),
    topic      text        not null,
    key        text        not null,
    type       text        not null,
    data       text        not null
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000, vacuum_truncate = false);

create function wake_relay() returns trigger language plpgsql as $$
begin
    notify outbox;
    return null;
end $$;

create trigger wake_relay after insert on outbox for each statement execute function wake_relay();
