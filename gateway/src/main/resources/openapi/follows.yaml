paths:
  /users/{user_id}/follow:
    parameters:
      - $ref: '#/components/parameters/user_id'
    post:
      operationId: follow
      x-service: posts
      tags: [Follows]
      summary: Follow a user
      description: Needs the scope `follow`. With a 202 the follow is stored, and other services will show it shortly.
      parameters: &display
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: &user
        '200': {$ref: '#/components/responses/User'}
        '202': {$ref: '#/components/responses/User'}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: unfollow
      x-service: posts
      tags: [Follows]
      summary: Stop following a user
      description: Needs the scope `follow`.
      parameters: *display
      responses: *user
  /users/{user_id}/following:
    parameters:
      - $ref: '#/components/parameters/user_id'
    get:
      operationId: listFollowing
      x-service: posts
      x-subscribable: true
      tags: [Follows]
      summary: List whom a user follows
      description: The latest follow comes first, so page by `pagination_id`.
      parameters: &list
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/mark_as_read'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
        - $ref: '#/components/parameters/connection_id'
        - $ref: '#/components/parameters/subscription_id'
      responses: &users
        '200': {$ref: '#/components/responses/Users'}
        default: {$ref: '#/components/responses/Error'}
  /users/{user_id}/following/ids:
    parameters:
      - $ref: '#/components/parameters/user_id'
    get:
      operationId: listFollowingIds
      x-service: posts
      tags: [Follows]
      summary: List the ids of whom a user follows
      description: Past 100,000 it has `meta.more`, and takes `before_id`.
      parameters: &ids_window
        - $ref: '#/components/parameters/before_id'
      responses: &ids
        '200': {$ref: '#/components/responses/Ids'}
        default: {$ref: '#/components/responses/Error'}
  /users/{user_id}/followers:
    parameters:
      - $ref: '#/components/parameters/user_id'
    get:
      operationId: listFollowers
      x-service: posts
      x-subscribable: true
      tags: [Follows]
      summary: List who follows a user
      description: The latest follow comes first, so page by `pagination_id`.
      parameters: *list
      responses: *users
  /users/{user_id}/followers/ids:
    parameters:
      - $ref: '#/components/parameters/user_id'
    get:
      operationId: listFollowerIds
      x-service: posts
      tags: [Follows]
      summary: List the ids of who follows a user
      description: Past 100,000 it has `meta.more`, and takes `before_id`.
      parameters: *ids_window
      responses: *ids
