-- Repeatable, so that it runs after R__search_index.sql.
create or replace trigger account_reindex after insert or update of search_terms on account
    for each row when (is_outdated(cast(nullif(new.search_terms, '') as tsvector))) execute function restart_reindexing();
