paths:
  /channels:
    get:
      operationId: listChannels
      x-service: channels
      x-subscribable: true
      tags: [Channels]
      summary: Read the inbox, or look up channels
      description: Without `ids`, the channels that the user subscribes to, by latest message. With `ids`, those channels.
      parameters:
        - name: ids
          in: query
          description: Up to 200 channel ids, separated by commas. Those that are unknown or off limits are left out.
          schema: {type: string}
        - $ref: '#/components/parameters/channel_types'
        - $ref: '#/components/parameters/include_read'
        - $ref: '#/components/parameters/include_inactive'
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_marker'
        - $ref: '#/components/parameters/include_recent_message'
        - $ref: '#/components/parameters/include_unread_count'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/connection_id'
        - $ref: '#/components/parameters/subscription_id'
        - $ref: '#/components/parameters/include_typing'
      responses: &channels
        '200': {$ref: '#/components/responses/Channels'}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: createChannel
      x-service: channels
      x-large-body: true
      tags: [Channels]
      summary: Create a channel
      description: Nobody is subscribed unless `auto_subscribe` is set. A private-message channel is made by sending to it.
      parameters:
        - $ref: '#/components/parameters/idempotency_key'
        - $ref: '#/components/parameters/include_annotations'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ChannelInput'}
            example: {type: com.example.room, writers: {user_ids: ['@bob']}, auto_subscribe: true}
      responses: &changed
        '200': {$ref: '#/components/responses/Channel'}
        '202': {$ref: '#/components/responses/ChannelPending'}
        default: {$ref: '#/components/responses/Error'}
  /channels/{channel_id}:
    parameters: &channel_id
      - $ref: '#/components/parameters/channel_id'
    get:
      operationId: getChannel
      x-service: channels
      tags: [Channels]
      summary: Get a channel
      security: &token_unless_public [{token: []}, {}]
      parameters: &display
        - $ref: '#/components/parameters/include_marker'
        - $ref: '#/components/parameters/include_recent_message'
        - $ref: '#/components/parameters/include_unread_count'
        - $ref: '#/components/parameters/include_annotations'
      responses: &channel
        '200': {$ref: '#/components/responses/Channel'}
        default: {$ref: '#/components/responses/Error'}
    put: &update
      operationId: updateChannel
      x-service: channels
      x-large-body: true
      tags: [Channels]
      summary: Change a channel
      description: >-
        For its owner and editors. What the body leaves out stays. Changing an immutable ACL is a 403. A list of `user_ids` replaces the
        stored one, so send `If-Match` with it, or use the member routes.
      parameters:
        - $ref: '#/components/parameters/idempotency_key'
        - $ref: '#/components/parameters/if_match'
        - $ref: '#/components/parameters/include_annotations'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ChannelInput'}
            example: {readers: {public: true}}
      responses: *changed
    patch:
      <<: *update
      operationId: patchChannel
      summary: Change a channel, exactly as PUT does
    delete:
      operationId: deactivateChannel
      x-service: channels
      tags: [Channels]
      summary: Deactivate a channel
      description: For its owner, and for good. The messages stay readable, no more can be sent, and every subscription ends.
      parameters: *display
      responses: *changed
  /users/me/channels:
    get:
      operationId: listOwnChannels
      x-service: channels
      tags: [Channels]
      summary: List the channels that the user created
      parameters: &listing
        - $ref: '#/components/parameters/channel_types'
        - $ref: '#/components/parameters/include_read'
        - $ref: '#/components/parameters/include_inactive'
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_marker'
        - $ref: '#/components/parameters/include_recent_message'
        - $ref: '#/components/parameters/include_unread_count'
        - $ref: '#/components/parameters/include_annotations'
      responses: *channels
  /channels/search:
    get:
      operationId: searchChannels
      x-service: channels
      tags: [Channels]
      summary: Search channels
      description: Among those that the user may read. A channel must match every parameter given.
      parameters:
        - name: q
          in: query
          description: Words in the channel's annotations, such as its title.
          schema: {type: string}
        - name: order
          in: query
          description: By subscribers (the default), by age or by latest message.
          schema: {type: string, enum: [popularity, id, activity]}
        - name: type
          in: query
          description: The channel's type.
          schema: {type: string}
        - name: creator_id
          in: query
          description: The owner's id.
          schema: {type: string}
        - name: tags
          in: query
          description: Tags in the channel's annotations.
          schema: {type: string}
        - name: is_public
          in: query
          description: Whether anyone may read it.
          schema: {$ref: '#/components/schemas/Flag'}
        - name: is_private
          in: query
          description: Whether only named users may use it.
          schema: {$ref: '#/components/schemas/Flag'}
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_annotations'
      responses: *channels

  /channels/{channel_id}/subscribe:
    parameters: *channel_id
    post:
      operationId: subscribe
      x-service: channels
      tags: [Subscriptions]
      summary: Subscribe to a channel
      description: It joins the inbox, and is no longer muted.
      parameters: *display
      responses: *channel
    delete:
      operationId: unsubscribe
      x-service: channels
      tags: [Subscriptions]
      summary: Unsubscribe from a channel
      parameters: *display
      responses: *channel
  /channels/{channel_id}/subscribers:
    parameters: *channel_id
    get:
      operationId: listSubscribers
      x-service: channels
      x-subscribable: true
      tags: [Subscriptions]
      summary: List a channel's subscribers
      description: Paging ids are places in this list, not user ids.
      security: *token_unless_public
      parameters:
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/connection_id'
        - $ref: '#/components/parameters/subscription_id'
      responses:
        '200': {$ref: '#/components/responses/Users'}
        default: {$ref: '#/components/responses/Error'}
  /channels/{channel_id}/subscribers/ids:
    parameters: *channel_id
    get:
      operationId: listSubscriberIds
      x-service: channels
      tags: [Subscriptions]
      summary: List the ids of a channel's subscribers
      security: *token_unless_public
      responses:
        '200': {$ref: '#/components/responses/Ids'}
        default: {$ref: '#/components/responses/Error'}
  /channels/subscribers/ids:
    get:
      operationId: lookUpSubscriberIds
      x-service: channels
      tags: [Subscriptions]
      summary: List the ids of several channels' subscribers
      security: *token_unless_public
      parameters:
        - $ref: '#/components/parameters/ids'
      responses:
        '200': {$ref: '#/components/responses/IdsById'}
        default: {$ref: '#/components/responses/Error'}
  /channels/{channel_id}/mute:
    parameters: *channel_id
    post:
      operationId: muteChannel
      x-service: channels
      tags: [Subscriptions]
      summary: Mute a channel
      description: Ends the subscription, and keeps anyone else from starting it again.
      parameters: *display
      responses: *channel
    delete:
      operationId: unmuteChannel
      x-service: channels
      tags: [Subscriptions]
      summary: Unmute a channel
      parameters: *display
      responses: *channel
  /users/me/channels/muted:
    get:
      operationId: listMutedChannels
      x-service: channels
      tags: [Subscriptions]
      summary: List the channels that the user muted
      parameters: *listing
      responses: *channels

components:
  parameters:
    channel_id: {name: channel_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    channel_types:
      name: channel_types
      in: query
      description: Only channels of these types, separated by commas.
      schema: {type: string}
    include_read:
      name: include_read
      in: query
      description: Keep channels with nothing unread. On by default.
      schema: {$ref: '#/components/schemas/Flag'}
    include_inactive:
      name: include_inactive
      in: query
      description: Keep deactivated channels.
      schema: {$ref: '#/components/schemas/Flag'}
    include_marker:
      name: include_marker
      in: query
      description: Add the user's `marker`.
      schema: {$ref: '#/components/schemas/Flag'}
    include_recent_message:
      name: include_recent_message
      in: query
      description: Add `recent_message`.
      schema: {$ref: '#/components/schemas/Flag'}
    include_unread_count:
      name: include_unread_count
      in: query
      description: Add `unread_count` and `mention_count`.
      schema: {$ref: '#/components/schemas/Flag'}

  responses:
    Channel:
      description: The channel.
      headers:
        ETag: {description: 'Its `version`, in quotes.', schema: {type: string}}
      content: &one_channel
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {$ref: '#/components/schemas/Channel'}
    ChannelPending:
      description: The change is stored, but a service that must learn of it is out of reach. It will learn once it is back.
      content: *one_channel
    Channels:
      description: The channels.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: array, items: {$ref: '#/components/schemas/Channel'}}

  schemas:
    Channel:
      type: object
      x-fixed: [owner, type, is_inactive, workspace]
      description: What depends on messages is left out of a write's reply when it cannot be had. One whose owner has gone may have no `owner`.
      required: [id, type, readers, writers, editors, counts, is_inactive, you_can_edit, you_muted]
      properties:
        id: {$ref: '#/components/schemas/Id'}
        type: {type: string, example: com.example.room}
        version: {type: integer, description: 'Rises with each change to its ACLs, owner or annotations.'}
        workspace: {type: string, description: Its workspace's key. Absent while the install has no workspaces.}
        owner: {$ref: '#/components/schemas/User'}
        readers: {$ref: '#/components/schemas/Acl'}
        writers: {$ref: '#/components/schemas/Acl'}
        editors: {$ref: '#/components/schemas/Acl'}
        counts:
          type: object
          properties:
            messages: {type: integer}
            subscribers: {type: integer, description: Shown only to editors.}
        annotations: {$ref: '#/components/schemas/Annotations'}
        is_inactive: {type: boolean}
        you_subscribed: {type: boolean}
        you_muted: {type: boolean}
        you_can_edit: {type: boolean, deprecated: true, description: The same as `editors.you`.}
        has_unread: {type: boolean}
        unread_count: {type: integer, maximum: 1000, description: 'Unread messages. Counting stops at 1,000.'}
        mention_count: {type: integer, maximum: 1000, description: Unread messages that mention the user.}
        marker: {$ref: '#/components/schemas/Marker'}
        recent_message_id: {$ref: '#/components/schemas/Id'}
        recent_message: {$ref: '#/components/schemas/Message'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    Acl:
      type: object
      description: Editors may write and writers may read. The owner may do everything, and is not listed.
      required: [public, any_user, immutable, you]
      properties:
        public: {type: boolean, description: 'Anyone, even without a token. Only for readers.'}
        any_user: {type: boolean, description: Every signed-in user. Not for editors.}
        user_ids:
          type: array
          items: {$ref: '#/components/schemas/Id'}
          description: Left out of the largest channels in a list whose ACLs name more than 200,000 users.
        group_ids: {type: array, items: {$ref: '#/components/schemas/Id'}}
        immutable: {type: boolean, description: Whether this list is fixed for good.}
        you: {type: boolean, description: 'Whether the caller has this right, through any list.'}
    ChannelInput:
      type: object
      properties:
        type:
          type: string
          description: A reversed domain name, needed to create and never changed. `net.app.core` is reserved.
        workspace: {$ref: '#/components/schemas/WorkspaceChoice'}
        readers: {$ref: '#/components/schemas/AclInput'}
        writers: {$ref: '#/components/schemas/AclInput'}
        editors: {$ref: '#/components/schemas/AclInput'}
        annotations: {$ref: '#/components/schemas/Annotations'}
        auto_subscribe:
          type: boolean
          description: Subscribes the owner and everyone named, as far as each one's preference allows.
    AclInput:
      type: object
      description: At most one of `public`, `any_user` and the two lists. In a workspace, the first two mean its members.
      properties:
        public: {type: boolean}
        any_user: {type: boolean}
        user_ids:
          type: array
          description: Up to 200, except for the readers of a broadcast channel. A longer list may be sent back if it does not grow.
          items: {$ref: '#/components/schemas/UserRef'}
        group_ids:
          type: array
          description: Up to 50 groups of the channel's workspace. They stay as they are if it is left out.
          items: {$ref: '#/components/schemas/Id'}
        immutable: {type: boolean}
