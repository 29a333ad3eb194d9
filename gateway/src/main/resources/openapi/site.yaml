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
  schemas:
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
