-- Repeatable, because a shared version would sort before those that each service has already run.

-- The W3C header of the request that made the event, if that was traced.
alter table outbox add column if not exists traceparent text;
