paths:
  /stream/user:
    get:
      operationId: openUserStream
      x-service: streaming
      x-websocket: true
      tags: [Streams]
      summary: Open a user stream
      description: |
        A WebSocket, so it cannot be tried from this page. A browser sends its token as `access_token` in the query.

        The first frame brings `meta.connection_id`. Pass that to `GET /channels/{channel_id}/messages`, and each later
        change arrives as a frame in that route's format, with `meta.subscription_ids`.
      parameters:
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses:
        '101': {description: The stream is open.}
        default: {$ref: '#/components/responses/Error'}

components:
  parameters:
    connection_id:
      name: connection_id
      in: query
      description: Also subscribe this user stream to the list's changes, if the page reaches the present. `meta.subscription_id` says that it did.
      schema: {type: string}
    subscription_id:
      name: subscription_id
      in: query
      description: The client's own name for that subscription.
      schema: {type: string}
