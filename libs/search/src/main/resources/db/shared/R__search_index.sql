-- Repeatable, because a shared version would sort before those that each service has already run.

-- One row, which says how far the service's searchable table has been indexed.
create table if not exists search_index (
    id            boolean     primary key default true check (id),
    -- Matches the documents of the current format and language.
    version       tsquery     not null default '''!''',
    -- Every row with a higher id has a document of that version.
    pending_up_to bigint      not null default 0,
    -- The transaction that last sent the reindexing back to the newest row.
    restarted_by  bigint      not null default 0,
    worker        uuid,
    leased_until  timestamptz not null default '-infinity'
);

insert into search_index default values on conflict do nothing;

create or replace function is_outdated(document tsvector) returns boolean language plpgsql stable strict as $$
begin
    return not document @@ (select version from search_index);
end $$;

-- For a row that a replica of another release or language writes. Rows that are current already are passed quickly.
create or replace function restart_reindexing() returns trigger language plpgsql as $$
begin
    update search_index set pending_up_to = 9223372036854775807, restarted_by = txid_current()
    where restarted_by <> txid_current();
    return null;
end $$;
