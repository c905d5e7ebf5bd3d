openapi: 3.1.0
info:
  title: cobmon terminals
  version: '1'
  description: |
    Drives a COBOL program's screens as JSON: open a terminal, send fields and a key, and read the next screen's
    fields by their copybook names. `cobmon start APP --web PORT` serves these routes.

    A terminal's `id` is a secret, and is all that later requests need. Any route answers 403 to a `Host` or `Origin`
    that has not been allowed, and 413 to a body of more than 64 KiB. Answers may gain properties in later releases.
servers:
  - url: /
security: []
paths:
  /api/terminals:
    post:
      operationId: openTerminal
      summary: Open a terminal, and wait for its first screen
      security: [{}, { user: [] }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                name: { type: string, description: The terminal's name. The monitor picks one if it is absent. }
      responses:
        '201': { $ref: '#/components/responses/Screen' }
        '400': { $ref: '#/components/responses/Error', description: The body is not as described. }
        '401':
          { $ref: '#/components/responses/Error', description: 'The application has users, and this is none of them.' }
        '409': { $ref: '#/components/responses/Error', description: The name is taken or not allowed. }
        '429': { $ref: '#/components/responses/Error', description: Too many log-ons from this address have failed. }
        '503': { $ref: '#/components/responses/Error', description: Too many terminals are open. }
  /api/terminals/{id}:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      operationId: readScreen
      summary: Read the screen
      parameters:
        - name: wait
          in: query
          description: First wait, for up to 25 seconds, until the terminal is `ready`.
          schema: { type: boolean, default: false }
      responses:
        '200': { $ref: '#/components/responses/Screen' }
        '404': { $ref: '#/components/responses/Error', description: No such terminal is connected. }
    delete:
      operationId: closeTerminal
      summary: Drop the line, which rolls back what its program has not committed
      responses:
        '204': { description: The terminal is closed. }
        '404': { $ref: '#/components/responses/Error', description: No such terminal is connected. }
  /api/terminals/{id}/input:
    parameters:
      - $ref: '#/components/parameters/id'
    post:
      operationId: sendInput
      summary: Type, press a key, and wait for the next screen
      description: |
        Answers when a program next waits for this terminal, or the terminal closes, or after 25 seconds with `ready`
        false. While a terminal is not ready it takes only a key other than ENTER, with no typing. A refused request
        types nothing.
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Input' }
      responses:
        '200': { $ref: '#/components/responses/Screen' }
        '400': { $ref: '#/components/responses/Error', description: The body is not as described. }
        '404': { $ref: '#/components/responses/Error', description: No such terminal is connected. }
        '409': { $ref: '#/components/responses/Error', description: The program is not waiting for input. }
        '422': { $ref: '#/components/responses/Error', description: An operator could not have typed this. }
  /api/terminals/{id}/screens:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      operationId: watchScreens
      summary: Watch the screen over a WebSocket
      description: |
        Each message is a Screen without `lines` and `linesDropped`: one at once, then one after each change. The
        terminal stays open while it is watched, and for a minute afterwards.
      responses:
        '101': { description: The connection is now a WebSocket. }
        '404': { description: No such terminal is connected. }
components:
  securitySchemes:
    user: { type: http, scheme: basic, description: A user added with `cobmon user add`. }
  parameters:
    id: { name: id, in: path, required: true, schema: { type: string } }
  responses:
    Screen:
      description: The terminal as it is now.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Screen' }
    Error:
      description: The request was refused.
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Error' }
  schemas:
    Input:
      type: object
      additionalProperties: false
      properties:
        key: { type: string, default: ENTER, description: 'ENTER, F1 to F24, PA1 to PA3, CLEAR or ATTN.' }
        fields:
          type: object
          description: New text for input fields, by name. Other fields keep theirs. Send exact decimals as strings.
          additionalProperties: { type: [string, number] }
          examples: [{ CUST-NO: '1001', QTY(1): 3 }]
        line: { type: string, description: The reply to a prompt. }
        cursor: { $ref: '#/components/schemas/Position' }
    Screen:
      type: object
      required:
        [
          id,
          terminal,
          version,
          ready,
          connected,
          messageWaiting,
          alarms,
          prompt,
          format,
          rows,
          columns,
          cursor,
          text,
          fields,
          layout,
        ]
      properties:
        id: { type: string }
        terminal: { type: string, description: The name by which programs know it. }
        version: { type: integer, description: Rises with every change. }
        ready: { type: boolean, description: A program is waiting for input. }
        connected: { type: boolean, description: 'False on the last screen, after which the id is forgotten.' }
        messageWaiting: { type: boolean, description: An unsolicited message waits to be asked for. }
        alarms: { type: integer, description: How many times the alarm has sounded. }
        prompt: { type: [string, 'null'], description: The prompt that `line` would answer. }
        format: { type: [string, 'null'], description: The name of the screen format on show. }
        rows: { type: integer }
        columns: { type: integer }
        cursor: { $ref: '#/components/schemas/Position' }
        text: { type: array, items: { type: string }, description: Each row as an operator sees it. }
        fields:
          type: object
          description: |
            The text of each data field, without spaces on either side, by copybook name. A field without one is named
            for its row and column, as `R5C10`. A hidden field is always empty.
          additionalProperties: { type: string }
        layout:
          {
            type: array,
            items: { $ref: '#/components/schemas/Field' },
            description: Headings and fields in screen order.,
          }
        lines:
          {
            type: array,
            items: { type: string },
            description: 'Line-mode output since the last input: the latest 10,000 lines.',
          }
        linesDropped: { type: integer, description: How many lines came before those. }
    Field:
      type: object
      required: [row, column, length, text, protected, colour]
      properties:
        name: { type: string, description: Its key in `fields`. A heading has none. }
        label: { type: string, description: The heading before it or over it. }
        row: { type: integer }
        column: { type: integer }
        length: { type: integer }
        text: { type: string }
        protected: { type: boolean }
        accepts: { enum: [numeric, alphabetic] }
        pattern: { type: string, description: A regular expression that each typed character must match. }
        upperCase: { type: boolean }
        rightJustified: { type: boolean }
        skipped: { type: boolean, description: The tab key passes it by. }
        intensity: { enum: [bright, dim, hidden] }
        colour: { $ref: '#/components/schemas/Colour' }
        background: { $ref: '#/components/schemas/Colour' }
        blink: { type: boolean }
        reverse: { type: boolean }
        underline: { type: boolean }
    Colour: { enum: [black, blue, red, magenta, green, cyan, yellow, white] }
    Position:
      type: object
      required: [row, column]
      additionalProperties: false
      properties:
        row: { type: integer, minimum: 1 }
        column: { type: integer, minimum: 1 }
    Error:
      type: object
      required: [error]
      properties:
        error:
          type: object
          required: [code, message]
          properties:
            code:
              type: string
              description: |
                For 422: `no-field`, `no-prompt`, `protected`, `numeric`, `alphabetic`, `overflow` or `character`.
                Otherwise `request`, `logon`, `wrong`, `locked`, `host`, `origin`, `no-terminal`, `no-route`,
                `refused`, `busy`, `too-large`, `full` or `failed`.
            message: { type: string }
            field: { type: string, description: The field at fault. }
