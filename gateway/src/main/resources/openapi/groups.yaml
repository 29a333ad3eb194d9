paths:
  /groups:
    get:
      operationId: listGroups
      x-service: channels
      tags: [Groups]
      summary: List groups
      description: Those of the user's workspaces. Every group route needs the scope `messages`, or an administrator's app token.
      parameters: &listing
        - {name: q, in: query, description: Only groups whose name starts with this., schema: {type: string}}
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
      responses: &groups
        '200':
          description: The groups.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Group'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: createGroup
      x-service: channels
      tags: [Groups]
      summary: Create a group
      description: It starts empty. Its creator and administrators manage it.
      parameters: &keyed
        - $ref: '#/components/parameters/idempotency_key'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {type: string}
                workspace: {$ref: '#/components/schemas/WorkspaceChoice'}
            example: {name: Engineering}
      responses: &group
        '200':
          description: The group.
          content: &one_group
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/Group'}
        default: {$ref: '#/components/responses/Error'}
  /users/me/groups:
    get:
      operationId: listOwnGroups
      x-service: channels
      tags: [Groups]
      summary: List the groups that the user is in
      parameters: *listing
      responses: *groups
  /groups/{group_id}:
    parameters: &group_id
      - $ref: '#/components/parameters/group_id'
    get:
      operationId: getGroup
      x-service: channels
      tags: [Groups]
      summary: Get a group
      responses: *group
    patch:
      operationId: renameGroup
      x-service: channels
      tags: [Groups]
      summary: Rename a group
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string}
            example: {name: Platform}
      responses: *group
    delete:
      operationId: deleteGroup
      x-service: channels
      tags: [Groups]
      summary: Delete a group
      description: It is taken off every ACL, even an immutable one.
      responses: &changed
        '200': {description: The group., content: *one_group}
        '202':
          description: The change is stored, but a service that must learn of it is out of reach. It will learn once it is back.
          content: *one_group
        default: {$ref: '#/components/responses/Error'}
  /groups/{group_id}/members:
    parameters: *group_id
    get:
      operationId: listGroupMembers
      x-service: channels
      tags: [Groups]
      summary: List a group's members
      parameters:
        - $ref: '#/components/parameters/name_start'
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_annotations'
      responses:
        '200': {$ref: '#/components/responses/Users'}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: changeGroupMembers
      x-service: channels
      x-large-body: true
      tags: [Groups]
      summary: Add and remove several members of a group
      description: Up to 1,000 changes are made, all or none.
      parameters: *keyed
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                add: {type: array, items: {$ref: '#/components/schemas/UserRef'}}
                remove: {type: array, items: {$ref: '#/components/schemas/UserRef'}}
            example: {add: ['@alice', '@bob']}
      responses: *changed
  /groups/{group_id}/members/{user_id}:
    parameters:
      - $ref: '#/components/parameters/group_id'
      - $ref: '#/components/parameters/user_id'
    put:
      operationId: addGroupMember
      x-service: channels
      tags: [Groups]
      summary: Add a user to a group
      description: The group's channels join their inbox. If no administrator adds them, their preference must allow that.
      responses: *changed
    delete:
      operationId: removeGroupMember
      x-service: channels
      tags: [Groups]
      summary: Remove a user from a group, or leave it
      description: With `me`, any member leaves.
      responses: *changed

components:
  parameters:
    group_id: {name: group_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}

  schemas:
    Group:
      type: object
      required: [id, name, is_read_only, counts, created_at]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        name: {type: string}
        workspace: {type: string, description: Its workspace's key. Absent while the install has no workspaces.}
        creator_id: {$ref: '#/components/schemas/Id'}
        is_read_only: {type: boolean, description: Whether it is a copy of a group in Keycloak.}
        counts: {type: object, required: [members], properties: {members: {type: integer}}}
        created_at: {$ref: '#/components/schemas/Time'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
