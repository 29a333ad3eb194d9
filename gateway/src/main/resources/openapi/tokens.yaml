paths:
  /oauth/access_token:
    post:
      operationId: issueToken
      x-service: auth
      x-describes-token: true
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
          description: A code to trade at `/oauth/access_token` (the default), or a token in the URL's fragment.
          schema: {type: string, enum: [code, token]}
        - name: scope
          in: query
          description: The scopes wanted, separated by spaces.
          schema: {type: string}
        - name: state
          in: query
          description: Comes back unchanged.
          schema: {type: string}
        - name: code_challenge
          in: query
          description: PKCE's challenge.
          schema: {type: string}
        - name: code_challenge_method
          in: query
          description: How the challenge was made.
          schema: {type: string, enum: [S256, plain]}
        - name: login_hint
          in: query
          description: A username to fill in.
          schema: {type: string}
        - name: prompt
          in: query
          description: OpenID Connect's `prompt`, such as `login`.
          schema: {type: string}
      responses:
        '302': {description: '`Location` has the sign-in page.'}
        default: {$ref: '#/components/responses/OAuthError'}
  /oauth/authorize:
    get:
      <<: *authenticate
      operationId: authorize
      summary: Send a browser to sign in, and ask for consent again
  /oauth/callback:
    get:
      operationId: finishSignIn
      x-service: auth
      x-side-effect: true
      tags: [Tokens]
      summary: Finish a sign-in that asked for a token
      description: Keycloak sends the browser here. Apps never call it.
      security: []
      parameters:
        - name: state
          in: query
          required: true
          description: Parley's sealed note of where the browser goes next.
          schema: {type: string}
        - name: code
          in: query
          description: Keycloak's code, if the user agreed.
          schema: {type: string}
        - name: error
          in: query
          description: Why there is no code.
          schema: {type: string}
      responses:
        '302': {description: "`Location` is the app's address, with the token or an error in its fragment."}
        default: {$ref: '#/components/responses/OAuthError'}
  /oauth/logout:
    get:
      operationId: logout
      x-service: auth
      tags: [Tokens]
      summary: Send a browser to end its session in Keycloak
      description: It revokes no token, so call `DELETE /token` first. While Keycloak is down, the answer is a 503.
      security: []
      parameters:
        - name: client_id
          in: query
          required: true
          description: The app.
          schema: {type: string}
        - name: id_token_hint
          in: query
          description: The `id_token` of the sign-in. Without it, Keycloak asks the user before it ends a session.
          schema: {type: string}
        - name: post_logout_redirect_uri
          in: query
          description: Where the browser goes afterwards. One of the addresses that the app has registered.
          schema: {type: string}
        - name: state
          in: query
          description: Comes back unchanged.
          schema: {type: string}
      responses:
        '302': {description: '`Location` has the sign-out page.'}
        default: {$ref: '#/components/responses/OAuthError'}
  /admin/users/{user_id}/tokens:
    parameters:
      - $ref: '#/components/parameters/user_id'
    get:
      operationId: listIssuedTokens
      x-service: auth
      tags: [Tokens]
      summary: List the tokens that administrators issued for a user
      description: Needs the Keycloak role `integration-admin`, and every scope but `export`.
      responses:
        '200':
          description: The tokens, without their secrets.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/ProvisionedToken'}}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: issueTokenForUser
      x-service: auth
      tags: [Tokens]
      summary: Issue a token for a user
      description: Needs the Keycloak role `integration-admin`, and every scope but `export`. The token is for your app, with those scopes.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [description]
              properties:
                description: {type: string}
            example: {description: The build server}
      responses:
        '200':
          description: The token.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/ProvisionedToken'}
        default: {$ref: '#/components/responses/Error'}
  /token/sessions:
    post:
      operationId: openSession
      x-service: auth
      tags: [Tokens]
      summary: Make a token that ends with this one
      description: It has the same app and scopes, and lasts 7 days. A token keeps its newest 20 sessions.
      responses:
        '200':
          description: The session.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/Session'}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: closeSessions
      x-service: auth
      tags: [Tokens]
      summary: End this session, or all of this token's
      responses:
        '200':
          description: How many were ended.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: object, required: [ended], properties: {ended: {type: integer}}}
        default: {$ref: '#/components/responses/Error'}
  /token:
    get:
      operationId: getToken
      x-service: auth
      x-describes-token: true
      x-subscribable: true
      tags: [Tokens]
      summary: Describe the token
      parameters:
        - $ref: '#/components/parameters/connection_id'
        - $ref: '#/components/parameters/subscription_id'
      responses: &token
        '200': {$ref: '#/components/responses/Token'}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: revokeToken
      x-service: auth
      x-describes-token: true
      x-revokes-token: true
      tags: [Tokens]
      summary: Revoke the token
      responses: *token
  /apps/me/tokens:
    get:
      operationId: listAppTokens
      x-service: auth
      x-describes-token: true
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
      description: Needs an app token. The list is whole up to 100,000 users, and paged beyond that.
      parameters:
        - $ref: '#/components/parameters/before_id'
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
      description: An app token has no user, limits or storage.
      required: [app, client_id, scopes]
      properties:
        app: {$ref: '#/components/schemas/Source'}
        client_id: {type: string}
        scopes: {type: array, items: {$ref: '#/components/schemas/Scope'}}
        user: {$ref: '#/components/schemas/User'}
        limits:
          type: object
          required: [following]
          properties:
            following: {type: integer, description: How many users one may follow.}
            max_file_size: {type: integer, description: In bytes. Absent while `files` is down.}
        storage:
          type: object
          description: In bytes. Only for a token that may upload. Absent from an app's list, and while `files` is down.
          required: [available, used]
          properties:
            available: {type: integer}
            used: {type: integer}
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
        code_verifier: {type: string, description: The secret behind a PKCE challenge.}
    IssuedToken:
      type: object
      description: An app token has no user.
      required: [access_token, token_type, scope, token]
      properties:
        access_token: {type: string}
        token_type: {type: string}
        scope: {type: string}
        user_id: {$ref: '#/components/schemas/Id'}
        username: {type: string}
        id_token: {type: string, description: 'With the scope `openid`. It is for `/oauth/logout`.'}
        token: {$ref: '#/components/schemas/Token'}
        meta:
          type: object
          description: Present only if the request had fields that Parley does not know.
          properties: {ignored: {type: array, items: {type: string}}}
    OAuthError:
      type: object
      required: [error]
      properties:
        error: {type: string, example: invalid_grant}
        error_description: {type: string}
    ProvisionedToken:
      type: object
      required: [id, description, issued_at]
      properties:
        id: {type: string}
        description: {type: string}
        issued_at: {$ref: '#/components/schemas/Time'}
        access_token: {type: string, description: Only when it is issued.}
    Session:
      type: object
      required: [id, access_token, expires_at]
      properties:
        id: {type: string}
        access_token: {type: string}
        expires_at: {$ref: '#/components/schemas/Time'}
