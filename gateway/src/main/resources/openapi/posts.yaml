paths:
  /posts:
    post:
      operationId: createPost
      x-service: posts
      tags: [Posts]
      summary: Make a post
      description: Needs the scope `write_post`. A reply to a repost answers its original.
      parameters:
        - $ref: '#/components/parameters/idempotency_key'
        - $ref: '#/components/parameters/update_marker'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PostInput'}
            example: {text: 'Hello, #world!'}
      responses:
        '200': {$ref: '#/components/responses/Post'}
        '202': {$ref: '#/components/responses/Post'}
        default: {$ref: '#/components/responses/Error'}
    get:
      operationId: lookUpPosts
      x-service: posts
      tags: [Posts]
      summary: Look up posts
      parameters:
        - $ref: '#/components/parameters/ids'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
        - $ref: '#/components/parameters/include_starred_by'
        - $ref: '#/components/parameters/include_reposters'
      responses: &posts
        '200': {$ref: '#/components/responses/Posts'}
        default: {$ref: '#/components/responses/Error'}
  /posts/{post_id}:
    parameters:
      - $ref: '#/components/parameters/post_id'
    get:
      operationId: getPost
      x-service: posts
      tags: [Posts]
      summary: Get a post
      security: [{token: []}, {}]
      parameters: &display
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
        - $ref: '#/components/parameters/include_starred_by'
        - $ref: '#/components/parameters/include_reposters'
      responses: &post
        '200': {$ref: '#/components/responses/Post'}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: revisePost
      x-service: posts
      tags: [Posts]
      summary: Revise a post
      description: For its author. The mentions, hashtags and links must stay. Its reposts go on showing what was reposted.
      parameters: *display
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/PostInput'}
            example: {text: 'Hello again'}
      responses: *post
    delete:
      operationId: deletePost
      x-service: posts
      tags: [Posts]
      summary: Delete a post
      description: For its author. An original leaves a tombstone and loses its reposts and stars. A repost leaves nothing.
      parameters: *display
      responses: *post
  /posts/{post_id}/revisions:
    parameters:
      - $ref: '#/components/parameters/post_id'
    get:
      operationId: listRevisions
      x-service: posts
      tags: [Posts]
      summary: List a post's earlier revisions
      security: [{token: []}, {}]
      parameters: *display
      responses: *posts
  /posts/{post_id}/repost:
    parameters:
      - $ref: '#/components/parameters/post_id'
    post:
      operationId: repost
      x-service: posts
      tags: [Posts]
      summary: Repost a post
      description: Needs the scope `write_post`. The reply is the repost. A user has at most one of each post.
      parameters: *display
      requestBody:
        content:
          application/json:
            schema: {type: object, properties: {is_nsfw: {type: boolean}}}
            example: {is_nsfw: false}
      responses: *post
    delete:
      operationId: unrepost
      x-service: posts
      tags: [Posts]
      summary: Undo a repost
      description: Needs the scope `write_post`. The reply is the original.
      parameters: *display
      responses: &undone
        '200': {$ref: '#/components/responses/PostUndone'}
        default: {$ref: '#/components/responses/Error'}
  /posts/{post_id}/star:
    parameters:
      - $ref: '#/components/parameters/post_id'
    post:
      operationId: star
      x-service: posts
      tags: [Posts]
      summary: Star a post
      description: Needs the scope `write_post`.
      parameters: *display
      responses: *post
    delete:
      operationId: unstar
      x-service: posts
      tags: [Posts]
      summary: Take back a star
      description: Needs the scope `write_post`.
      parameters: *display
      responses: *undone
  /posts/{post_id}/stars:
    parameters:
      - $ref: '#/components/parameters/post_id'
    get:
      operationId: listStarrers
      x-service: posts
      tags: [Posts]
      summary: List who starred a post
      parameters: &paging
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: &users
        '200': {$ref: '#/components/responses/Users'}
        default: {$ref: '#/components/responses/Error'}
  /posts/{post_id}/reposters:
    parameters:
      - $ref: '#/components/parameters/post_id'
    get:
      operationId: listReposters
      x-service: posts
      tags: [Posts]
      summary: List who reposted a post
      parameters: *paging
      responses: *users
  /posts/search:
    get:
      operationId: searchPosts
      x-service: posts
      tags: [Posts]
      summary: Search posts
      description: A post must match every parameter given, and one is needed.
      parameters:
        - $ref: '#/components/parameters/search_query'
        - $ref: '#/components/parameters/search_text'
        - $ref: '#/components/parameters/search_order'
        - $ref: '#/components/parameters/search_all'
        - $ref: '#/components/parameters/search_hashtags'
        - $ref: '#/components/parameters/search_mentions'
        - $ref: '#/components/parameters/search_leading_mentions'
        - $ref: '#/components/parameters/search_links'
        - $ref: '#/components/parameters/search_link_domains'
        - $ref: '#/components/parameters/search_annotation_types'
        - $ref: '#/components/parameters/search_attachment_types'
        - $ref: '#/components/parameters/search_place_id'
        - $ref: '#/components/parameters/search_language'
        - $ref: '#/components/parameters/search_creator_id'
        - $ref: '#/components/parameters/search_client_id'
        - $ref: '#/components/parameters/search_reply_to'
        - $ref: '#/components/parameters/search_thread_id'
        - $ref: '#/components/parameters/search_is_reply'
        - $ref: '#/components/parameters/search_is_directed'
        - $ref: '#/components/parameters/search_has_location'
        - $ref: '#/components/parameters/search_has_checkin'
        - $ref: '#/components/parameters/search_has_attachment'
        - $ref: '#/components/parameters/search_has_oembed_photo'
        - $ref: '#/components/parameters/search_has_oembed_video'
        - $ref: '#/components/parameters/search_has_oembed_html5video'
        - $ref: '#/components/parameters/search_has_oembed_rich'
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_machine'
        - $ref: '#/components/parameters/include_muted'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
        - $ref: '#/components/parameters/include_starred_by'
        - $ref: '#/components/parameters/include_reposters'
      responses: *posts
  /users/me/interactions:
    get:
      operationId: listInteractions
      x-service: posts
      tags: [Posts]
      summary: List what others did to the user and their posts
      description: One day's acts of one kind on one thing are one item, which moves to the top with each.
      parameters:
        - {name: interaction_actions, in: query, description: 'Any of `follow`, `reply`, `repost` and `star`.', schema: {type: string}}
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
        - $ref: '#/components/parameters/include_starred_by'
        - $ref: '#/components/parameters/include_reposters'
      responses:
        '200': {$ref: '#/components/responses/Interactions'}
        default: {$ref: '#/components/responses/Error'}

components:
  parameters:
    post_id: {name: post_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    include_starred_by:
      name: include_starred_by
      in: query
      description: Show up to 12 users who starred each post.
      schema: {$ref: '#/components/schemas/Flag'}
    include_reposters:
      name: include_reposters
      in: query
      description: Show up to 12 users who reposted each post.
      schema: {$ref: '#/components/schemas/Flag'}

  responses:
    Post:
      description: The post. With a 202 it is stored, and the markers are still to be moved.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {$ref: '#/components/schemas/Post'}
    Posts:
      description: The posts.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: array, items: {$ref: '#/components/schemas/Post'}}
    PostUndone:
      description: The original, or only its id if a block stands between the caller and its author.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {anyOf: [{$ref: '#/components/schemas/Post'}, {$ref: '#/components/schemas/UnreachablePost'}]}
    Interactions:
      description: The interactions.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: array, items: {$ref: '#/components/schemas/Interaction'}}

  schemas:
    Post:
      type: object
      description: A repost mirrors the content of its original as it was when reposted, and its counts as they are.
      required: [id, created_at, source, entities, thread_id, canonical_url, num_replies, num_stars, num_reposts, machine_only]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        user: {$ref: '#/components/schemas/User'}
        created_at: {$ref: '#/components/schemas/Time'}
        source: {$ref: '#/components/schemas/Source'}
        text: {type: string, description: "Absent from a deleted or machine-only post. A repost's starts with `>> @name: `."}
        html: {type: string, description: The text with its entities marked up. It is safe to embed.}
        entities: {$ref: '#/components/schemas/Entities'}
        annotations: {$ref: '#/components/schemas/Annotations'}
        reply_to: {$ref: '#/components/schemas/Id'}
        thread_id: {$ref: '#/components/schemas/Id'}
        canonical_url: {type: string}
        num_replies: {type: integer}
        num_stars: {type: integer}
        num_reposts: {type: integer}
        machine_only: {type: boolean}
        is_nsfw: {type: boolean, description: 'Present only when true, as are the next two.'}
        is_revised: {type: boolean}
        is_deleted: {type: boolean}
        deleted: {type: boolean, deprecated: true, description: The older name of `is_deleted`.}
        revision: {type: integer, description: 'How often it had been revised, if at all.'}
        you_starred: {type: boolean, description: 'Only with a user token, and never true of a repost: see its `repost_of`.'}
        you_reposted: {type: boolean}
        starred_by: {type: array, items: {$ref: '#/components/schemas/User'}}
        reposters: {type: array, items: {$ref: '#/components/schemas/User'}}
        repost_of: {$ref: '#/components/schemas/Post'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    UnreachablePost:
      type: object
      required: [id]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        you_reposted: {type: boolean}
        you_starred: {type: boolean}
    PostInput:
      type: object
      properties:
        text: {type: string, description: Up to 256 code points by default. Needed unless `machine_only` is set.}
        reply_to: {$ref: '#/components/schemas/Id'}
        annotations: {$ref: '#/components/schemas/Annotations'}
        entities: {$ref: '#/components/schemas/EntitiesInput'}
        machine_only: {type: boolean, description: A post with annotations and no text.}
        is_nsfw: {type: boolean}
    Interaction:
      type: object
      required: [action, event_date, objects, users]
      properties:
        action: {type: string, enum: [follow, reply, repost, star]}
        event_date: {$ref: '#/components/schemas/Time'}
        objects:
          type: array
          description: The post, or for a follow the user.
          items: {anyOf: [{$ref: '#/components/schemas/Post'}, {$ref: '#/components/schemas/User'}]}
        users: {type: array, description: The latest 12., items: {$ref: '#/components/schemas/User'}}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
