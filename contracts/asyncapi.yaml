asyncapi: 3.0.0
info:
  title: Parley events
  version: 1.0.0
  description: |
    Every change in Parley, as CloudEvents 1.0 in structured JSON. Delivery is at least once, and in order within one key
    of one topic. Later releases may add types and fields, so pass over those that you do not know.

    A message's `x-key` gives its Kafka key: the first of the templates whose JSON pointer is present in the payload.
  license:
    name: Apache-2.0
defaultContentType: application/cloudevents+json; charset=UTF-8

servers:
  local:
    host: 127.0.0.1:{port}
    protocol: kafka
    variables:
      port:
        description: What `./parley status` shows for `kafka`.

channels:
  channels:
    address: parley.channels
    description: Channels and their access lists, keyed by channel id.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      channelCreated: {$ref: '#/components/messages/channelCreated'}
      channelUpdated: {$ref: '#/components/messages/channelUpdated'}
  members:
    address: parley.members
    description: Who belongs to each channel, group and workspace, as changes alone, keyed by what they belong to.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      rolesChanged: {$ref: '#/components/messages/rolesChanged'}
      groupCreated: {$ref: '#/components/messages/groupCreated'}
      groupRenamed: {$ref: '#/components/messages/groupRenamed'}
      groupDeleted: {$ref: '#/components/messages/groupDeleted'}
      groupMembersChanged: {$ref: '#/components/messages/groupMembersChanged'}
      workspaceMembersChanged: {$ref: '#/components/messages/workspaceMembersChanged'}
  subscriptions:
    address: parley.subscriptions
    description: Who is subscribed to what, keyed by channel id.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      subscriptionStarted: {$ref: '#/components/messages/subscriptionStarted'}
      subscriptionEnded: {$ref: '#/components/messages/subscriptionEnded'}
      subscriptionPaused: {$ref: '#/components/messages/subscriptionPaused'}
  messages:
    address: parley.messages
    description: Messages with their text, private ones included, keyed by channel id.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      messageCreated: {$ref: '#/components/messages/messageCreated'}
      messageDeleted: {$ref: '#/components/messages/messageDeleted'}
  posts:
    address: parley.posts
    description: Posts, reposts and stars, keyed by post id.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      postCreated: {$ref: '#/components/messages/postCreated'}
      postRevised: {$ref: '#/components/messages/postRevised'}
      postDeleted: {$ref: '#/components/messages/postDeleted'}
      starAdded: {$ref: '#/components/messages/starAdded'}
      starRemoved: {$ref: '#/components/messages/starRemoved'}
  follows:
    address: parley.follows
    description: Who follows whom, keyed by the follower's id.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      followChanged: {$ref: '#/components/messages/followChanged'}
  tallies:
    address: parley.tallies
    description: Each user's counts, keyed by user id.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      tallyChanged: {$ref: '#/components/messages/tallyChanged'}
  files:
    address: parley.files
    description: Files' names and sizes, private ones included, keyed by their owner's id.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      fileCreated: {$ref: '#/components/messages/fileCreated'}
      fileUpdated: {$ref: '#/components/messages/fileUpdated'}
      fileDeleted: {$ref: '#/components/messages/fileDeleted'}
  markers:
    address: parley.markers
    description: How far each user has read, keyed by user id.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      markerMoved: {$ref: '#/components/messages/markerMoved'}
  markerRequests:
    address: parley.marker-requests
    description: Marker moves that are still to be made, keyed by user id.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      markerRequested: {$ref: '#/components/messages/markerRequested'}
  users:
    address: parley.users
    description: Profiles, mutes and blocks, keyed by user id.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      userCreated: {$ref: '#/components/messages/userCreated'}
      userUpdated: {$ref: '#/components/messages/userUpdated'}
      userDeleted: {$ref: '#/components/messages/userDeleted'}
      userRecounted: {$ref: '#/components/messages/userRecounted'}
      followCopied: {$ref: '#/components/messages/followCopied'}
      relationChanged: {$ref: '#/components/messages/relationChanged'}
  tokens:
    address: parley.tokens
    description: Revocations and grants, keyed by user id, or by app where there is no user.
    bindings: {$ref: '#/components/channelBindings/keptForAWeek'}
    messages:
      tokenRevoked: {$ref: '#/components/messages/tokenRevoked'}
      grantChanged: {$ref: '#/components/messages/grantChanged'}

operations:
  publishChannels:
    action: send
    channel: {$ref: '#/channels/channels'}
  publishMembers:
    action: send
    channel: {$ref: '#/channels/members'}
  publishSubscriptions:
    action: send
    channel: {$ref: '#/channels/subscriptions'}
  publishMessages:
    action: send
    channel: {$ref: '#/channels/messages'}
  publishPosts:
    action: send
    channel: {$ref: '#/channels/posts'}
  publishFollows:
    action: send
    channel: {$ref: '#/channels/follows'}
  publishTallies:
    action: send
    channel: {$ref: '#/channels/tallies'}
  publishFiles:
    action: send
    channel: {$ref: '#/channels/files'}
  publishMarkers:
    action: send
    channel: {$ref: '#/channels/markers'}
  publishMarkerRequests:
    action: send
    channel: {$ref: '#/channels/markerRequests'}
  publishUsers:
    action: send
    channel: {$ref: '#/channels/users'}
  publishTokens:
    action: send
    channel: {$ref: '#/channels/tokens'}

components:
  channelBindings:
    keptForAWeek:
      kafka:
        topicConfiguration:
          cleanup.policy: [delete]
          retention.ms: 604800000

  messageTraits:
    record:
      bindings:
        kafka:
          key: {type: string}
      headers:
        type: object
        required: [content-type]
        properties:
          content-type: {type: string, const: application/cloudevents+json; charset=UTF-8}
          traceparent: {type: string, description: The W3C trace context of the request that made the event.}

  messages:
    channelCreated:
      name: io.parley.channel.created
      x-key: ['{/data/channel/id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/channel.created.json}
    channelUpdated:
      name: io.parley.channel.updated
      x-key: ['{/data/channel/id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/channel.updated.json}
    rolesChanged:
      name: io.parley.roles.changed
      x-key: ['{/data/channel_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/roles.changed.json}
    groupCreated:
      name: io.parley.group.created
      x-key: ['group:{/data/group_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/group.created.json}
    groupRenamed:
      name: io.parley.group.renamed
      x-key: ['group:{/data/group_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/group.renamed.json}
    groupDeleted:
      name: io.parley.group.deleted
      x-key: ['group:{/data/group_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/group.deleted.json}
    groupMembersChanged:
      name: io.parley.group.members.changed
      x-key: ['group:{/data/group_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/group.members.changed.json}
    workspaceMembersChanged:
      name: io.parley.workspace.members.changed
      x-key: ['workspace:{/data/workspace}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/workspace.members.changed.json}
    subscriptionStarted:
      name: io.parley.subscription.started
      x-key: ['{/data/channel_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/subscription.started.json}
    subscriptionEnded:
      name: io.parley.subscription.ended
      x-key: ['{/data/channel_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/subscription.ended.json}
    subscriptionPaused:
      name: io.parley.subscription.paused
      x-key: ['{/data/channel_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/subscription.paused.json}
    messageCreated:
      name: io.parley.message.created
      x-key: ['{/data/message/channel_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/message.created.json}
    messageDeleted:
      name: io.parley.message.deleted
      x-key: ['{/data/message/channel_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/message.deleted.json}
    markerMoved:
      name: io.parley.marker.moved
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/marker.moved.json}
    markerRequested:
      name: io.parley.marker.requested
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/marker.requested.json}
    userCreated:
      name: io.parley.user.created
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/user.created.json}
    userUpdated:
      name: io.parley.user.updated
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/user.updated.json}
    userDeleted:
      name: io.parley.user.deleted
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/user.deleted.json}
    relationChanged:
      name: io.parley.relation.changed
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/relation.changed.json}
    tokenRevoked:
      name: io.parley.token.revoked
      x-key: ['{/data/user_id}', 'app:{/data/client_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/token.revoked.json}
    grantChanged:
      name: io.parley.grant.changed
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/grant.changed.json}
    postCreated:
      name: io.parley.post.created
      x-key: ['{/data/post/id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/post.created.json}
    postRevised:
      name: io.parley.post.revised
      x-key: ['{/data/post/id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/post.revised.json}
    postDeleted:
      name: io.parley.post.deleted
      x-key: ['{/data/post/id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/post.deleted.json}
    starAdded:
      name: io.parley.star.added
      x-key: ['{/data/post/id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/star.added.json}
    starRemoved:
      name: io.parley.star.removed
      x-key: ['{/data/post/id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/star.removed.json}
    followChanged:
      name: io.parley.follow.changed
      x-key: ['{/data/follow/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/follow.changed.json}
    tallyChanged:
      name: io.parley.tally.changed
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/tally.changed.json}
    fileCreated:
      name: io.parley.file.created
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/file.created.json}
    fileUpdated:
      name: io.parley.file.updated
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/file.updated.json}
    fileDeleted:
      name: io.parley.file.deleted
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/file.deleted.json}
    userRecounted:
      name: io.parley.user.recounted
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/user.recounted.json}
    followCopied:
      name: io.parley.follow.copied
      x-key: ['{/data/user_id}']
      traits: [{$ref: '#/components/messageTraits/record'}]
      payload: {$ref: schemas/follow.copied.json}
