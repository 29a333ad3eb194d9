paths:
  /posts/stream:
    get:
      operationId: listPersonalStream
      x-service: posts
      x-subscribable: true
      tags: [Timelines]
      summary: List the user's posts, and those of whom they follow
      description: Needs the scope `stream`. Its marker is `my_stream`.
      parameters: &timeline
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/mark_as_read'
        - $ref: '#/components/parameters/include_deleted'
        - $ref: '#/components/parameters/include_machine'
        - $ref: '#/components/parameters/include_muted'
        - $ref: '#/components/parameters/include_directed_posts'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
        - $ref: '#/components/parameters/include_starred_by'
        - $ref: '#/components/parameters/include_reposters'
        - $ref: '#/components/parameters/connection_id'
        - $ref: '#/components/parameters/subscription_id'
      responses: &posts
        '200': {$ref: '#/components/responses/Posts'}
        default: {$ref: '#/components/responses/Error'}
  /posts/stream/unified:
    get:
      operationId: listUnifiedStream
      x-service: posts
      x-subscribable: true
      tags: [Timelines]
      summary: List the personal stream and the mentions together
      description: Needs the scope `stream`. Its marker is `unified`.
      parameters: *timeline
      responses: *posts
  /posts/stream/global:
    get:
      operationId: listGlobalStream
      x-service: posts
      x-subscribable: true
      tags: [Timelines]
      summary: List all posts but reposts
      description: Its marker is `global`.
      security: [{token: []}, {}]
      parameters: *timeline
      responses: *posts
  /posts/tag/{hashtag}:
    parameters:
      - $ref: '#/components/parameters/hashtag'
    get:
      operationId: listTaggedPosts
      x-service: posts
      x-subscribable: true
      tags: [Timelines]
      summary: List the posts with a hashtag
      description: Its marker is `tag:NAME`.
      security: [{token: []}, {}]
      parameters: *timeline
      responses: *posts
  /posts/{post_id}/replies:
    parameters:
      - $ref: '#/components/parameters/post_id'
    get:
      operationId: listThread
      x-service: posts
      x-subscribable: true
      tags: [Timelines]
      summary: List the thread that a post is in
      description: Its marker is `thread:ID`.
      parameters: *timeline
      responses: *posts
  /users/{user_id}/posts:
    parameters:
      - $ref: '#/components/parameters/user_id'
    get:
      operationId: listUsersPosts
      x-service: posts
      x-subscribable: true
      tags: [Timelines]
      summary: List a user's posts
      description: Its marker is `posts:ID`. A mute does not hide them.
      security: [{token: []}, {}]
      parameters: *timeline
      responses: *posts
  /users/{user_id}/stream:
    parameters:
      - $ref: '#/components/parameters/user_id'
    get:
      operationId: listUsersStream
      x-service: posts
      tags: [Timelines]
      summary: List a user's posts, and those of whom they follow
      description: With the caller's mutes and blocks, and no marker.
      security: [{token: []}, {}]
      parameters: &unmarked
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_deleted'
        - $ref: '#/components/parameters/include_machine'
        - $ref: '#/components/parameters/include_muted'
        - $ref: '#/components/parameters/include_directed_posts'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
        - $ref: '#/components/parameters/include_starred_by'
        - $ref: '#/components/parameters/include_reposters'
      responses: *posts
  /posts/stream/all:
    get:
      operationId: listAllPosts
      x-service: posts
      tags: [Timelines]
      summary: List all posts, reposts included
      description: It has no marker.
      security: [{token: []}, {}]
      parameters: *unmarked
      responses: *posts
  /users/{user_id}/mentions:
    parameters:
      - $ref: '#/components/parameters/user_id'
    get:
      operationId: listMentions
      x-service: posts
      x-subscribable: true
      tags: [Timelines]
      summary: List the posts that mention a user
      description: Its marker is `mentions:ID`.
      parameters: *timeline
      responses: *posts
  /users/{user_id}/stars:
    parameters:
      - $ref: '#/components/parameters/user_id'
    get:
      operationId: listStarredPosts
      x-service: posts
      x-subscribable: true
      tags: [Timelines]
      summary: List the posts that a user starred
      description: The latest star comes first, so page by `pagination_id`. Its marker is `stars:ID`.
      security: [{token: []}, {}]
      parameters: *timeline
      responses: *posts

components:
  parameters:
    hashtag: {name: hashtag, in: path, required: true, schema: {type: string, example: world}}
    include_directed_posts:
      name: include_directed_posts
      in: query
      description: Keep posts that start by mentioning only users whom the caller does not follow. Off by default in the personal and unified streams.
      schema: {$ref: '#/components/schemas/Flag'}
    mark_as_read:
      name: update_marker
      in: query
      description: Move the list's marker forwards to the newest item of this page.
      schema: {$ref: '#/components/schemas/Flag'}
