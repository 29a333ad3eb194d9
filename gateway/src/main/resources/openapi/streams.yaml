paths:
  /stream/user:
    get:
      operationId: openUserStream
      x-service: streaming
      x-websocket: true
      x-endless: true
      x-side-effect: true
      tags: [Streams]
      summary: Open a user stream
      description: |
        A WebSocket if the request asks for an upgrade. Otherwise a response that never ends: JSON frames, or Server-Sent
        Events for `Accept: text/event-stream`. It cannot be tried from this page. A browser sends its token as
        `access_token` in the query. A token may have 5 streams open.

        The first frame brings `meta.connection_id`. Pass that to a GET that takes `connection_id`, and each later
        change arrives as a frame in that route's format, with `meta.subscription_ids`.
      parameters:
        - name: connection_id
          in: query
          description: Resume this stream, with its subscriptions. If that cannot be done, the stream gets a new id.
          schema: {type: string}
        - name: cursor
          in: query
          description: Replay what followed the frame that had this cursor.
          schema: {type: string}
        - name: Last-Event-ID
          in: header
          description: Resume Server-Sent Events after this one. A browser sends it by itself.
          schema: {type: string}
        - name: auto_delete
          in: query
          description: Delete the stream and its subscriptions when the connection ends.
          schema: {$ref: '#/components/schemas/Flag'}
        - name: channel_ack
          in: query
          description: Also send a `ChannelAck` frame when the user's marker moves.
          schema: {$ref: '#/components/schemas/Flag'}
        - name: heartbeat
          in: query
          description: Also send a `heartbeat` frame every 10 seconds, so that a client that sees no pings can notice a dead connection.
          schema: {$ref: '#/components/schemas/Flag'}
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
        - $ref: '#/components/parameters/include_marker'
        - $ref: '#/components/parameters/include_recent_message'
        - $ref: '#/components/parameters/include_unread_count'
      responses:
        '101': {description: The WebSocket is open.}
        '200':
          description: The stream is open.
          headers:
            Connection-Id: {description: The stream's `connection_id`., schema: {type: string}}
          content:
            application/json:
              schema: {type: string, description: One JSON frame after another.}
            text/event-stream:
              schema: {type: string}
        default: {$ref: '#/components/responses/Error'}
  /users/me/streams/{connection_id}:
    parameters:
      - &stream {name: connection_id, in: path, required: true, schema: {type: string}}
    delete:
      operationId: deleteUserStream
      x-service: streaming
      tags: [Streams]
      summary: Delete a user stream
      description: Closes it and ends its subscriptions. It cannot be resumed.
      responses: &done
        '204': {description: Done.}
        default: {$ref: '#/components/responses/Error'}
  /users/me/streams/{connection_id}/{subscription_id}:
    parameters:
      - *stream
      - {name: subscription_id, in: path, required: true, schema: {type: string}}
    delete:
      operationId: deleteStreamSubscription
      x-service: streaming
      tags: [Streams]
      summary: End one subscription of a user stream
      responses: *done
  /channels/{channel_id}/typing:
    parameters:
      - $ref: '#/components/parameters/channel_id'
    post:
      operationId: announceTyping
      x-service: streaming
      tags: [Streams]
      summary: Say that the user is typing
      description: For the channel's writers. The notice reaches subscriptions made with `include_typing`, and is never replayed.
      responses: *done

components:
  parameters:
    connection_id:
      name: connection_id
      in: query
      description: Also subscribe this user stream to later changes. A page must reach the present. `meta.subscription_id` says that it did.
      schema: {type: string}
    include_typing:
      name: include_typing
      in: query
      description: With `connection_id`, also send typing notices.
      schema: {$ref: '#/components/schemas/Flag'}
    subscription_id:
      name: subscription_id
      in: query
      description: The client's own name for that subscription.
      schema: {type: string}
