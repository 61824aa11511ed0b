openapi: 3.1.0
info:
  title: Baton
  version: "1"
  description: >
    The API behind Baton's console. Later releases may add routes and fields, and keep those that are here. A request
    that another site's page makes gets 403. `baton replay --web` serves only the routes that read a trace, and
    `/api/console`.
security:
  - token: []

paths:
  /api/openapi.json:
    get:
      summary: This description.
      responses:
        "200": {description: An OpenAPI document., content: {application/json: {}}}
        default: {$ref: "#/components/responses/Error"}
  /api/console:
    get:
      summary: What this server offers.
      responses:
        "200":
          description: A manager gives its limit, and `baton replay --web` the id of its trace.
          content:
            application/json:
              schema: {type: object, properties: {mostUploadBytes: {type: integer}, trace: {type: string}}}
        default: {$ref: "#/components/responses/Error"}
  /api/agents:
    get:
      summary: The agents, as `baton agents --format json` lists them.
      responses:
        "200":
          description: In the order in which they joined.
          content:
            application/json:
              schema: {type: object, properties: {agents: {type: array, items: {$ref: "#/components/schemas/Agent"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/events:
    get:
      summary: The network as it changes.
      responses:
        "200":
          description: >
            Server-sent events, each with the whole present state. `agents` is the answer of `/api/agents`, with
            `connected` for whether the manager has its broker, and `storeTrouble` for why it cannot write to its store,
            or else empty. `tasks` is that of `/api/tasks` for the open and the damaged tasks and the latest 50, with
            `older` for how many are left out.
          content: {text/event-stream: {}}
        default: {$ref: "#/components/responses/Error"}

  /api/scenarios:
    get:
      summary: The bundled scenarios.
      responses:
        "200":
          description: A name is a folder under `scenarios/`, and may hold slashes.
          content:
            application/json:
              schema:
                type: object
                properties:
                  scenarios:
                    type: array
                    items: {type: object, properties: {name: {type: string}, description: {type: string}}}
        default: {$ref: "#/components/responses/Error"}
  /api/scenarios/{name}:
    get:
      summary: A scenario's files.
      parameters: [{name: name, in: path, required: true, schema: {type: string}}]
      responses:
        "200":
          description: Ready to be sent back in a draft.
          content:
            application/json:
              schema: {type: object, properties: {files: {type: array, items: {$ref: "#/components/schemas/File"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/check:
    post:
      summary: Reads a task, and sends nothing to an agent.
      requestBody: {$ref: "#/components/requestBodies/Draft"}
      responses:
        "200":
          description: Also for a task with errors.
          content: {application/json: {schema: {$ref: "#/components/schemas/Review"}}}
        default: {$ref: "#/components/responses/Error"}

  /api/tasks:
    get:
      summary: The tasks, as `baton tasks --format json` lists them.
      responses:
        "200":
          description: Oldest first.
          content:
            application/json:
              schema: {type: object, properties: {tasks: {type: array, items: {$ref: "#/components/schemas/Task"}}}}
        default: {$ref: "#/components/responses/Error"}
    post:
      summary: Hands in a task.
      requestBody: {$ref: "#/components/requestBodies/Draft"}
      responses:
        "201": {$ref: "#/components/responses/Task"}
        default: {$ref: "#/components/responses/Error"}
  /api/tasks/{id}:
    get:
      summary: One task, with its `strategy`, `seed`, `residents` and `traced` unless it is damaged.
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/view"}]
      responses:
        "200": {$ref: "#/components/responses/Task"}
        default: {$ref: "#/components/responses/Error"}
    delete:
      summary: Removes a damaged task and its files. Any other task gets 409.
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "204": {description: It is gone.}
        default: {$ref: "#/components/responses/Error"}
  /api/tasks/{id}/cancel:
    post:
      summary: Cancels a task, unless it has ended. One that runs stops a moment later.
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {$ref: "#/components/responses/Task"}
        default: {$ref: "#/components/responses/Error"}
  /api/tasks/{id}/rerun:
    post:
      summary: Hands in the same files and options as a new task.
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "201": {$ref: "#/components/responses/Task"}
        default: {$ref: "#/components/responses/Error"}
  /api/tasks/{id}/events:
    get:
      summary: A task as it runs, sampled at most four times a second.
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/view"}]
      responses:
        "200":
          description: Server-sent events. `task` holds a Task and `run` a Run; `end` is the last.
          content: {text/event-stream: {}}
        default: {$ref: "#/components/responses/Error"}
  /api/tasks/{id}/plan:
    get:
      summary: The result, as `baton solve` prints it.
      description: >
        409 while the task is open, and for any format but JSON if there is no plan. 403 for the view of a resident
        agent. A view has no IPC form.
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/view"
        - {name: format, in: query, schema: {enum: [json, ipc, svg, dot], default: json}}
      responses:
        "200":
          description: The JSON is that of `solve --format json`, with a `reason` where there is no plan.
          content: {application/json: {}, text/plain: {}, image/svg+xml: {}, text/vnd.graphviz: {}}
        default: {$ref: "#/components/responses/Error"}
  /api/tasks/{id}/graph:
    get:
      summary: The dis-RPGs, as `baton graph` prints them. Of a resident agent, only the fluents that it shared.
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/view"
        - {name: format, in: query, schema: {enum: [json, svg, dot], default: json}}
      responses:
        "200":
          description: The JSON is that of `graph --format json`.
          content: {application/json: {}, image/svg+xml: {}, text/vnd.graphviz: {}}
        default: {$ref: "#/components/responses/Error"}
  /api/tasks/{id}/trace:
    get:
      summary: The trace file of the latest attempt. For a view, as `baton trace extract` writes it.
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/view"}]
      responses:
        "200": {description: As `solve --trace` writes it., content: {application/octet-stream: {}}}
        default: {$ref: "#/components/responses/Error"}

  /api/traces:
    post:
      summary: Uploads a trace. The latest ten are kept until the manager stops.
      parameters: [{name: title, in: query, schema: {type: string}}]
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses:
        "201":
          description: Its id.
          content: {application/json: {schema: {type: object, properties: {id: {type: string}}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/traces/{id}:
    get:
      summary: Reads on in a trace, and tells how far it goes. A task's trace has the task's id.
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/view"}]
      responses:
        "200": {description: The trace so far., content: {application/json: {schema: {$ref: "#/components/schemas/Trace"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/traces/{id}/messages:
    get:
      summary: Some of a trace's messages, in short.
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/view"
        - {name: from, in: query, schema: {type: integer, default: 1}}
        - {name: count, in: query, schema: {type: integer, default: 100, maximum: 1000}}
      responses:
        "200":
          description: Fewer at the end of the trace.
          content:
            application/json:
              schema: {type: object, properties: {messages: {type: array, items: {$ref: "#/components/schemas/Line"}}}}
        default: {$ref: "#/components/responses/Error"}
  /api/traces/{id}/messages/{position}:
    get:
      summary: One message in full, and where the agents stood once it was sent.
      parameters:
        - $ref: "#/components/parameters/id"
        - $ref: "#/components/parameters/view"
        - {name: position, in: path, required: true, schema: {type: integer, minimum: 1}}
      responses:
        "200": {description: That moment., content: {application/json: {schema: {$ref: "#/components/schemas/Moment"}}}}
        default: {$ref: "#/components/responses/Error"}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: The content of `console/token` in the manager's data folder.}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    view: {name: view, in: query, description: An agent. The answer holds only what it knew., schema: {type: string}}
  requestBodies:
    Draft: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Draft"}}}}
  responses:
    Task: {description: The task., content: {application/json: {schema: {$ref: "#/components/schemas/Task"}}}}
    Error:
      description: >
        400 for a malformed request, 401 without the token, 403 if it is not allowed, 404 for what does not exist,
        409 for what does not exist yet or is damaged, 413 for an upload over the limit, and 422 for faulty files. 503
        comes with `Retry-After`, and says that the manager is too busy or cannot write to its store.
      content: {application/json: {schema: {type: object, properties: {error: {type: string}}}}}
  schemas:
    Names: {type: array, items: {type: string}}
    Place: {type: integer, description: "An agent's place in the roster, from 0; -1 for none."}
    Stage: {enum: [STARTING, LINKING, GROUNDING, GOALS, GRAPH, REFINE, FORWARD, FINISHING]}
    Agent:
      type: object
      properties:
        name: {type: string}
        kind: {enum: [pool, resident]}
        state: {enum: [idle, busy, lost]}
        task: {type: string}
        role: {type: string}
    Task:
      type: object
      properties:
        id: {type: string}
        title: {type: string}
        accepted: {type: string, format: date-time}
        agents: {$ref: "#/components/schemas/Names"}
        status: {enum: [waiting, running, solved, unsolvable, limit, failed, cancelled, damaged]}
        detail: {type: string}
        attempts: {type: integer}
        rounds: {type: integer}
        estimates:
          description: Not in lists.
          type: array
          items: {type: object, properties: {round: {type: integer}, estimate: {type: integer}}}
        strategy: {enum: [auto, refine, forward]}
        seed: {type: integer}
        residents: {$ref: "#/components/schemas/Names"}
        traced: {type: boolean, description: "Whether it has a trace, or will have one."}
    File:
      type: object
      properties:
        name: {type: string, description: "Relative, with `/` between folders."}
        text: {type: string}
    Pairing:
      type: array
      items: {type: object, properties: {name: {type: string}, domain: {type: string}, problem: {type: string}}}
    Draft:
      type: object
      description: The files are read as a task's folder is. An option that is left out comes from its `scenario.yaml`.
      additionalProperties: false
      properties:
        title: {type: string, maxLength: 200}
        scenario: {type: string, description: "A bundled one, in place of `files`."}
        files: {type: array, maxItems: 2000, items: {$ref: "#/components/schemas/File"}}
        agents: {$ref: "#/components/schemas/Pairing"}
        residents: {$ref: "#/components/schemas/Names"}
        strategy: {enum: [auto, refine, forward]}
        seed: {type: integer}
        timeout: {type: number, description: In seconds.}
        improve: {type: number, description: For how many seconds to look for a better plan than the first.}
    Review:
      type: object
      properties:
        findings:
          type: array
          items:
            type: object
            properties:
              severity: {enum: [error, doubt, warning], description: A doubt is settled by giving `agents`.}
              file: {type: string}
              line: {type: integer, description: From 1; 0 for no place.}
              column: {type: integer}
              message: {type: string}
        pairing: {$ref: "#/components/schemas/Pairing"}
        task:
          description: Null unless the task can be handed in.
          type: [object, "null"]
          properties:
            description: {type: string}
            roster: {$ref: "#/components/schemas/Names"}
            strategy: {enum: [auto, refine, forward]}
            seed: {type: integer}
            timeoutMillis: {type: [integer, "null"]}
            agents:
              type: array
              items:
                type: object
                properties:
                  name: {type: string}
                  actions: {type: integer}
                  shares:
                    type: array
                    items:
                      type: object
                      properties: {with: {$ref: "#/components/schemas/Names"}, facts: {$ref: "#/components/schemas/Names"}}
                  secretSymbols: {$ref: "#/components/schemas/Names"}
                  secretObjects: {$ref: "#/components/schemas/Names"}
    Standing:
      type: object
      properties:
        stage: {$ref: "#/components/schemas/Stage"}
        round: {type: integer}
        baton: {$ref: "#/components/schemas/Place"}
        plan: {type: integer, description: The base plan's number; -1 for none.}
        goal: {type: string, description: "The open goal, if it is told."}
        offers:
          type: array
          items:
            type: object
            properties:
              agent: {$ref: "#/components/schemas/Place"}
              plan: {type: integer, description: The refined plan's number; -1 for a batch of states.}
              count: {type: integer, description: "New steps, or states."}
              gives: {$ref: "#/components/schemas/Names"}
        votes:
          type: array
          items:
            type: object
            properties:
              agent: {$ref: "#/components/schemas/Place"}
              plan: {type: integer}
              proposer: {$ref: "#/components/schemas/Place"}
              vetoes: {type: array, items: {type: integer}}
        verdicts:
          type: array
          items: {type: object, properties: {agent: {$ref: "#/components/schemas/Place"}, solution: {type: boolean}}}
    Flow:
      type: object
      properties:
        messages: {type: integer}
        bytes: {type: integer}
        types: {type: object, additionalProperties: {type: integer}}
        toAll: {type: array, items: {type: integer}, description: By sender.}
        direct:
          type: array
          items:
            type: object
            properties:
              from: {$ref: "#/components/schemas/Place"}
              to: {$ref: "#/components/schemas/Place"}
              messages: {type: integer}
    Run:
      type: object
      properties:
        standing: {$ref: "#/components/schemas/Standing"}
        recent: {type: array, items: {$ref: "#/components/schemas/Standing"}}
        flow: {$ref: "#/components/schemas/Flow"}
        growth: {type: array, items: {type: object, properties: {round: {type: integer}, size: {type: integer}}}}
        trouble: {type: string}
    Trace:
      type: object
      properties:
        title: {type: string}
        roster: {$ref: "#/components/schemas/Names"}
        extractOf: {type: [string, "null"], description: "The one agent whose messages it holds, if it is an extract."}
        messages: {type: integer}
        more: {type: boolean, description: Whether asking again would find more at once.}
        ending: {type: [string, "null"]}
        trouble: {type: string, description: Why the rest cannot be shown; empty if it can.}
        chapters:
          type: array
          items: {type: object, properties: {stage: {$ref: "#/components/schemas/Stage"}, position: {type: integer}}}
    Line:
      type: object
      properties:
        position: {type: integer, description: From 1. In a view it counts only that agent's messages.}
        seq: {type: integer}
        round: {type: integer}
        stage: {$ref: "#/components/schemas/Stage"}
        type: {type: string}
        from: {type: integer, description: A place in the roster; -1 is the manager.}
        to: {type: integer, description: "The same, and -2 is everyone."}
        bytes: {type: integer}
        sentence: {type: string}
    Moment:
      type: object
      properties:
        line: {$ref: "#/components/schemas/Line"}
        details: {$ref: "#/components/schemas/Names"}
        json: {type: string, description: Its line of `trace show --format json`.}
        standing: {$ref: "#/components/schemas/Standing"}
        flow: {$ref: "#/components/schemas/Flow"}
        sketch: {type: [string, "null"], description: "The base plan, or the leading path of `forward`, as SVG."}
