-- A complete file, an incomplete one, an avatar, and a blob that is still to be deleted.
insert into file (user_id, created_at, client_id, client_name, client_link, type, kind, name, is_public, annotations,
                  write_token, blobs, total_size, idempotency_key, request_digest) values
(1, '2026-03-01 10:00:00.123456+00', 'cli', 'CLI', 'https://a', 'a.b', null, '世界.txt', true, '[{"type":"a.c","value":{}}]',
 'write_1', '{"original":{"key":"aa01","rendition":{"mime_type":"text/plain","size":5,"sha1":"aaf4"}}}', 5, 'k', 'd'),
(2, '2026-03-01 10:01:00+00', 'cli', 'CLI', 'https://a', 'a.b', 'IMAGE', null, false, '[]', 'write_2', '{}', 0, null, null);

insert into picture (user_id, kind, blobs) values
(1, 'AVATAR', '{"large":{"key":"bb02","rendition":{"mime_type":"image/png","size":9,"sha1":"0b1c","image_info":{"width":512,"height":512}}}}');

insert into loose_blob values ('cc03', '2026-03-01 10:02:00+00');

insert into outbox (topic, key, type, data) values ('parley.files', '2', 'io.parley.file.deleted', '{"user_id":"2","file_id":"3"}');
