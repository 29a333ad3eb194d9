-- The last part of each cursor: how far before it a resume must read to find the channel frames that were still owed.
-- It has columns of its own, because a replica of an earlier release cannot read it in the cursor's text.
alter table user_stream
    add column received_lag bigint not null default 0,
    add column sent_lag     bigint not null default 0,
    add column scanned_lag  bigint not null default 0;
