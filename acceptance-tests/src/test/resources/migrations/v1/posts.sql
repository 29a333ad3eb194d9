-- A revised post, a reply, a repost of its first revision, and a tombstone whose reposts are still to be removed.
insert into post (id, user_id, created_at, client_id, client_name, client_link, reply_to, thread_id, repost_of, revision,
                  marked_nsfw, machine_only, directed_to, num_replies, num_stars, num_reposts, is_deleted, search,
                  idempotency_key, request_digest) values
(2, 1, '2026-03-01 10:00:00.123456+00', 'cli', 'CLI', 'https://a', null, 2, null, 1, false, false, null, 1, 1, 1, false, 'tea:1', 'k', 'd'),
(4, 2, '2026-03-01 10:01:00+00', 'cli', 'CLI', 'https://a', 2, 2, null, 0, false, false, '{1}', 0, 0, 0, false, 'ann:1', null, null),
(6, 2, '2026-03-01 10:02:00+00', 'cli', 'CLI', 'https://a', null, 6, 2, 0, true, false, null, 0, 0, 0, false, null, null, null),
(8, 0, '2026-03-01 10:03:00+00', 'cli', 'CLI', 'https://a', null, 8, null, 0, false, true, null, 0, 0, 0, true, null, null, null);

insert into content values
(2, 0, '#tea 世界', '<span>#tea 世界</span>', '{"mentions":[],"hashtags":[{"name":"tea","pos":0,"len":4}],"links":[]}', null, false),
(2, 1, '#tea', '<span>#tea</span>', '{"mentions":[],"hashtags":[{"name":"tea","pos":0,"len":4}],"links":[]}', '[{"type":"a.b","value":{}}]', true),
(4, 0, '@ann', '<span>@ann</span>', '{"mentions":[{"name":"ann","id":"1","pos":0,"len":4,"is_leading":true}],"hashtags":[],"links":[]}', null, false);

insert into mention values (1, 4);
insert into hashtag values ('tea', 2);
insert into unswept values (8);
insert into star (user_id, post_id) values (2, 2);
insert into follow (user_id, target_id) values (2, 1);
insert into tally (user_id, following, followers, posts, stars) values (1, 0, 1, 1, 0), (2, 1, 0, 2, 1);
insert into interaction (user_id, action, object_id, first_act, last_act) values (1, 'star', 2, 1, 1), (1, 'follow', 1, 2, 2);
select setval('post_id', 8);

insert into outbox (topic, key, type, data) values
('parley.follows', '2', 'io.parley.follow.changed', '{"follow":{"user_id":"2","target_id":"1","follows":true,"position":"2"}}');
