openapi: 3.1.0
info:
  title: cobmon
  version: '1'
  description: |
    Drives a COBOL program's screens as JSON: open a terminal, send fields and a key, and read the next screen's
    fields by their copybook names. `cobmon start APP --web PORT` serves these routes. With
    `--operations PORT`, the routes for operators, metrics and health are on that port instead.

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
        '503': { $ref: '#/components/responses/Error', description: The monitor is stopping. }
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
  /health:
    get:
      operationId: readHealth
      summary: Whether the monitor can serve
      responses:
        '200': { $ref: '#/components/responses/Health' }
        '503': { $ref: '#/components/responses/Health', description: It cannot. }
  /metrics:
    get:
      operationId: readMetrics
      summary: Metrics for Prometheus
      security: [{}, { user: [] }]
      responses:
        '200': { description: Prometheus's text format., content: { text/plain: { schema: { type: string } } } }
        '401':
          { $ref: '#/components/responses/Error', description: 'The application has users, and this is none of them.' }
  /operations/session:
    post:
      operationId: openSession
      summary: Exchange an operator's password for a token, which lasts for twelve hours
      security: [{ user: [] }]
      responses:
        '201':
          description: The session.
          content:
            application/json:
              schema: { type: object, properties: { token: { type: string }, operator: { type: string } } }
        '401': { $ref: '#/components/responses/Error', description: Log on first. }
        '403':
          { $ref: '#/components/responses/Error', description: 'The user is no operator, or another site is asking.' }
        '429': { $ref: '#/components/responses/Error', description: Too many log-ons from this address have failed. }
    delete:
      operationId: closeSession
      summary: Log off
      security: [{ session: [] }]
      responses:
        '204': { description: The token is forgotten. }
  /operations/state:
    get:
      operationId: readState
      summary: All that the operators' page shows
      security: [{ session: [] }, { user: [] }]
      parameters:
        - name: match
          in: query
          description: Keeps the rows that have this text in a name, in any case.
          schema: { type: string }
      responses:
        '200':
          description: The monitor as it is now.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/State' }
        '401': { $ref: '#/components/responses/Error', description: Log on first. }
        '403':
          { $ref: '#/components/responses/Error', description: 'The user is no operator, or another site is asking.' }
  /operations/commands:
    post:
      operationId: giveCommand
      summary: Give a command of `cobmon console`
      security: [{ session: [] }, { user: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [command]
              additionalProperties: false
              properties:
                command: { type: string, maxLength: 1000, examples: [cancel 12, send * Closing at six, shutdown] }
      responses:
        '200':
          description: The answer.
          content:
            application/json:
              schema: { type: object, properties: { lines: { type: array, items: { type: string } } } }
        '400': { $ref: '#/components/responses/Error', description: The body is not as described. }
        '401': { $ref: '#/components/responses/Error', description: Log on first. }
        '403':
          { $ref: '#/components/responses/Error', description: 'The user is no operator, or another site is asking.' }
        '409': { $ref: '#/components/responses/Error', description: The command was refused. }
components:
  securitySchemes:
    session: { type: http, scheme: bearer, description: A token from `/operations/session`. }
    user: { type: http, scheme: basic, description: A user added with `cobmon user add`. }
  parameters:
    id: { name: id, in: path, required: true, schema: { type: string } }
  responses:
    Health:
      description: It can.
      content:
        application/json:
          schema: { type: object, properties: { status: { enum: [ok, stopping, store-unavailable] } } }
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
          notice,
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
        notice: { type: [string, 'null'], description: "A message from the monitor's operator, until the next input." }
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
    State:
      type: object
      description: Times are milliseconds since 1970.
      properties:
        operator: { type: string, description: Who asked. }
        application: { type: string, description: The name of its folder. }
        monitor: { type: string, description: Its personality. }
        stopping: { type: boolean }
        started: { type: integer }
        time: { type: integer }
        counts:
          type: object
          description: Since the start. `answerMs` is the time that all the `answers` took.
          propertyNames: { examples: [inputs, answers, answerMs, commits, failedCommits, aborts, lockWaits, deadlocks] }
          additionalProperties: { type: number }
        throughput:
          type: array
          description: Rates a second for the last five minutes, oldest first.
          items:
            type: object
            properties:
              time: { type: integer }
              inputs: { type: number }
              commits: { type: number }
              aborts: { type: number }
              answerMs: { type: number, description: The mean. Absent if nothing was answered. }
        terminals:
          $ref: '#/components/schemas/List'
          properties: { rows: { items: { $ref: '#/components/schemas/Terminal' } } }
        tasks:
          $ref: '#/components/schemas/List'
          properties: { rows: { items: { $ref: '#/components/schemas/Task' } } }
        locks:
          $ref: '#/components/schemas/List'
          properties: { rows: { items: { $ref: '#/components/schemas/Lock' } } }
        queues:
          $ref: '#/components/schemas/List'
          properties: { rows: { items: { $ref: '#/components/schemas/Queue' } } }
        aborts:
          $ref: '#/components/schemas/List'
          properties: { rows: { items: { $ref: '#/components/schemas/Abort' } } }
    List:
      type: object
      required: [total, rows]
      properties:
        total: { type: integer }
        rows: { type: array, maxItems: 200 }
        trouble: { type: string, description: Why the list could not be read. }
    Terminal:
      type: object
      properties:
        name: { type: string }
        kind: { enum: [line, screen, tn3270] }
        user: { type: string }
        transaction: { type: string }
        format: { type: string }
        ready: { type: boolean, description: A program is waiting for its input. }
    TaskName:
      type: object
      properties: { id: { type: integer, description: Never given twice in one run. }, name: { type: string } }
    Task:
      $ref: '#/components/schemas/TaskName'
      properties:
        user: { type: string }
        transaction: { type: string }
        state: { enum: [running, lock, terminal, waiting], description: 'What it waits for, unless it is running.' }
        waitedMs: { type: integer }
        locks: { type: integer }
        uncommitted: { type: boolean, description: It has changes that are not committed. }
        at: { $ref: '#/components/schemas/Frame' }
    Lock:
      type: object
      properties:
        name: { type: string }
        mode: { enum: [shared, exclusive] }
        holders:
          {
            type: array,
            description: Empty if another monitor has it.,
            items: { $ref: '#/components/schemas/TaskName' },
          }
        waiters: { type: array, items: { $ref: '#/components/schemas/TaskName' } }
    Queue:
      type: object
      properties: { name: { type: string }, depth: { type: integer, maximum: 1000 } }
    Abort:
      type: object
      properties:
        number: { type: integer }
        time: { type: integer }
        task: { type: string }
        code: { type: string }
        reason: { type: string }
        frames: { type: array, items: { $ref: '#/components/schemas/Frame' } }
    Frame:
      type: object
      description: A place in a COBOL program.
      properties:
        program: { type: string }
        paragraph: { type: string }
        file: { type: string }
        line: { type: integer }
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
                `refused`, `busy`, `too-large`, `full`, `stopping`, `no-operator`, `not-operator` or `failed`.
            message: { type: string }
            field: { type: string, description: The field at fault. }
