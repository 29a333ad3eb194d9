paths:
  /posts/marker:
    post:
      operationId: moveMarker
      x-service: messages
      x-relay: {to: markers, if-body-has: 'channel:'}
      tags: [Read state]
      summary: Move one marker, or several
      description: One marker is answered with one, and a list with a list.
      parameters: &moving
        - name: reset_read_id
          in: query
          description: Let `last_read_id` move back.
          schema: {$ref: '#/components/schemas/Flag'}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: '#/components/schemas/MarkerInput'
                - $ref: '#/components/schemas/MarkerInputs'
            example: {name: 'channel:1', id: '1'}
      responses:
        '200':
          description: What was moved.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data:
                    oneOf:
                      - $ref: '#/components/schemas/Marker'
                      - {type: array, items: {$ref: '#/components/schemas/Marker'}}
        default: {$ref: '#/components/responses/Error'}
  /markers/read_ids:
    get:
      operationId: listReadIds
      x-service: markers
      tags: [Read state]
      summary: List the ids that the user has marked as read, one by one
      description: The highest comes first. This set is apart from the markers, and from unread counts.
      parameters:
        - {name: max_id, in: query, description: The highest id to list., schema: {$ref: '#/components/schemas/Id'}}
        - {name: count, in: query, description: '500 by default, and at most 10,000.', schema: {type: integer}}
      responses:
        '200':
          description: The ids.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Id'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: addReadIds
      x-service: markers
      tags: [Read state]
      summary: Add ids to that set
      description: A full set loses its lowest ids.
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [ids], properties: {ids: {type: array, items: {$ref: '#/components/schemas/Id'}}}}
            example: {ids: ['1']}
      responses:
        '200':
          description: The highest 500 of the set.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Id'}}
        default: {$ref: '#/components/responses/Error'}
  /markers:
    get:
      operationId: listMarkers
      x-service: markers
      tags: [Read state]
      summary: List all of the user's markers
      responses:
        '200':
          description: The markers, by name.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Marker'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: moveMarkers
      x-service: messages
      x-relay: {to: markers, if-body-has: 'channel:'}
      tags: [Read state]
      summary: Move several markers
      parameters: *moving
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/MarkerInputs'}
      responses:
        '200':
          description: The markers.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Marker'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/channels/pm/num_unread:
    get:
      operationId: countUnreadPrivateChannels
      x-service: channels
      tags: [Read state]
      summary: Count unread private-message channels
      responses: &unread
        '200': {$ref: '#/components/responses/UnreadChannels'}
        default: {$ref: '#/components/responses/Error'}
  /users/me/channels/broadcast/num_unread:
    get:
      operationId: countUnreadBroadcastChannels
      x-service: channels
      tags: [Read state]
      summary: Count unread broadcast channels
      responses: *unread
    delete:
      operationId: markBroadcastChannelsRead
      x-service: channels
      tags: [Read state]
      summary: Mark every broadcast channel as read
      responses: *unread
  /api/v1/channels/{channel_id}/ack:
    parameters:
      - $ref: '#/components/parameters/channel_id'
    post:
      operationId: acknowledge
      x-service: messages
      tags: [Read state]
      summary: Mark a channel as read up to a message
      description: OpenCorde's spelling of a marker move.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [message_id]
              properties:
                message_id: {$ref: '#/components/schemas/Id'}
      responses:
        '204': {description: The marker has moved.}
        default: {$ref: '#/components/responses/Error'}
  /api/v1/users/@me/read-states:
    get:
      operationId: listReadStates
      x-service: channels
      tags: [Read state]
      summary: List how far the user has read in each channel
      description: OpenCorde's spelling of the markers, without an envelope. The one moved last comes first. Subscribed channels with a mention but no marker follow.
      responses:
        '200':
          description: One entry for each channel.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [channel_id, last_read_id, mention_count]
                  properties:
                    channel_id: {$ref: '#/components/schemas/Id'}
                    last_read_id: {$ref: '#/components/schemas/Id'}
                    mention_count: {type: integer, description: Unread messages that mention the user.}
        default: {$ref: '#/components/responses/Error'}

components:
  responses:
    UnreadChannels:
      description: How many of the user's subscribed channels of that type are unread. It takes the scope `messages`.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: integer}

  schemas:
    Marker:
      type: object
      description: A user's place in a stream. One that was never set has only its name.
      required: [name]
      properties:
        name: {type: string, example: 'channel:1'}
        id: {$ref: '#/components/schemas/Id'}
        last_read_id: {$ref: '#/components/schemas/Id'}
        percentage: {type: integer, description: How far into the item at `id` the user has scrolled.}
        updated_at: {$ref: '#/components/schemas/Time'}
        version: {type: string, description: Changes with every move.}
        marked_at: {type: string, description: As the last move had it. Only `GET /markers` and the export show it.}
    MarkerInput:
      type: object
      description: The `id` may move either way. `last_read_id` follows it only forwards.
      required: [name, id]
      properties:
        name: {type: string, maxLength: 200, example: 'channel:1'}
        id: {$ref: '#/components/schemas/Id'}
        percentage: {type: integer, minimum: 0, maximum: 100}
        marked_at: {type: string, maxLength: 64, description: 'When the user got there, in the client''s own words.'}
    MarkerInputs:
      type: array
      description: All of them move, or none.
      minItems: 1
      maxItems: 10
      items: {$ref: '#/components/schemas/MarkerInput'}
