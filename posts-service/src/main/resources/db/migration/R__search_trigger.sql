-- Repeatable, so that it runs after R__search_index.sql.
create or replace trigger post_reindex after insert or update of search on post
    for each row when (is_outdated(new.search)) execute function restart_reindexing();
