paths:
  /oauth/access_token:
    post:
      operationId: issueToken
      x-service: auth
      tags: [Tokens]
      summary: Get an access token
      description: |
        The replies are OAuth's, without an envelope. The app may send its id and secret as Basic credentials.
        A Bearer header is ignored.
      security: []
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: '#/components/schemas/TokenRequest'}
          application/json:
            schema: {$ref: '#/components/schemas/TokenRequest'}
      responses:
        '200':
          description: The token. It lasts until it is revoked.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IssuedToken'}
        default: {$ref: '#/components/responses/OAuthError'}
  /oauth/authenticate:
    get: &authenticate
      operationId: authenticate
      x-service: auth
      tags: [Tokens]
      summary: Send a browser to sign in
      description: Once the user has signed in and agreed, the browser comes back to `redirect_uri`.
      security: []
      parameters:
        - name: client_id
          in: query
          required: true
          description: The app.
          schema: {type: string}
        - name: redirect_uri
          in: query
          required: true
          description: One of the addresses that the app has registered.
          schema: {type: string}
        - name: response_type
          in: query
          required: true
          description: What the app gets back.
          schema: {type: string, enum: [code]}
        - name: scope
          in: query
          description: The scopes wanted, separated by spaces.
          schema: {type: string}
        - name: state
          in: query
          description: Comes back unchanged.
          schema: {type: string}
      responses:
        '302': {description: '`Location` has the sign-in page.'}
        default: {$ref: '#/components/responses/OAuthError'}
  /oauth/authorize:
    get:
      <<: *authenticate
      operationId: authorize
      summary: Send a browser to sign in, and ask for consent again
  /token:
    get:
      operationId: getToken
      x-service: auth
      tags: [Tokens]
      summary: Describe the token
      responses: &token
        '200': {$ref: '#/components/responses/Token'}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: revokeToken
      x-service: auth
      x-revokes-token: true
      tags: [Tokens]
      summary: Revoke the token
      responses: *token
  /apps/me/tokens:
    get:
      operationId: listAppTokens
      x-service: auth
      tags: [Tokens]
      summary: List the users who have authorized the app
      description: Needs an app token.
      parameters:
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
      responses:
        '200':
          description: What each user has granted.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Token'}}
        default: {$ref: '#/components/responses/Error'}
  /apps/me/tokens/user_ids:
    get:
      operationId: listAppUserIds
      x-service: auth
      tags: [Tokens]
      summary: List the ids of the users who have authorized the app
      description: Needs an app token.
      responses:
        '200': {$ref: '#/components/responses/Ids'}
        default: {$ref: '#/components/responses/Error'}

components:
  responses:
    Token:
      description: The token's app, user and scopes.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {$ref: '#/components/schemas/Token'}
    OAuthError:
      description: OAuth's refusal, or the usual one when the request could not be read or was one too many.
      content:
        application/json:
          schema:
            anyOf:
              - $ref: '#/components/schemas/OAuthError'
              - $ref: '#/components/schemas/Error'

  schemas:
    Token:
      type: object
      description: An app token has no user.
      required: [app, client_id, scopes]
      properties:
        app: {$ref: '#/components/schemas/Source'}
        client_id: {type: string}
        scopes: {type: array, items: {$ref: '#/components/schemas/Scope'}}
        user: {$ref: '#/components/schemas/User'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    Scope:
      type: string
      enum: [basic, stream, write_post, follow, public_messages, messages, update_profile, files, export]
    TokenRequest:
      type: object
      required: [grant_type]
      properties:
        grant_type: {type: string, enum: [password, client_credentials, authorization_code]}
        client_id: {type: string}
        client_secret: {type: string}
        password_grant_secret: {type: string, description: App.net's name for the secret in the password grant.}
        username: {type: string}
        password: {type: string, format: password}
        scope: {type: string, description: 'The scopes wanted, separated by spaces.'}
        code: {type: string}
        redirect_uri: {type: string, description: The one that the code was sent to.}
    IssuedToken:
      type: object
      required: [access_token]
      properties:
        access_token: {type: string}
        token_type: {type: string}
        scope: {type: string}
        user_id: {$ref: '#/components/schemas/Id'}
        username: {type: string}
        token: {$ref: '#/components/schemas/Token'}
    OAuthError:
      type: object
      required: [error]
      properties:
        error: {type: string, example: invalid_grant}
        error_description: {type: string}
