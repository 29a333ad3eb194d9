-- Repeatable, so that it runs after R__search_index.sql.
create or replace trigger message_reindex after insert or update of search on message
    for each row when (is_outdated(new.search)) execute function restart_reindexing();
