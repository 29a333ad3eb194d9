-- Repeatable, because a shared version would sort before those that each service has already run.
-- A transaction that hands its rows to the relay in its own process sets parley.relay_is_local.
create or replace function wake_relay() returns trigger language plpgsql as $$
begin
    if current_setting('parley.relay_is_local', true) is distinct from 'on' then
        notify outbox;
    end if;
    return null;
end $$;
