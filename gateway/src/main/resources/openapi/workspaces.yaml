paths:
  /users/me/workspaces:
    get:
      operationId: listOwnWorkspaces
      x-service: channels
      tags: [Workspaces]
      summary: List the workspaces that the user is in
      responses: &workspaces
        '200':
          description: The workspaces.
          content:
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {type: array, items: {$ref: '#/components/schemas/Workspace'}}
        default: {$ref: '#/components/responses/Error'}
  /admin/workspaces:
    get:
      operationId: listWorkspaces
      x-service: channels
      tags: [Workspaces]
      summary: List every workspace
      description: Every `/admin/workspaces` route needs a user or an app with the role `admin`.
      parameters:
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
      responses: *workspaces
  /admin/workspaces/{workspace_key}:
    parameters: &key
      - $ref: '#/components/parameters/workspace_key'
    get:
      operationId: getWorkspace
      x-service: channels
      tags: [Workspaces]
      summary: Get a workspace
      responses: &workspace
        '200':
          description: The workspace.
          content: &one_workspace
            application/json:
              schema:
                type: object
                required: [meta, data]
                properties:
                  meta: {$ref: '#/components/schemas/Meta'}
                  data: {$ref: '#/components/schemas/Workspace'}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: saveWorkspace
      x-service: channels
      tags: [Workspaces]
      summary: Create a workspace, or rename it
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string, description: A new workspace is otherwise named by its key.}
            example: {name: Acme Corporation}
      responses: *workspace
  /admin/workspaces/{workspace_key}/members:
    parameters: *key
    get:
      operationId: listWorkspaceMembers
      x-service: channels
      tags: [Workspaces]
      summary: List a workspace's members
      parameters:
        - $ref: '#/components/parameters/name_start'
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
      responses:
        '200': {$ref: '#/components/responses/Users'}
        default: {$ref: '#/components/responses/Error'}
  /admin/workspaces/{workspace_key}/members/{user_id}:
    parameters:
      - $ref: '#/components/parameters/workspace_key'
      - $ref: '#/components/parameters/user_id'
    put:
      operationId: addWorkspaceMember
      x-service: channels
      tags: [Workspaces]
      summary: Add a user to a workspace
      responses: &changed
        '200': {description: The workspace., content: *one_workspace}
        '202':
          description: The change is stored, but a service that must learn of it is out of reach. It will learn once it is back.
          content: *one_workspace
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: removeWorkspaceMember
      x-service: channels
      tags: [Workspaces]
      summary: Remove a user from a workspace
      description: They are removed from all its channels and groups, and the channels that they own there pass to an editor.
      responses: *changed

components:
  parameters:
    workspace_key:
      name: workspace_key
      in: path
      required: true
      description: Up to 64 letters, digits, dots, hyphens and underscores. Case counts.
      schema: {type: string, example: acme}

  schemas:
    WorkspaceChoice:
      type: string
      description: The key of the workspace that it is to belong to for good. A user who is in only one may leave it out.
    Workspace:
      type: object
      required: [key, name, counts, created_at]
      properties:
        key: {type: string}
        name: {type: string}
        counts: {type: object, required: [members], properties: {members: {type: integer}}}
        created_at: {$ref: '#/components/schemas/Time'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
