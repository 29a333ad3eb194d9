# The files in this folder are merged into one OpenAPI document, which is also the gateway's routing table.
# "Adding a route" in CONTRIBUTING.md explains the x- extensions that an operation may have.
openapi: 3.0.3
info:
  title: Parley
  version: 0.1.0
  license: {name: Apache-2.0, url: 'https://www.apache.org/licenses/LICENSE-2.0'}
  description: |
    Channels, messages, posts, files and read state, in App.net's wire format.

    To try a call, press **Authorize** and paste a token. On a local stack, `./parley token alice` prints one.

    - A reply is `{"meta": …, "data": …}`. A failure has only `meta`, whose `error_slug` is stable.
    - Ids are strings of digits. A request may send them as numbers, and booleans as `1` or `0`.
    - A body is JSON, or the same fields as a form. Unknown and read-only fields are ignored.
    - Lists run from newest to oldest. Page with `since_id`, `before_id` and `count`.
    - The scope `messages` reaches every channel of a user's; `public_messages` reaches only public ones.
servers:
  - url: /
  - url: /stream/0
    description: The same routes under App.net's prefix
security:
  - token: []
tags:
  - {name: Channels, description: Streams of messages and who may use them}
  - {name: Members, description: 'Adding, removing and inviting a channel''s members'}
  - {name: Groups, description: Sets of users that an ACL can name}
  - {name: Workspaces, description: Customers who are kept apart}
  - {name: Subscriptions, description: The channels in a user's inbox}
  - {name: Messages, description: 'Sending, reading and finding messages'}
  - {name: Posts, description: 'Public posts, reposts and stars'}
  - {name: Timelines, description: 'Lists of posts, each with a marker'}
  - {name: Follows, description: Who follows whom}
  - {name: Files, description: 'Uploads, avatars and covers'}
  - {name: Read state, description: How far a user has read}
  - {name: Streams, description: Changes as they happen}
  - {name: Automation, description: 'Tracks, actions, webhooks and queues'}
  - {name: Users, description: 'Profiles, mutes and blocks'}
  - {name: Export, description: All of a user's data}
  - {name: Tokens, description: Signing in and out}
  - {name: Server, description: About this installation}

components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: An API token or a Keycloak access token. It may also come as `access_token`, in the query or a form.

  parameters:
    ids:
      name: ids
      in: query
      required: true
      description: Up to 200 ids, separated by commas. Those that are unknown or off limits are left out.
      schema: {type: string}
    since_id:
      name: since_id
      in: query
      description: Only items after this one, usually an earlier reply's `max_id`. A list with a marker also takes `marker` and `last_read`, each with or without `_inclusive`.
      schema: {type: string}
    before_id:
      name: before_id
      in: query
      description: Only items before this one, usually an earlier reply's `min_id`. It takes the same words as `since_id`.
      schema: {type: string}
    count:
      name: count
      in: query
      description: How many items, clamped to ±200. A negative count takes the oldest of the range.
      schema: {type: integer, default: 20}
    include_annotations:
      name: include_annotations
      in: query
      description: Show every object's annotations. `include_KIND_annotations` sets this for one of `user`, `channel`, `message`, `post` and `file`.
      schema: {$ref: '#/components/schemas/Flag'}
    include_html:
      name: include_html
      in: query
      description: Show `html` beside each `text`. On by default.
      schema: {$ref: '#/components/schemas/Flag'}
    idempotency_key:
      name: Idempotency-Key
      in: header
      description: Makes a retry safe. The same key gets the first answer again; with another body it is a 409.
      schema: {type: string, minLength: 1, maxLength: 255}

  responses:
    Error:
      description: |
        A refusal. 400: a bad field, named in the message. 401: no valid token. 403: the token may not do this.
        404: no such thing. 429: too many requests. 503: a service is out of reach. The last two have `Retry-After`.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Error'}
    Ids:
      description: A list of user ids.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: array, items: {$ref: '#/components/schemas/Id'}}
    IdsById:
      description: A list of user ids for each id asked about.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: object, additionalProperties: {type: array, items: {$ref: '#/components/schemas/Id'}}}

  schemas:
    Id: {type: string, pattern: '^[0-9]+$', example: '1'}
    Time: {type: string, format: date-time, example: '2026-01-02T03:04:05Z'}
    Flag: {type: string, enum: ['1', '0', 'true', 'false']}
    PaginationId:
      type: string
      description: The item's place in the list that it came in. Present only on paged lists.
    UserRef:
      type: string
      description: A user's id, or `@` and their username or login.
      example: '@bob'
    Meta:
      type: object
      required: [code]
      properties:
        code: {type: integer, description: The HTTP status., example: 200}
        min_id: {type: string, description: The `before_id` of the next older page. Absent from an empty page.}
        max_id: {type: string, description: The `since_id` of the next newer page. Absent from an empty page.}
        more: {type: boolean, description: Whether the range holds more than this page.}
        count: {type: integer, description: How many results this page of a search has.}
        marker: {$ref: '#/components/schemas/Marker'}
        unread_counts:
          type: object
          description: On the inbox, how many channels of each core type are unread.
          additionalProperties: {type: integer}
        ignored:
          type: array
          description: >-
            Up to 20 fields of the request that had no effect, such as `writers.add`. Absent if there are none. A search
            names a `*` that it read as punctuation, such as `query.leading_wildcard` or `q.inner_wildcard`.
          items: {type: string}
        subscription_id: {type: string, description: Present when the call subscribed a stream.}
        subscription_ids:
          type: array
          description: The subscriptions that a frame is for, or the one that the call made.
          items: {type: string}
      example: {code: 200}
    Error:
      type: object
      required: [meta]
      properties:
        meta:
          type: object
          required: [code, error_slug, error_message, error_id]
          properties:
            code: {type: integer, example: 400}
            error_slug: {type: string, description: What went wrong. A slug never changes., example: invalid-input}
            error_message: {type: string, description: For people to read., example: "Bad Request: 'text' is required."}
            error_id: {type: string, description: The reply's X-Request-Id. It finds a 500 in the server's log.}
    Annotation:
      type: object
      description: Data for programs to read. In an update, one without a `value` removes its type.
      required: [type]
      properties:
        type: {type: string, example: com.example.note}
        value: {type: object, additionalProperties: true}
    Annotations:
      type: array
      description: Shown only when asked for. `GET /config` gives their greatest size.
      items: {$ref: '#/components/schemas/Annotation'}
    Source:
      type: object
      description: An app.
      required: [client_id, name, link]
      properties:
        client_id: {type: string}
        name: {type: string}
        link: {type: string}
