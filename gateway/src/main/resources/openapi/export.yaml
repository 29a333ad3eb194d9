paths:
  /users/me/export:
    get:
      operationId: getExportIndex
      x-service: auth
      tags: [Export]
      summary: Get the user's profile, and where the rest of their data is
      description: Needs the scope `export`, as does each part. Page through a part with `before_id` while it has `more`.
      responses:
        '200':
          description: The index of the export.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/ExportIndex'}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/relations:
    get:
      operationId: exportRelations
      x-service: auth
      tags: [Export]
      summary: Export whom the user mutes and blocks
      parameters: &paging
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedRelation'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/grants:
    get:
      operationId: exportGrants
      x-service: auth
      tags: [Export]
      summary: Export what the user has granted to apps
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedGrant'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/tokens:
    get:
      operationId: exportTokens
      x-service: auth
      tags: [Export]
      summary: Export the user's tokens, without their secrets
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedToken'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/channels:
    get:
      operationId: exportChannels
      x-service: channels
      tags: [Export]
      summary: Export the channels that the user owns
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedChannel'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/memberships:
    get:
      operationId: exportMemberships
      x-service: channels
      tags: [Export]
      summary: Export the ACLs that name the user
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedMembership'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/subscriptions:
    get:
      operationId: exportSubscriptions
      x-service: channels
      tags: [Export]
      summary: Export the user's subscriptions
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedSubscription'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/muted_channels:
    get:
      operationId: exportMutedChannels
      x-service: channels
      tags: [Export]
      summary: Export the channels that the user mutes
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedMutedChannel'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/groups:
    get:
      operationId: exportGroups
      x-service: channels
      tags: [Export]
      summary: Export the groups that the user is in or created
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedGroup'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/workspaces:
    get:
      operationId: exportWorkspaces
      x-service: channels
      tags: [Export]
      summary: Export the user's workspaces
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedWorkspace'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/invitations:
    get:
      operationId: exportInvitations
      x-service: channels
      tags: [Export]
      summary: Export the invitations that the user made, without their codes
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedInvitation'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/messages:
    get:
      operationId: exportMessages
      x-service: messages
      tags: [Export]
      summary: Export the user's messages
      parameters: *paging
      responses:
        '200': {$ref: '#/components/responses/Messages'}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/posts:
    get:
      operationId: exportPosts
      x-service: posts
      tags: [Export]
      summary: Export the user's posts and reposts
      parameters: *paging
      responses:
        '200': {$ref: '#/components/responses/Posts'}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/revisions:
    get:
      operationId: exportRevisions
      x-service: posts
      tags: [Export]
      summary: Export the earlier revisions of the user's posts
      parameters: *paging
      responses:
        '200': {$ref: '#/components/responses/Posts'}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/stars:
    get:
      operationId: exportStars
      x-service: posts
      tags: [Export]
      summary: Export the user's stars
      parameters: *paging
      responses:
        '200': {$ref: '#/components/responses/ExportedStars'}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/following:
    get:
      operationId: exportFollowing
      x-service: posts
      tags: [Export]
      summary: Export whom the user follows
      parameters: *paging
      responses:
        '200': {$ref: '#/components/responses/ExportedFollows'}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/files:
    get:
      operationId: exportFiles
      x-service: files
      tags: [Export]
      summary: Export the user's files, each with a URL for its bytes
      parameters: *paging
      responses:
        '200': {$ref: '#/components/responses/Files'}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/read_ids:
    get:
      operationId: exportReadIds
      x-service: markers
      tags: [Export]
      summary: Export the ids that the user has marked as read
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {type: object, properties: {id: {$ref: '#/components/schemas/Id'}, pagination_id: {$ref: '#/components/schemas/PaginationId'}}}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/markers:
    get:
      operationId: exportMarkers
      x-service: markers
      tags: [Export]
      summary: Export the user's markers
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedMarker'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/streams:
    get:
      operationId: exportStreams
      x-service: streaming
      tags: [Export]
      summary: Export the user's streams
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedStream'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/filters:
    get:
      operationId: exportFilters
      x-service: streaming
      tags: [Export]
      summary: Export the user's filters
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ExportedFilter'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/tracks:
    get:
      operationId: exportTracks
      x-service: notifications
      tags: [Export]
      summary: Export the user's tracks
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Track'}}
        default: {$ref: '#/components/responses/Error'}
  /users/me/export/actions:
    get:
      operationId: exportActions
      x-service: notifications
      tags: [Export]
      summary: Export the user's actions
      parameters: *paging
      responses:
        '200':
          description: A page of the part.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Action'}}
        default: {$ref: '#/components/responses/Error'}

components:
  responses:
    ExportedStars:
      description: A page of the part.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: array, items: {type: object, properties: {post_id: {$ref: '#/components/schemas/Id'}, created_at: {$ref: '#/components/schemas/Time'}, pagination_id: {$ref: '#/components/schemas/PaginationId'}}}}
    ExportedFollows:
      description: A page of the part.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: array, items: {type: object, properties: {user_id: {$ref: '#/components/schemas/Id'}, created_at: {$ref: '#/components/schemas/Time'}, pagination_id: {$ref: '#/components/schemas/PaginationId'}}}}

  schemas:
    ExportIndex:
      type: object
      required: [user, login, parts]
      properties:
        user: {$ref: '#/components/schemas/User'}
        login: {type: string, description: The user's name in Keycloak.}
        parts:
          type: array
          items:
            type: object
            required: [name, url]
            properties:
              name: {type: string, example: messages}
              url: {type: string, description: The part's first page.}
    ExportedAcl:
      type: object
      properties:
        public: {type: boolean}
        any_user: {type: boolean}
        immutable: {type: boolean}
        user_ids:
          type: array
          description: Left out if a page of such lists would be too long. It is always there with `count=1`.
          items: {$ref: '#/components/schemas/Id'}
        group_ids: {type: array, items: {$ref: '#/components/schemas/Id'}}
    ExportedGroup:
      type: object
      properties:
        id: {$ref: '#/components/schemas/Id'}
        name: {type: string}
        member: {type: boolean}
        creator: {type: boolean}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedWorkspace:
      type: object
      properties:
        key: {type: string}
        name: {type: string}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedInvitation:
      type: object
      properties:
        channel_id: {$ref: '#/components/schemas/Id'}
        role: {$ref: '#/components/schemas/MemberRole'}
        created_at: {$ref: '#/components/schemas/Time'}
        uses: {type: integer}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedRelation:
      type: object
      properties:
        user_id: {$ref: '#/components/schemas/Id'}
        muted: {type: boolean}
        blocked: {type: boolean}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedGrant:
      type: object
      properties:
        app: {$ref: '#/components/schemas/Source'}
        scopes: {type: array, items: {$ref: '#/components/schemas/Scope'}}
        granted_at: {$ref: '#/components/schemas/Time'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedToken:
      type: object
      properties:
        id: {type: string}
        app: {$ref: '#/components/schemas/Source'}
        scopes: {type: array, items: {$ref: '#/components/schemas/Scope'}}
        issued_at: {$ref: '#/components/schemas/Time'}
        expires_at: {$ref: '#/components/schemas/Time'}
        revoked_at: {$ref: '#/components/schemas/Time'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedChannel:
      type: object
      properties:
        id: {$ref: '#/components/schemas/Id'}
        type: {type: string}
        created_at: {$ref: '#/components/schemas/Time'}
        is_inactive: {type: boolean}
        readers: {$ref: '#/components/schemas/ExportedAcl'}
        writers: {$ref: '#/components/schemas/ExportedAcl'}
        editors: {$ref: '#/components/schemas/ExportedAcl'}
        annotations: {$ref: '#/components/schemas/Annotations'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedMembership:
      type: object
      properties:
        channel_id: {$ref: '#/components/schemas/Id'}
        type: {type: string}
        reader: {type: boolean}
        writer: {type: boolean}
        editor: {type: boolean}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedSubscription:
      type: object
      properties:
        channel_id: {$ref: '#/components/schemas/Id'}
        resumes_after: {$ref: '#/components/schemas/Id'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedMutedChannel:
      type: object
      properties:
        channel_id: {$ref: '#/components/schemas/Id'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedMarker:
      type: object
      properties:
        name: {type: string}
        id: {$ref: '#/components/schemas/Id'}
        last_read_id: {$ref: '#/components/schemas/Id'}
        percentage: {type: integer}
        updated_at: {$ref: '#/components/schemas/Time'}
        version: {type: string}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedStream:
      type: object
      properties:
        connection_id: {type: string}
        connected: {type: boolean}
        seen_at: {$ref: '#/components/schemas/Time'}
        options: {type: object, additionalProperties: true}
        subscriptions: {type: array, items: {type: object, additionalProperties: true}}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    ExportedFilter:
      type: object
      properties:
        id: {$ref: '#/components/schemas/Id'}
        client_id: {type: string}
        name: {type: string}
        match_policy: {type: string}
        clauses: {type: array, items: {$ref: '#/components/schemas/FilterClause'}}
        is_deleted: {type: boolean}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
