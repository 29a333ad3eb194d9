-- A session is a token that was made with another, and ends with it.
alter table token add column parent_id text;
-- Of a token that an administrator issued.
alter table token add column description text;

create index token_by_parent on token (parent_id) where parent_id is not null;
