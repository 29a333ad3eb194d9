paths:
  /users/me:
    get:
      operationId: getOwnUser
      x-service: auth
      tags: [Users]
      summary: Get the token's user
      parameters: &display
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: &user
        '200': {$ref: '#/components/responses/User'}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: updateOwnUser
      x-service: auth
      tags: [Users]
      summary: Replace the user's profile
      description: Needs the scope `update_profile`, and `name`, `locale`, `timezone` and `description`.
      parameters: *display
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/UserInput'}
            example: {name: Alice, locale: en_US, timezone: Europe/Paris, description: {text: Hello}}
      responses: *user
    patch:
      operationId: patchOwnUser
      x-service: auth
      tags: [Users]
      summary: Change part of the user's profile
      description: Needs the scope `update_profile`. What the body leaves out stays.
      parameters: *display
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/UserInput'}
            example: {auto_subscribe: nobody}
      responses: *user
    delete:
      operationId: deleteOwnUser
      x-service: auth
      x-revokes-token: true
      tags: [Users]
      summary: Delete the user's account, and erase their data
      description: This cannot be undone. Needs the scope `update_profile`, on a token of one of the server's own apps.
      parameters:
        - name: confirm
          in: query
          required: true
          description: The user's username.
          schema: {type: string}
      responses:
        '202':
          description: The user as they were. The account is gone, and the other services are erasing their data.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/User'}
        default: {$ref: '#/components/responses/Error'}
  /users/{user_id}:
    parameters: &user_id
      - $ref: '#/components/parameters/user_id'
    get:
      operationId: getUser
      x-service: auth
      tags: [Users]
      summary: Get a user
      security: [{token: []}, {}]
      parameters: *display
      responses: *user
  /users:
    get:
      operationId: lookUpUsers
      x-service: auth
      tags: [Users]
      summary: Look up users
      parameters:
        - name: ids
          in: query
          required: true
          description: Up to 200 ids or `@names`, separated by commas. Unknown ones are left out.
          schema: {type: string}
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: &users
        '200': {$ref: '#/components/responses/Users'}
        default: {$ref: '#/components/responses/Error'}
  /users/all:
    get:
      operationId: listUsers
      x-service: auth
      tags: [Users]
      summary: List all users, newest first
      parameters:
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
      responses:
        '200': {$ref: '#/components/responses/Users'}
        default: {$ref: '#/components/responses/Error'}
  /admin/users:
    post:
      operationId: createUser
      x-service: auth
      tags: [Users]
      summary: Create a user
      description: Needs the Keycloak role `integration-admin`, and every scope but `export`. If the name is taken, it gives that user unchanged.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [username, password]
              properties:
                username: {type: string}
                password: {type: string, format: password}
            example: {username: build_bot, password: change me}
      responses:
        '200': {$ref: '#/components/responses/User'}
        default: {$ref: '#/components/responses/Error'}
  /users/search:
    get:
      operationId: searchUsers
      x-service: auth
      tags: [Users]
      summary: Search users
      parameters:
        - name: q
          in: query
          required: true
          description: Words of a username, a name or a description.
          schema: {type: string}
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: *users
  /users/{user_id}/avatar:
    parameters: *user_id
    get:
      operationId: getAvatar
      x-service: auth
      tags: [Users]
      summary: Go to a user's avatar
      security: []
      responses: &image
        '302': {description: '`Location` has the image.'}
        default: {$ref: '#/components/responses/Error'}
  /users/{user_id}/cover:
    parameters: *user_id
    get:
      operationId: getCover
      x-service: auth
      tags: [Users]
      summary: Go to a user's cover image
      security: []
      responses: *image
  /users/{user_id}/mute:
    parameters: *user_id
    post:
      operationId: muteUser
      x-service: auth
      tags: [Users]
      summary: Mute a user
      description: Needs the scope `follow`. Their messages and posts leave listings and unread counts.
      parameters: *display
      responses: *user
    delete:
      operationId: unmuteUser
      x-service: auth
      tags: [Users]
      summary: Unmute a user
      description: Needs the scope `follow`.
      parameters: *display
      responses: *user
  /users/{user_id}/muted:
    parameters: *user_id
    get:
      operationId: listMutedUsers
      x-service: auth
      tags: [Users]
      summary: List whom a user has muted
      description: For that user, and for apps that they have authorized.
      parameters: *display
      responses: *users
  /users/muted/ids:
    get:
      operationId: lookUpMutedIds
      x-service: auth
      tags: [Users]
      summary: List whom several users have muted
      description: Needs an app token.
      parameters: &ids
        - $ref: '#/components/parameters/ids'
      responses: &ids_by_user
        '200': {$ref: '#/components/responses/IdsById'}
        default: {$ref: '#/components/responses/Error'}
  /users/{user_id}/block:
    parameters: *user_id
    post:
      operationId: blockUser
      x-service: auth
      tags: [Users]
      summary: Block a user
      description: Needs the scope `follow`. Neither sees the other's messages or posts, nor can send the other a private message. Follows between them end.
      parameters: *display
      responses: *user
    delete:
      operationId: unblockUser
      x-service: auth
      tags: [Users]
      summary: Unblock a user
      description: Needs the scope `follow`.
      parameters: *display
      responses: *user
  /users/{user_id}/blocked:
    parameters: *user_id
    get:
      operationId: listBlockedUsers
      x-service: auth
      tags: [Users]
      summary: List whom a user has blocked
      description: For that user, and for apps that they have authorized.
      parameters: *display
      responses: *users
  /users/blocked/ids:
    get:
      operationId: lookUpBlockedIds
      x-service: auth
      tags: [Users]
      summary: List whom several users have blocked
      description: Needs an app token.
      parameters: *ids
      responses: *ids_by_user

components:
  parameters:
    user_id:
      name: user_id
      in: path
      required: true
      description: An id, `@name` or `me`.
      schema: {type: string, example: '@bob'}

  responses:
    User:
      description: The user.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {$ref: '#/components/schemas/User'}
    Users:
      description: The users.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: array, items: {$ref: '#/components/schemas/User'}}

  schemas:
    User:
      type: object
      x-fixed: [username, type]
      description: The flags that relate the user to the caller are absent for oneself, and without a user token.
      required: [id, username, name, description, timezone, locale, type, created_at, avatar_image, cover_image, counts]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        username: {type: string, pattern: '^[A-Za-z0-9_]{1,20}$', example: alice}
        name: {type: string}
        description: {$ref: '#/components/schemas/RichText'}
        timezone: {type: string, example: Europe/Paris}
        locale: {type: string, example: en_US}
        type: {type: string, example: human}
        created_at: {$ref: '#/components/schemas/Time'}
        avatar_image: {$ref: '#/components/schemas/Image'}
        cover_image: {$ref: '#/components/schemas/Image'}
        counts:
          type: object
          properties:
            following: {type: integer}
            followers: {type: integer}
            posts: {type: integer}
            stars: {type: integer}
        canonical_url: {type: string}
        annotations: {$ref: '#/components/schemas/Annotations'}
        auto_subscribe: {$ref: '#/components/schemas/AutoSubscribe'}
        follows_you: {type: boolean}
        you_follow: {type: boolean}
        you_muted: {type: boolean}
        is_following: {type: boolean, deprecated: true, description: The older name of `follows_you`.}
        is_follower: {type: boolean, deprecated: true, description: The older name of `you_follow`.}
        is_muted: {type: boolean, deprecated: true, description: The older name of `you_muted`.}
        you_blocked: {type: boolean}
        you_can_follow: {type: boolean}
        you_can_subscribe: {type: boolean, description: Whether the caller may subscribe this user to a channel.}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    UserInput:
      type: object
      properties:
        name: {type: string}
        locale: {type: string}
        timezone: {type: string}
        description:
          type: object
          properties:
            text: {type: string}
            entities: {$ref: '#/components/schemas/EntitiesInput'}
        annotations: {$ref: '#/components/schemas/Annotations'}
        auto_subscribe: {$ref: '#/components/schemas/AutoSubscribe'}
    AutoSubscribe:
      type: string
      description: Who may subscribe this user to a channel. Shown only to the user.
      enum: [everyone, following, nobody]
    Image:
      type: object
      required: [url, width, height, is_default]
      properties:
        url: {type: string}
        width: {type: integer}
        height: {type: integer}
        is_default: {type: boolean}
