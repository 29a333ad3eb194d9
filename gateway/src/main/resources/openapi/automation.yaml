paths:
  /tracks:
    get:
      operationId: listTracks
      x-service: notifications
      tags: [Automation]
      summary: List your tracks
      description: Every route of tracks, actions and queues needs the scope `stream`.
      responses:
        '200':
          description: The tracks, newest first.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Track'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: createTrack
      x-service: notifications
      tags: [Automation]
      summary: Collect the posts and messages that match a pattern
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [pattern]
              properties:
                pattern: {type: string, description: '`@name`, `#tag`, `conv:ID` or a regular expression in RE2 syntax.'}
            example: {pattern: '(?i)oolong'}
      responses: &track
        '200':
          description: The track.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/Track'}
        default: {$ref: '#/components/responses/Error'}
  /tracks/{track_id}:
    parameters:
      - {name: track_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    get:
      operationId: getTrack
      x-service: notifications
      tags: [Automation]
      summary: Get a track
      responses: *track
    delete:
      operationId: deleteTrack
      x-service: notifications
      tags: [Automation]
      summary: Delete a track
      responses: *track
  /tracks/{track_id}/items:
    parameters:
      - {name: track_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    get:
      operationId: listTrackItems
      x-service: notifications
      x-subscribable: true
      tags: [Automation]
      summary: List what a track has collected
      description: What you can no longer read is left out, so a page may be short and still have `more`.
      parameters:
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
        - $ref: '#/components/parameters/connection_id'
        - $ref: '#/components/parameters/subscription_id'
      responses: &letters
        '200':
          description: Posts and messages, newest first.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Letter'}}
        default: {$ref: '#/components/responses/Error'}
  /actions:
    get:
      operationId: listActions
      x-service: notifications
      tags: [Automation]
      summary: List your actions
      responses:
        '200':
          description: The actions, newest first.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Action'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: createAction
      x-service: notifications
      tags: [Automation]
      summary: Do something whenever a test holds
      description: An action that posts also needs the scope `write_post`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, test, action]
              properties:
                name: {type: string}
                test: {type: string, description: In ESME's language.}
                action: {type: string, description: '`filter`, `resend`, `mailto:ADDRESS`, `atom:URL`, `rss:URL`, or the URL of a webhook.'}
            example: {name: No spoilers, test: '#spoiler & not(tome)', action: filter}
      responses: &action
        '200':
          description: The action.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/Action'}
        default: {$ref: '#/components/responses/Error'}
  /actions/{action_id}:
    parameters:
      - {name: action_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    get:
      operationId: getAction
      x-service: notifications
      tags: [Automation]
      summary: Get an action
      responses: *action
    put:
      operationId: switchAction
      x-service: notifications
      tags: [Automation]
      summary: Switch an action on or off
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [enabled]
              properties:
                enabled: {type: boolean}
            example: {enabled: false}
      responses: *action
    delete:
      operationId: deleteAction
      x-service: notifications
      tags: [Automation]
      summary: Delete an action, with the deliveries that wait
      responses: *action
  /actions/{action_id}/attempts:
    parameters:
      - {name: action_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    get:
      operationId: listAttempts
      x-service: notifications
      tags: [Automation]
      summary: List an action's last 50 attempts
      responses:
        '200':
          description: The attempts, newest first.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Attempt'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/mailbox:
    get:
      operationId: listMailbox
      x-service: notifications
      tags: [Automation]
      summary: List the newest posts and messages that reached you
      description: Your unified stream, your channels and your tracks together, less what your filters drop. It is not paged.
      parameters:
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: *letters
  /queues/{queue}:
    parameters:
      - {name: queue, in: path, required: true, description: A name of the client's choosing., schema: {type: string}}
    post:
      operationId: pollQueue
      x-service: notifications
      x-long-poll: true
      tags: [Automation]
      summary: Take what has arrived since the last poll
      description: The first poll makes the queue. With neither `test` nor `track_id`, it is the mailbox.
      parameters:
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                test: {type: string, description: Whatever you may read that passes it.}
                track_id: {$ref: '#/components/schemas/Id'}
                timeout: {type: integer, minimum: 0, maximum: 360, description: Seconds to wait while the queue is empty.}
            example: {timeout: 0}
      responses: *letters

components:
  schemas:
    Track:
      type: object
      required: [id, pattern, created_at]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        pattern: {type: string}
        created_at: {$ref: '#/components/schemas/Time'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    Action:
      type: object
      required: [id, name, action, client_id, enabled, created_at]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        name: {type: string}
        test: {type: string, description: With ids for names. Only the app that made it sees it.}
        action: {type: string, description: Another app than the one that made it sees only its kind and host.}
        secret: {type: string, description: What a webhook is signed with. Only the app that made it sees it.}
        client_id: {type: string, description: The app that made it.}
        enabled: {type: boolean}
        disabled_reason: {type: string, description: If Parley switched it off.}
        created_at: {$ref: '#/components/schemas/Time'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    Attempt:
      type: object
      required: [delivery_id, made_at]
      properties:
        delivery_id: {$ref: '#/components/schemas/Id'}
        made_at: {$ref: '#/components/schemas/Time'}
        status: {type: integer, description: The receiver's HTTP status.}
        error: {type: string, description: Absent if it succeeded.}
    Letter:
      type: object
      description: A post or a message.
      properties:
        post: {$ref: '#/components/schemas/Post'}
        message: {$ref: '#/components/schemas/Message'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
