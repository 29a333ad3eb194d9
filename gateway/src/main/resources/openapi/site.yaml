paths:
  /config:
    get:
      operationId: getConfig
      x-service: messages
      tags: [Server]
      summary: Get the size limits
      security: []
      responses:
        '200':
          description: The limits of this installation.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/Configuration'}
        default: {$ref: '#/components/responses/Error'}
  /stats/accounts:
    get:
      operationId: countAccounts
      x-service: auth
      tags: [Server]
      summary: Count the users and apps
      description: Deleted ones are left out.
      security: []
      responses:
        '200':
          description: The counts.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/AccountCounts'}
        default: {$ref: '#/components/responses/Error'}
  /stats/messages:
    get:
      operationId: countMessages
      x-service: messages
      tags: [Server]
      summary: Count the messages
      description: Those of every channel, deleted ones too.
      security: []
      responses:
        '200': {$ref: '#/components/responses/Total'}
        default: {$ref: '#/components/responses/Error'}
  /stats/posts:
    get:
      operationId: countPosts
      x-service: posts
      tags: [Server]
      summary: Count the posts
      description: The sum of every user's `counts.posts`.
      security: []
      responses:
        '200': {$ref: '#/components/responses/Total'}
        default: {$ref: '#/components/responses/Error'}
  /stats/files:
    get:
      operationId: countFiles
      x-service: files
      tags: [Server]
      summary: Count the files
      description: Deleted ones are left out.
      security: []
      responses:
        '200': {$ref: '#/components/responses/Total'}
        default: {$ref: '#/components/responses/Error'}
  /health:
    get: &own
      operationId: getHealth
      x-service: gateway
      tags: [Server]
      security: []
      summary: See that the gateway is up
      responses:
        '200':
          description: It is. This says nothing of the services behind it.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: object, properties: {status: {type: string, enum: [up]}}}
  /openapi.json:
    get:
      <<: *own
      operationId: getOpenApi
      summary: Get this document
      responses:
        '200': {description: The OpenAPI document., content: {application/json: {}}}
  /:
    get:
      <<: *own
      operationId: getHome
      summary: Get the web client
      responses:
        '200': {description: Its page., content: {text/html: {}}}
  /app.js:
    get:
      <<: *own
      operationId: getClientScript
      summary: Get the web client's script
      responses:
        '200': {description: The script., content: {text/javascript: {}}}
  /app.css:
    get:
      <<: *own
      operationId: getClientStyles
      summary: Get the web client's styles
      responses:
        '200': {description: The style sheet., content: {text/css: {}}}
  /docs:
    get:
      <<: *own
      operationId: getDocs
      summary: Get this page
      responses:
        '200': {description: Swagger UI., content: {text/html: {}}}
  /docs/{file}:
    get:
      <<: *own
      operationId: getDocsFile
      summary: Get this page's script, styles or icon
      parameters:
        - {name: file, in: path, required: true, schema: {type: string, enum: [swagger-ui-bundle.js, swagger-ui.css, icon.png]}}
      responses:
        '200': {description: The file., content: {text/javascript: {}, text/css: {}, image/png: {}}}
        default: {$ref: '#/components/responses/Error'}

components:
  responses:
    Total:
      description: How many the whole installation has.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: object, required: [count], properties: {count: {type: integer}}}

  schemas:
    AccountCounts:
      type: object
      required: [users, disabled_users, apps, disabled_apps]
      properties:
        users: {type: integer}
        disabled_users: {type: integer}
        apps: {type: integer}
        disabled_apps: {type: integer}
        since: {$ref: '#/components/schemas/Time'}
    Configuration:
      type: object
      required: [text, user, file, post, message, channel]
      properties:
        text:
          type: object
          properties:
            uri_template_length:
              type: object
              description: How many characters each template variable counts as.
              additionalProperties: {type: integer}
        user: {$ref: '#/components/schemas/Sizes'}
        file: {$ref: '#/components/schemas/Sizes'}
        post: {$ref: '#/components/schemas/Sizes'}
        message: {$ref: '#/components/schemas/Sizes'}
        channel: {$ref: '#/components/schemas/Sizes'}
    Sizes:
      type: object
      required: [annotation_max_bytes]
      properties:
        annotation_max_bytes: {type: integer, example: 8192}
        text_max_length: {type: integer, description: In code points., example: 2048}
