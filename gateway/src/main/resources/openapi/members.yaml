paths:
  /channels/{channel_id}/members:
    parameters: &channel_id
      - $ref: '#/components/parameters/channel_id'
    get:
      operationId: listMembers
      x-service: channels
      tags: [Members]
      summary: List a channel's members
      description: For its readers. The owner, everyone who is named and everyone in a named group, by user id.
      security: [{token: []}, {}]
      parameters:
        - $ref: '#/components/parameters/name_start'
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_annotations'
      responses:
        '200':
          description: The members.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Member'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: changeMembers
      x-service: channels
      x-large-body: true
      tags: [Members]
      summary: Add and remove several members
      description: For editors. Up to 1,000 changes are made, all or none.
      parameters: &conditional
        - $ref: '#/components/parameters/idempotency_key'
        - $ref: '#/components/parameters/if_match'
        - $ref: '#/components/parameters/include_annotations'
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                add:
                  type: array
                  description: Those to add, or to give another role.
                  items:
                    type: object
                    required: [user, role]
                    properties:
                      user: {$ref: '#/components/schemas/UserRef'}
                      role: {$ref: '#/components/schemas/MemberRole'}
                remove: {type: array, items: {$ref: '#/components/schemas/UserRef'}}
            example: {add: [{user: '@bob', role: writer}]}
      responses: &channel
        '200': {$ref: '#/components/responses/Channel'}
        '202': {$ref: '#/components/responses/ChannelPending'}
        default: {$ref: '#/components/responses/Error'}
  /channels/{channel_id}/members/{user_id}:
    parameters:
      - $ref: '#/components/parameters/channel_id'
      - $ref: '#/components/parameters/user_id'
    put:
      operationId: setMember
      x-service: channels
      tags: [Members]
      summary: Add a member, or change their role
      description: For editors. The user is subscribed as far as their preference allows. Nobody else is touched.
      parameters: *conditional
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [role]
              properties:
                role: {$ref: '#/components/schemas/MemberRole'}
            example: {role: writer}
      responses: &member
        '200':
          description: The user's role now.
          content: &one_member
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/Member'}
        '202':
          description: The change is stored, but a service that must learn of it is out of reach. It will learn once it is back.
          content: *one_member
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: removeMember
      x-service: channels
      tags: [Members]
      summary: Remove a member, or leave
      description: For editors. With `me`, any member but the owner leaves. The reply has the role that a group or an open list still gives.
      parameters: *conditional
      responses: *member
  /channels/{channel_id}/owner:
    parameters: *channel_id
    put:
      operationId: setOwner
      x-service: channels
      tags: [Members]
      summary: Hand a channel to a member
      description: For its owner and for administrators. The former owner becomes an editor.
      parameters: *conditional
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user]
              properties:
                user: {$ref: '#/components/schemas/UserRef'}
            example: {user: '@bob'}
      responses: *channel

  /channels/{channel_id}/invitations:
    parameters: *channel_id
    get:
      operationId: listInvitations
      x-service: channels
      tags: [Members]
      summary: List a channel's open invitations
      description: For editors.
      parameters:
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
      responses:
        '200':
          description: Those that are not expired, used up or revoked.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Invitation'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: createInvitation
      x-service: channels
      tags: [Members]
      summary: Make an invitation
      description: For editors. It works only while its creator is one.
      parameters:
        - $ref: '#/components/parameters/idempotency_key'
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                role:
                  description: '`writer` by default, or `reader` in a broadcast channel.'
                  allOf: [{$ref: '#/components/schemas/MemberRole'}]
                expires_in: {type: integer, minimum: 1, description: 'Seconds, up to 366 days. A week by default.'}
                max_uses: {type: integer, minimum: 1, description: No limit by default.}
            example: {role: writer, expires_in: 86400, max_uses: 10}
      responses: &invitation
        '200':
          description: The invitation.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/Invitation'}
        default: {$ref: '#/components/responses/Error'}
  /channels/{channel_id}/invitations/{invitation}:
    parameters:
      - $ref: '#/components/parameters/channel_id'
      - {name: invitation, in: path, required: true, description: Its id or its code., schema: {type: string}}
    delete:
      operationId: revokeInvitation
      x-service: channels
      tags: [Members]
      summary: Revoke an invitation
      description: For editors. Those who have joined stay.
      responses: *invitation
  /invitations/{code}/accept:
    parameters:
      - {name: code, in: path, required: true, schema: {type: string}}
    post:
      operationId: acceptInvitation
      x-service: channels
      tags: [Members]
      summary: Join a channel by invitation
      description: It subscribes the user and lowers no role. One that is expired, used up or revoked is a 410.
      parameters:
        - $ref: '#/components/parameters/include_annotations'
      responses: *channel

components:
  parameters:
    if_match:
      name: If-Match
      in: header
      description: The channel's `ETag`. If the channel has changed since, the reply is a 412 and nothing changes.
      schema: {type: string}
    name_start:
      name: q
      in: query
      description: Only users whose username, or a word of whose name, starts with this.
      schema: {type: string}

  schemas:
    MemberRole: {type: string, enum: [reader, writer, editor]}
    Member:
      type: object
      required: [role]
      properties:
        user: {$ref: '#/components/schemas/User'}
        role:
          type: string
          description: The highest that the user has by name, through a group or by an open list. Only a removal answers `none`.
          enum: [none, reader, writer, editor, owner]
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    Invitation:
      type: object
      required: [id, code, channel_id, creator_id, role, created_at, expires_at, uses, is_revoked]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        code: {type: string, description: Whoever has it can join.}
        channel_id: {$ref: '#/components/schemas/Id'}
        creator_id: {$ref: '#/components/schemas/Id'}
        role: {$ref: '#/components/schemas/MemberRole'}
        created_at: {$ref: '#/components/schemas/Time'}
        expires_at: {$ref: '#/components/schemas/Time'}
        max_uses: {type: integer}
        uses: {type: integer}
        is_revoked: {type: boolean}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
