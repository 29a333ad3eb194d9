paths:
  /channels/{channel_id}/messages:
    parameters:
      - $ref: '#/components/parameters/channel_id'
    get:
      operationId: listMessages
      x-service: messages
      x-subscribable: true
      tags: [Messages]
      summary: List a channel's messages
      description: The reply has the user's marker in `meta.marker`. A reader who follows `since_id` never skips a message.
      security: &token_unless_public [{token: []}, {}]
      parameters:
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_deleted'
        - $ref: '#/components/parameters/include_machine'
        - $ref: '#/components/parameters/include_muted'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
        - $ref: '#/components/parameters/connection_id'
        - $ref: '#/components/parameters/subscription_id'
        - $ref: '#/components/parameters/include_typing'
      responses: &messages
        '200': {$ref: '#/components/responses/Messages'}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: sendMessage
      x-service: messages
      tags: [Messages]
      summary: Send a message
      description: For the channel's writers. A deactivated channel answers 403.
      parameters: &sending
        - $ref: '#/components/parameters/idempotency_key'
        - $ref: '#/components/parameters/update_marker'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MessageInput'}
            example: {text: 'Hello, @bob!'}
      responses: &sent
        '200': {$ref: '#/components/responses/Message'}
        '202': {$ref: '#/components/responses/MessagePending'}
        default: {$ref: '#/components/responses/Error'}
  /channels/pm/messages:
    post:
      operationId: sendPrivateMessage
      x-service: channels
      tags: [Messages]
      summary: Send a private message
      description: Needs the scope `messages`. It goes to the one channel of the sender and the `destinations`, which is created if need be.
      parameters: *sending
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MessageInput'}
            example: {text: 'Lunch?', destinations: ['@bob']}
      responses: *sent
  /channels/{channel_id}/messages/{message_id}:
    parameters:
      - $ref: '#/components/parameters/channel_id'
      - {name: message_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    get:
      operationId: getMessage
      x-service: messages
      tags: [Messages]
      summary: Get a message
      security: *token_unless_public
      parameters: &display
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: &message
        '200': {$ref: '#/components/responses/Message'}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteMessage
      x-service: messages
      tags: [Messages]
      summary: Delete a message
      description: For its author, even after leaving the channel. Its content is erased, and a tombstone keeps its place.
      parameters: *display
      responses: *message
  /channels/messages:
    get:
      operationId: lookUpMessages
      x-service: messages
      tags: [Messages]
      summary: Look up messages
      parameters:
        - $ref: '#/components/parameters/ids'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: *messages
  /users/me/messages:
    get:
      operationId: listOwnMessages
      x-service: messages
      tags: [Messages]
      summary: List the messages that the user wrote
      parameters:
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_deleted'
        - $ref: '#/components/parameters/include_machine'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: *messages
  /channels/messages/search:
    get:
      operationId: searchMessages
      x-service: channels
      tags: [Messages]
      summary: Search messages
      description: Among those that the caller may read. A message must match every parameter given. With only `channel_ids`, all do.
      parameters:
        - name: channel_ids
          in: query
          required: true
          description: Channel ids separated by commas, or `pm` or `broadcast` for the user's subscriptions of that type.
          schema: {type: string}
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
      responses: *messages
  /text/process:
    post:
      operationId: processText
      x-service: messages
      tags: [Messages]
      summary: Preview a text's entities and HTML
      description: Nothing is stored.
      parameters:
        - name: object_type
          in: query
          description: Whose limit on length applies. By default a message's.
          schema: {type: string, enum: [message, post]}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties:
                text: {type: string}
                entities: {$ref: '#/components/schemas/EntitiesInput'}
            example: {text: '@bob see https://example.com #news'}
      responses:
        '200':
          description: The text as a message would show it.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/RichText'}
        default: {$ref: '#/components/responses/Error'}

components:
  parameters:
    search_all: {name: match_all, in: query, description: 'Whether a search without words or filters lists everything, or is a 400. By default it lists messages, but not posts.', schema: {$ref: '#/components/schemas/Flag'}}
    search_query:
      name: query
      in: query
      description: Words, `#tags` and `@names`. It understands `"an exact phrase"`, `prefix*`, `-word` and `OR`.
      schema: {type: string}
    search_text:
      name: text
      in: query
      description: Words, with no special meaning for tags and names.
      schema: {type: string}
    search_order:
      name: order
      in: query
      description: Newest first (the default), or best match first.
      schema: {type: string, enum: [id, score]}
    search_hashtags:
      name: hashtags
      in: query
      description: Tags that it has.
      schema: {type: string}
    search_mentions:
      name: mentions
      in: query
      description: Usernames that it mentions.
      schema: {type: string}
    search_leading_mentions:
      name: leading_mentions
      in: query
      description: Usernames that it starts with.
      schema: {type: string}
    search_links:
      name: links
      in: query
      description: URLs that it links to.
      schema: {type: string}
    search_link_domains:
      name: link_domains
      in: query
      description: Domains that it links to.
      schema: {type: string}
    search_annotation_types:
      name: annotation_types
      in: query
      description: Types of its annotations.
      schema: {type: string}
    search_attachment_types:
      name: attachment_types
      in: query
      description: Types of its attached files.
      schema: {type: string}
    search_place_id:
      name: place_id
      in: query
      description: The place of its check-in.
      schema: {type: string}
    search_language:
      name: language
      in: query
      description: The language in its `net.app.core.language` annotation.
      schema: {type: string}
    search_creator_id:
      name: creator_id
      in: query
      description: Its author's id.
      schema: {type: string}
    search_client_id:
      name: client_id
      in: query
      description: The app that sent it.
      schema: {type: string}
    search_reply_to:
      name: reply_to
      in: query
      description: The id of the message that it answers.
      schema: {type: string}
    search_thread_id:
      name: thread_id
      in: query
      description: The id of its thread.
      schema: {type: string}
    search_is_reply:
      name: is_reply
      in: query
      description: Whether it answers another.
      schema: {$ref: '#/components/schemas/Flag'}
    search_is_directed:
      name: is_directed
      in: query
      description: Whether it starts with a mention.
      schema: {$ref: '#/components/schemas/Flag'}
    search_has_location:
      name: has_location
      in: query
      description: Whether it has coordinates.
      schema: {$ref: '#/components/schemas/Flag'}
    search_has_checkin:
      name: has_checkin
      in: query
      description: Whether it has a check-in.
      schema: {$ref: '#/components/schemas/Flag'}
    search_has_attachment:
      name: has_attachment
      in: query
      description: Whether it has a file.
      schema: {$ref: '#/components/schemas/Flag'}
    search_has_oembed_photo:
      name: has_oembed_photo
      in: query
      description: Whether it embeds a photo.
      schema: {$ref: '#/components/schemas/Flag'}
    search_has_oembed_video:
      name: has_oembed_video
      in: query
      description: Whether it embeds a video player.
      schema: {$ref: '#/components/schemas/Flag'}
    search_has_oembed_html5video:
      name: has_oembed_html5video
      in: query
      description: Whether it embeds a video file.
      schema: {$ref: '#/components/schemas/Flag'}
    search_has_oembed_rich:
      name: has_oembed_rich
      in: query
      description: Whether it embeds HTML.
      schema: {$ref: '#/components/schemas/Flag'}
    include_deleted:
      name: include_deleted
      in: query
      description: Keep the tombstones of deleted messages or posts. On by default.
      schema: {$ref: '#/components/schemas/Flag'}
    include_machine:
      name: include_machine
      in: query
      description: Keep machine-only messages or posts.
      schema: {$ref: '#/components/schemas/Flag'}
    include_muted:
      name: include_muted
      in: query
      description: Keep what was written by users whom the caller muted.
      schema: {$ref: '#/components/schemas/Flag'}
    update_marker:
      name: update_marker
      in: query
      description: Move the author's marker to the new message, or their `my_stream` and `unified` to the new post.
      schema: {$ref: '#/components/schemas/Flag'}

  responses:
    Message:
      description: The message.
      content: &one_message
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {$ref: '#/components/schemas/Message'}
    MessagePending:
      description: The message is stored, but a service that must learn of it is out of reach. It will learn once it is back.
      content: *one_message
    Messages:
      description: The messages.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: array, items: {$ref: '#/components/schemas/Message'}}

  schemas:
    Message:
      type: object
      required: [id, channel_id, created_at, source, entities, thread_id, num_replies, machine_only]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        channel_id: {$ref: '#/components/schemas/Id'}
        user: {$ref: '#/components/schemas/User'}
        created_at: {$ref: '#/components/schemas/Time'}
        source: {$ref: '#/components/schemas/Source'}
        text: {type: string, description: Absent from a deleted or machine-only message.}
        html: {type: string, description: The text with its entities marked up. It is safe to embed.}
        entities: {$ref: '#/components/schemas/Entities'}
        annotations: {$ref: '#/components/schemas/Annotations'}
        reply_to: {$ref: '#/components/schemas/Id'}
        thread_id: {$ref: '#/components/schemas/Id'}
        num_replies: {type: integer}
        machine_only: {type: boolean}
        is_deleted: {type: boolean, description: Present only when true.}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    MessageInput:
      type: object
      properties:
        text: {type: string, description: 'Up to 2,048 code points by default. Needed unless `machine_only` is set.'}
        reply_to: {$ref: '#/components/schemas/Id'}
        annotations: {$ref: '#/components/schemas/Annotations'}
        entities: {$ref: '#/components/schemas/EntitiesInput'}
        machine_only: {type: boolean, description: A message with annotations and no text. Not for private messages.}
        destinations:
          type: array
          description: The recipients of a private message.
          items: {$ref: '#/components/schemas/UserRef'}
        workspace: {type: string, description: 'For a private message, the key of a workspace that the sender and the recipients share.'}
    RichText:
      type: object
      required: [text, entities]
      properties:
        text: {type: string}
        html: {type: string}
        entities: {$ref: '#/components/schemas/Entities'}
    Entities:
      type: object
      description: Marked ranges of a text. `pos` and `len` count code points.
      required: [mentions, hashtags, links]
      properties:
        mentions:
          type: array
          items:
            type: object
            required: [name, id]
            properties:
              name: {type: string}
              id: {$ref: '#/components/schemas/Id'}
              pos: {type: integer}
              len: {type: integer}
              is_leading: {type: boolean, description: Whether nothing but other mentions comes before it.}
        hashtags:
          type: array
          items:
            type: object
            required: [name, pos, len]
            properties:
              name: {type: string}
              pos: {type: integer}
              len: {type: integer}
        links:
          type: array
          items:
            type: object
            required: [text, url, pos, len]
            properties:
              text: {type: string}
              url: {type: string}
              pos: {type: integer}
              len: {type: integer}
              amended_len: {type: integer, description: The length with the link's real domain added after it.}
    EntitiesInput:
      type: object
      properties:
        links:
          type: array
          description: Ranges of the text to turn into links.
          items:
            type: object
            required: [pos, len, url]
            properties:
              pos: {type: integer}
              len: {type: integer}
              url: {type: string}
              process_template: {type: boolean, description: 'Whether to fill in `{message_id}` or `{post_id}` in the URL.'}
        mentions:
          type: array
          description: Whom a machine-only message mentions.
          items:
            type: object
            properties:
              name: {type: string}
              id: {$ref: '#/components/schemas/Id'}
        parse_links: {type: boolean, description: Find URLs in the text even though `links` is given.}
        parse_markdown_links: {type: boolean, description: 'Turn `[text](url)` into a link.'}
