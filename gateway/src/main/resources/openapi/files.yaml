paths:
  /files:
    post:
      operationId: createFile
      x-service: files
      x-upload: true
      tags: [Files]
      summary: Upload a file
      description: Needs the scope `files`, or one that writes annotations. Without `content` the file is incomplete, and gets its bytes later.
      parameters:
        - $ref: '#/components/parameters/idempotency_key'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                content: {type: string, format: binary}
                type: {type: string, example: com.example.photo}
                name: {type: string}
                public: {type: boolean}
                metadata: {type: string, description: 'The JSON body, in place of the other fields.'}
          application/json:
            schema: {$ref: '#/components/schemas/FileInput'}
            example: {type: com.example.photo, name: cat.png}
      responses: &file
        '200': {$ref: '#/components/responses/File'}
        default: {$ref: '#/components/responses/Error'}
    get:
      operationId: lookUpFiles
      x-service: files
      tags: [Files]
      summary: Look up files
      description: Needs the scope `files`.
      parameters:
        - $ref: '#/components/parameters/ids'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: &files
        '200': {$ref: '#/components/responses/Files'}
        default: {$ref: '#/components/responses/Error'}
  /files/{file_id}:
    parameters:
      - $ref: '#/components/parameters/file_id'
    get:
      operationId: getFile
      x-service: files
      x-read-token: true
      tags: [Files]
      summary: Get a file
      security: [{token: []}, {}]
      parameters: &display
        - $ref: '#/components/parameters/file_token'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: *file
    put:
      operationId: updateFile
      x-service: files
      tags: [Files]
      summary: Change a file's name, annotations or publicity
      description: What the body leaves out stays.
      parameters: *display
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FileInput'}
            example: {public: true}
      responses: *file
    patch:
      operationId: patchFile
      x-service: files
      tags: [Files]
      summary: Change a file's name, annotations or publicity
      description: What the body leaves out stays.
      parameters: *display
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/FileInput'}
            example: {public: true}
      responses: *file
    delete:
      operationId: deleteFile
      x-service: files
      tags: [Files]
      summary: Delete a file
      description: What it is attached to keeps its name and size, and loses its bytes.
      parameters: *display
      responses: *file
  /files/{file_id}/content:
    parameters:
      - $ref: '#/components/parameters/file_id'
    get:
      operationId: getFileContent
      x-service: files
      x-read-token: true
      tags: [Files]
      summary: Go to a file's bytes
      security: [{token: []}, {}]
      parameters:
        - $ref: '#/components/parameters/file_token'
        - {name: display, in: query, description: "Get an image's display copy, which has no position.", schema: {$ref: '#/components/schemas/Flag'}}
      responses: &redirect
        '302': {description: '`Location` has a signed URL.'}
        default: {$ref: '#/components/responses/Error'}
    put:
      operationId: setFileContent
      x-service: files
      x-upload: true
      tags: [Files]
      summary: Give an incomplete file its bytes
      description: The body is the bytes, with their type in `Content-Type`.
      parameters:
        - $ref: '#/components/parameters/file_token'
        - {name: X-ADN-Filename, in: header, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
      responses:
        '204': {description: The file is complete.}
        default: {$ref: '#/components/responses/Error'}
  /files/{file_id}/content/{thumbnail}:
    parameters:
      - $ref: '#/components/parameters/file_id'
      - $ref: '#/components/parameters/thumbnail'
    get:
      operationId: getThumbnail
      x-service: files
      x-read-token: true
      tags: [Files]
      summary: Go to an image's thumbnail
      security: [{token: []}, {}]
      parameters:
        - $ref: '#/components/parameters/file_token'
      responses: *redirect
  /downloads/{signature}:
    parameters:
      - $ref: '#/components/parameters/signature'
    get:
      operationId: download
      x-service: files
      x-download: true
      tags: [Files]
      summary: Get a file's bytes
      description: This is a file's `url`. It works for anybody, until `url_expires`.
      security: []
      parameters:
        - {name: Range, in: header, schema: {type: string}}
        - {name: display, in: query, description: "Get an image's display copy, which has no position.", schema: {$ref: '#/components/schemas/Flag'}}
      responses: &bytes
        '200': {description: The bytes., content: {'*/*': {}}}
        '206': {description: The one `Range` that was asked for., content: {'*/*': {}}}
        '304': {description: The `If-None-Match` holds.}
        default: {$ref: '#/components/responses/Error'}
  /images/{image_id}:
    parameters:
      - $ref: '#/components/parameters/image_id'
    get:
      operationId: getPicture
      x-service: files
      x-download: true
      tags: [Files]
      summary: Get an avatar or a cover
      description: In the smallest stored size that is at least `w` by `h`.
      security: []
      parameters:
        - {name: w, in: query, schema: {type: integer}}
        - {name: h, in: query, schema: {type: integer}}
      responses: *bytes
  /users/me/files:
    get:
      operationId: listOwnFiles
      x-service: files
      tags: [Files]
      summary: List the user's files
      description: Needs the scope `files`.
      parameters:
        - $ref: '#/components/parameters/since_id'
        - $ref: '#/components/parameters/before_id'
        - $ref: '#/components/parameters/count'
        - {name: file_types, in: query, description: Only files of these types., schema: {type: string}}
        - $ref: '#/components/parameters/include_incomplete'
        - $ref: '#/components/parameters/include_private'
        - $ref: '#/components/parameters/include_annotations'
        - $ref: '#/components/parameters/include_html'
      responses: *files
  /users/me/files/storage:
    get:
      operationId: getStorage
      x-service: files
      tags: [Files]
      summary: Get how much of their quota the user has used
      responses:
        '200': {$ref: '#/components/responses/Storage'}
        default: {$ref: '#/components/responses/Error'}
  /users/me/avatar:
    get:
      operationId: getOwnAvatar
      x-service: auth
      tags: [Files]
      summary: Go to the user's avatar
      responses: &picture
        '302': {description: '`Location` has the image.'}
        default: {$ref: '#/components/responses/Error'}
    post:
      operationId: setAvatar
      x-service: files
      x-upload: true
      tags: [Files]
      summary: Set the user's avatar
      description: Needs the scope `update_profile`. It takes a PNG, JPEG, GIF or WebP.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, required: [avatar], properties: {avatar: {type: string, format: binary}}}
      responses: &user
        '200': {$ref: '#/components/responses/User'}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: resetAvatar
      x-service: files
      tags: [Files]
      summary: Go back to the default avatar
      description: Needs the scope `update_profile`.
      responses: *user
  /users/me/cover:
    get:
      operationId: getOwnCover
      x-service: auth
      tags: [Files]
      summary: Go to the user's cover
      responses: *picture
    post:
      operationId: setCover
      x-service: files
      x-upload: true
      tags: [Files]
      summary: Set the user's cover
      description: Needs the scope `update_profile`. It takes a PNG, JPEG, GIF or WebP.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, required: [cover], properties: {cover: {type: string, format: binary}}}
      responses: *user
    delete:
      operationId: resetCover
      x-service: files
      tags: [Files]
      summary: Go back to the default cover
      description: Needs the scope `update_profile`.
      responses: *user
  /images/default/{picture}/{account_id}:
    parameters:
      - $ref: '#/components/parameters/picture'
      - $ref: '#/components/parameters/account_id'
    get:
      operationId: getDefaultPicture
      x-service: auth
      tags: [Files]
      summary: Get a user's generated avatar or cover
      security: []
      responses:
        '200': {description: The image., content: {image/png: {}}}
        default: {$ref: '#/components/responses/Error'}

components:
  parameters:
    file_id: {name: file_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    image_id: {name: image_id, in: path, required: true, description: 'In a closed install, it carries a signature.', schema: {type: string}}
    account_id: {name: account_id, in: path, required: true, schema: {$ref: '#/components/schemas/Id'}}
    signature: {name: signature, in: path, required: true, schema: {type: string}}
    thumbnail: {name: thumbnail, in: path, required: true, schema: {type: string, enum: [image_thumb_200s, image_thumb_960r]}}
    picture: {name: picture, in: path, required: true, schema: {type: string, enum: [avatar, cover]}}
    file_token:
      name: file_token
      in: query
      description: The owner's `file_token`, in place of the scope `files`. A read also takes an attachment's `file_token_read`, from anybody who may read what it is attached to.
      schema: {type: string}
    include_incomplete:
      name: include_incomplete
      in: query
      description: Keep files that have no content yet. On by default.
      schema: {$ref: '#/components/schemas/Flag'}
    include_private:
      name: include_private
      in: query
      description: Keep files that are not public. On by default.
      schema: {$ref: '#/components/schemas/Flag'}

  responses:
    File:
      description: The file.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {$ref: '#/components/schemas/File'}
    Files:
      description: The files.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: array, items: {$ref: '#/components/schemas/File'}}
    Storage:
      description: In bytes.
      content:
        application/json:
          schema:
            type: object
            required: [meta, data]
            properties:
              meta: {$ref: '#/components/schemas/Meta'}
              data: {type: object, properties: {used: {type: integer}, available: {type: integer}, max_file_size: {type: integer}}}

  schemas:
    File:
      type: object
      x-fixed: [user, type, kind]
      description: Until it is complete, it has nothing that describes its bytes.
      required: [id, complete, created_at, type, kind, total_size, derived_files, public, source]
      properties:
        <<: &bytes_fields
          mime_type: {type: string}
          size: {type: integer}
          sha1: {type: string}
          image_info: {type: object, properties: {width: {type: integer}, height: {type: integer}}}
          url: {type: string, description: It needs no token.}
          url_expires: {$ref: '#/components/schemas/Time'}
        id: {$ref: '#/components/schemas/Id'}
        complete: {type: boolean}
        created_at: {$ref: '#/components/schemas/Time'}
        type: {type: string}
        kind: {type: string, enum: [image, other]}
        name: {type: string}
        total_size: {type: integer, description: With its thumbnails.}
        derived_files:
          type: object
          description: An image's thumbnails.
          additionalProperties: {type: object, properties: *bytes_fields}
        public: {type: boolean}
        url_display: {type: string, description: 'A PNG, JPEG, GIF or WebP without its position and other metadata. It expires with `url`.'}
        url_permanent: {type: string, description: Only while it is public.}
        file_token: {type: string, description: Shown only to its owner.}
        file_token_read: {type: string}
        source: {$ref: '#/components/schemas/Source'}
        user: {$ref: '#/components/schemas/User'}
        annotations: {$ref: '#/components/schemas/Annotations'}
        pagination_id: {$ref: '#/components/schemas/PaginationId'}
    FileInput:
      type: object
      properties:
        type: {type: string, description: 'What the file is for, as a reversed domain name. Needed for a new one, and never changed.'}
        kind: {type: string, enum: [image, other]}
        name: {type: string}
        public: {type: boolean}
        annotations: {$ref: '#/components/schemas/Annotations'}
