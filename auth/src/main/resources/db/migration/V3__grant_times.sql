-- An app stream shows only what happened while a grant held. Those that exist already count from now.
alter table app_grant
    add column granted_at     timestamptz not null default clock_timestamp(),
    add column messages_since timestamptz;

update app_grant set messages_since = granted_at where 'messages' = any(string_to_array(scopes, ' '));

-- Who should not be notified of an author's message.
create index relation_silencers on relation (target_id);
