paths:
  /streams:
    get:
      operationId: listAppStreams
      x-service: streaming
      tags: [Streams]
      summary: List the app's streams
      description: Every `/streams` route needs an app token.
      parameters:
        - {name: key, in: query, description: Only the stream with this key., schema: {type: string}}
      responses: &streams
        '200':
          description: The streams.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/AppStream'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: createAppStream
      x-service: streaming
      tags: [Streams]
      summary: Create an app stream
      description: Events wait for it from now on. An app may have 5.
      requestBody: &stream_input
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/AppStreamInput'}
            example: {object_types: [message], type: long_poll, key: notifier}
      responses: &stream
        '200':
          description: The stream.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/AppStream'}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteAppStreams
      x-service: streaming
      tags: [Streams]
      summary: Delete all the app's streams
      responses: *streams
  /streams/{stream_id}:
    parameters:
      - {name: stream_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    get:
      operationId: getAppStream
      x-service: streaming
      tags: [Streams]
      summary: Get an app stream
      responses: *stream
    put:
      operationId: updateAppStream
      x-service: streaming
      tags: [Streams]
      summary: Replace an app stream's settings
      description: A `filter_id` or `key` that is left out is removed. An open connection follows the change.
      requestBody: *stream_input
      responses: *stream
    delete:
      operationId: deleteAppStream
      x-service: streaming
      tags: [Streams]
      summary: Delete an app stream
      responses: *stream
  /stream/app/{ticket}:
    parameters:
      - {name: ticket, in: path, required: true, schema: {type: string}}
    get:
      operationId: openAppStream
      x-service: streaming
      x-endless: true
      tags: [Streams]
      summary: Connect to an app stream
      description: |
        This is a stream's `endpoint`, which needs no token. The response never ends, so it cannot be tried from this
        page. A new connection replaces the one before it.
      security: [{}]
      parameters:
        - name: purge
          in: query
          description: Drop the events that are waiting.
          schema: {$ref: '#/components/schemas/Flag'}
        - name: auto_delete
          in: query
          description: Delete the stream when the connection ends.
          schema: {$ref: '#/components/schemas/Flag'}
        - name: cursor
          in: query
          description: Go on after the frame that had this `meta.cursor`.
          schema: {type: string}
      responses:
        '200':
          description: The stream is open.
          content:
            application/json:
              schema: {type: string, description: 'One JSON frame a line, and blank lines as keep-alives.'}
        default: {$ref: '#/components/responses/Error'}
  /filters:
    get:
      operationId: listFilters
      x-service: streaming
      tags: [Streams]
      summary: List your filters
      description: A filter belongs to the app that it was made through, and to the token's user if there is one.
      responses: &filters
        '200':
          description: The filters.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Filter'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: createFilter
      x-service: streaming
      tags: [Streams]
      summary: Create a filter
      requestBody: &filter_input
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FilterInput'}
            example:
              match_policy: include_any
              clauses: [{object_type: message, field: /data/entities/hashtags/*/name, operator: equals, value: tea}]
      responses: &filter
        '200':
          description: The filter.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/Filter'}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteFilters
      x-service: streaming
      tags: [Streams]
      summary: Delete all your filters
      responses: *filters
  /filters/{filter_id}:
    parameters:
      - {name: filter_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    get:
      operationId: getFilter
      x-service: streaming
      tags: [Streams]
      summary: Get a filter
      responses: *filter
    put:
      operationId: updateFilter
      x-service: streaming
      tags: [Streams]
      summary: Replace a filter
      description: The streams that use it follow the change.
      requestBody: *filter_input
      responses: *filter
    delete:
      operationId: deleteFilter
      x-service: streaming
      tags: [Streams]
      summary: Delete a filter
      description: A stream that uses it goes on applying it until the stream is changed.
      responses: *filter

components:
  schemas:
    ObjectType:
      type: string
      description: '`post`, `star`, `user_follow` and `file` are accepted, and never occur.'
      enum: [post, star, user_follow, mute, block, stream_marker, message, channel, channel_subscription, token, file, user, group_member, workspace_member]
    AppStreamInput:
      type: object
      required: [object_types]
      properties:
        object_types: &object_types {type: array, minItems: 1, items: {$ref: '#/components/schemas/ObjectType'}}
        type: &transport {type: string, enum: [long_poll]}
        filter_id: {$ref: '#/components/schemas/Id'}
        key: &key {type: string, maxLength: 256, description: A name that no other of the app's streams has.}
    AppStream:
      type: object
      required: [id, endpoint, object_types, type]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        endpoint: {type: string, description: A secret URL. It works for as long as the token that it was shown to.}
        filter: {$ref: '#/components/schemas/Filter'}
        object_types: *object_types
        type: *transport
        key: *key
    FilterClause:
      type: object
      required: [object_type, field, operator, value]
      properties:
        object_type: {$ref: '#/components/schemas/ObjectType'}
        field: {type: string, maxLength: 256, description: 'A JSON Pointer into the frame, in which `*` is every item of a list.'}
        operator: {type: string, enum: [equals, matches, lt, le, gt, ge, one_of]}
        value: {description: 'A string, an integer or a boolean. For `one_of`, a list of them or `$authorized_userids`.'}
    FilterInput:
      type: object
      required: [match_policy, clauses]
      properties:
        name: &name {type: string, maxLength: 256}
        match_policy: &policy {type: string, enum: [include_any, include_all, exclude_any, exclude_all]}
        clauses: &clauses {type: array, minItems: 1, maxItems: 50, items: {$ref: '#/components/schemas/FilterClause'}}
    Filter:
      type: object
      required: [id, match_policy, clauses]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        name: *name
        match_policy: *policy
        clauses: *clauses
        owner: {$ref: '#/components/schemas/User'}
