# CatalogueInOpenApi adds the version, the schema Member, and a schema and an example for each member type.
openapi: 3.1.0
info:
  title: Clausecheck
  version: ""
  description: >-
    Verifies concrete and masonry members against the Eurocodes, clause by clause. A reply of 200 says only that the
    request was understood: read its verdict. Later releases may add fields and checks.
security: [{}, {key: []}]
paths:
  /api/v1/verify:
    post:
      operationId: verify
      summary: Verify members
      parameters:
        - {name: annex, in: query, description: "Wins over the document's own. Tables and NDJSON need it", schema: {type: string}}
        - {name: detail, in: query, schema: {type: string, enum: [summary, checks, full], default: checks}}
        - {name: format, in: query, description: Wins over the Accept header, schema: {type: string, enum: [json, ndjson, text, html, csv, xlsx, pdf]}}
        - {name: member, in: query, description: "A member that text, HTML and PDF show in full", schema: {type: array, items: {type: string}}}
        - {name: previous, in: query, description: "The name of the request's file that is an earlier result", schema: {type: string}}
        - {name: review, in: query, description: "The name of the request's file that is a comment sheet", schema: {type: string}}
        - {name: project, in: query, description: "KEY=TEXT, for the head of a report", schema: {type: array, items: {type: string}}}
        - {name: working, in: query, description: The cases whose working a report shows, schema: {type: string, enum: [none, failed, governing]}}
        - {name: remedies, in: query, description: Search for changes that mend a failed member, schema: {type: boolean}}
        - {name: claim-tolerance, in: query, description: The share by which a claimed figure may differ, schema: {type: number}}
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/scope"
        - $ref: "#/components/parameters/design-values"
        - $ref: "#/components/parameters/cases"
        - $ref: "#/components/parameters/default"
        - $ref: "#/components/parameters/map"
        - $ref: "#/components/parameters/encoding"
        - $ref: "#/components/parameters/set"
        - $ref: "#/components/parameters/ignore"
        - $ref: "#/components/parameters/only-scheduled"
      requestBody: {$ref: "#/components/requestBodies/Input"}
      responses:
        "200":
          description: The result, whatever its verdict
          headers:
            Clausecheck-Verdict: {description: Absent where the request is NDJSON, schema: {$ref: "#/components/schemas/Verdict"}}
            Clausecheck-Notices: {description: "Beside CSV, the notices: one to a line, percent-encoded", schema: {type: string}}
            Clausecheck-Scope: {description: "The only clauses that the verdict speaks of, if a scope was given", schema: {type: string}}
          content:
            application/json: {schema: {$ref: "#/components/schemas/Result"}}
            application/x-ndjson: {schema: {$ref: "#/components/schemas/ResultLine"}}
            text/plain: {}
            text/html: {}
            application/pdf: {}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/compare:
    post:
      operationId: compare
      summary: Find the members that change from one annex to another, and why
      parameters:
        - {name: annex, in: query, required: true, schema: {type: array, items: {type: string}, minItems: 2, maxItems: 2}}
        - {name: format, in: query, schema: {type: string, enum: [json, ndjson, text, html, csv, xlsx, pdf], default: json}}
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/scope"
        - $ref: "#/components/parameters/design-values"
        - $ref: "#/components/parameters/cases"
        - $ref: "#/components/parameters/default"
        - $ref: "#/components/parameters/map"
        - $ref: "#/components/parameters/encoding"
        - $ref: "#/components/parameters/set"
        - $ref: "#/components/parameters/ignore"
        - $ref: "#/components/parameters/only-scheduled"
      requestBody: {$ref: "#/components/requestBodies/Input"}
      responses:
        "200": {description: The changes, content: {application/json: {schema: {$ref: "#/components/schemas/Comparison"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/tables:
    get:
      operationId: tables
      summary: Whether the annex files are being served as they now stand
      responses:
        "200":
          description: With the error, if they were refused
          content: {application/json: {schema: {type: object, required: [current], properties: {current: {type: boolean}, error: {type: string}}}}}
  /api/v1/member:
    post:
      operationId: member
      summary: Verify one member of the input, perhaps with other values, and show its working
      description: It also takes the parameters with which verify reads its input.
      parameters:
        - {name: id, in: query, required: true, schema: {type: string}}
        - {name: annex, in: query, schema: {type: string}}
        - {name: change, in: query, description: "FIELD=VALUE, to try in place of its own", schema: {type: array, items: {type: string}}}
      requestBody: {$ref: "#/components/requestBodies/Input"}
      responses:
        "200": {description: A fragment for the web page, content: {text/html: {}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/headings:
    post:
      operationId: headings
      summary: List the headings of each sheet that is no table of forces, to make a map from
      parameters: [{$ref: "#/components/parameters/encoding"}]
      requestBody: {$ref: "#/components/requestBodies/Input"}
      responses:
        "200":
          description: The sheets
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    sheet: {type: string}
                    columns: {type: array, items: {type: object, properties: {heading: {type: string}, known: {type: boolean}, sample: {type: string}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/types/{type}/checks/{check}:
    get:
      operationId: rules
      summary: Show a check's rules as mathematics
      parameters:
        - {name: type, in: path, required: true, schema: {type: string}}
        - {name: check, in: path, required: true, schema: {type: string}}
      responses:
        "200": {description: A fragment for the web page, content: {text/html: {}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/annexes:
    get:
      operationId: annexes
      summary: List the annexes
      responses:
        "200": {description: The annexes, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Annex"}}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/annexes/{id}:
    get:
      operationId: annex
      summary: Show an annex's values and their sources
      parameters: [{name: id, in: path, required: true, schema: {type: string}, example: RS}]
      responses:
        "200": {description: The annex, content: {application/json: {schema: {$ref: "#/components/schemas/Annex"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/annexes/{id}/diff/{other}:
    get:
      operationId: differences
      summary: Show what two annexes state differently
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: EN}
        - {name: other, in: path, required: true, schema: {type: string}, example: RS}
      responses:
        "200": {description: The differences, content: {application/json: {schema: {$ref: "#/components/schemas/Differences"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/checks:
    get:
      operationId: checks
      summary: List the checks
      responses:
        "200": {description: The checks, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Check"}}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/types:
    get:
      operationId: types
      summary: List the member types with their fields
      responses:
        "200": {description: The types, content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/MemberType"}}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/examples:
    get:
      operationId: examples
      summary: List the example documents
      responses:
        "200":
          description: The documents, in YAML
          content:
            application/json:
              schema: {type: array, items: {type: object, required: [name, text], properties: {name: {type: string}, text: {type: string}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/templates:
    post:
      operationId: schedule
      summary: Get a schedule to fill in for the members of an export
      parameters:
        - {name: type, in: query, description: "The type of every member, in place of its table's usual one", schema: {type: string}}
        - {name: format, in: query, schema: {type: string, enum: [csv, xlsx], default: csv}}
      requestBody: {$ref: "#/components/requestBodies/Input"}
      responses:
        "200": {description: The sheet, content: {text/csv: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/v1/templates/{type}:
    get:
      operationId: template
      summary: Get a sheet to fill in
      parameters:
        - {name: type, in: path, required: true, schema: {type: string}, example: beam}
        - {name: format, in: query, schema: {type: string, enum: [csv, xlsx], default: csv}}
        - {name: all, in: query, description: A column for every field, schema: {type: boolean}}
      responses:
        "200": {description: The sheet, content: {text/csv: {}, application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}}}
        default: {$ref: "#/components/responses/Refusal"}

components:
  securitySchemes:
    key: {type: http, scheme: bearer, description: Needed only where the service has API keys}
  parameters:
    strict: {name: strict, in: query, description: Makes every check required, schema: {type: boolean}}
    scope: {name: scope, in: query, description: "Audits only these clauses, as 6.2,9.2.2", schema: {type: array, items: {type: string}}}
    design-values: {name: design-values, in: query, description: The single load cases of a force table are factored already, schema: {type: boolean}}
    cases: {name: cases, in: query, description: "PATTERN=WAY: takes combinations as persistent, accidental, seismic or gravity, or skips them", schema: {type: array, items: {type: string}}}
    default: {name: default, in: query, description: "FIELD=VALUE, for every member that leaves it empty", schema: {type: array, items: {type: string}}}
    map: {name: map, in: query, description: The name of the request's file that maps a designer's headings, schema: {type: string}}
    encoding: {name: encoding, in: query, description: "The code page of files that are not Unicode, as windows-1250", schema: {type: string}}
    set: {name: set, in: query, description: "NAME=VALUE, an override of the annex", schema: {type: array, items: {type: string}}}
    ignore: {name: ignore, in: query, description: Columns of a table to skip, schema: {type: array, items: {type: string}}}
    only-scheduled: {name: only-scheduled, in: query, description: Skips the forces of members that are not in the schedule, schema: {type: boolean}}
  requestBodies:
    Input:
      required: true
      description: A document or tables. Only verify takes NDJSON, with one member on each line.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Document"}}
        application/yaml: {schema: {$ref: "#/components/schemas/Document"}}
        application/x-ndjson: {schema: {$ref: "#/components/schemas/Member"}}
        text/csv: {schema: {type: string}}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
        multipart/form-data:
          schema: {type: object, properties: {files: {type: array, items: {type: string, format: binary}}}}
  responses:
    Refusal:
      description: 400 unreadable, 401 no valid key, 404 not found, 406 no such format, 413 past a limit, 422 unusable, 503 busy
      headers:
        Retry-After: {description: "Seconds, with 503", schema: {type: integer}}
      content:
        application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}
  schemas:
    Document:
      type: object
      required: [members]
      additionalProperties: false
      properties:
        format: {type: integer, enum: [1]}
        annex: {type: string}
        scope: {type: [array, string, number], description: Audits only these clauses, items: {type: [string, number]}}
        parameters: {type: object, description: "Overrides of the annex: numbers, formulas or rows"}
        project: {type: object, description: Details for the head of a report, additionalProperties: {type: [string, number]}}
        members: {type: array, minItems: 1, items: {$ref: "#/components/schemas/Member"}}
    Claims: {type: object, description: "The designer's figures, by symbol", additionalProperties: {type: [number, string]}}
    Verdict: {type: string, enum: [invalid, fail, incomplete, pass]}
    Provenance: {type: string, enum: [standard, quoted, secondary, stated, assumed, override, official, memory, reading]}
    Kind: {type: string, enum: [resistance, detailing]}
    Texts: {type: array, items: {type: string}}
    TextsByName: {type: object, additionalProperties: {type: string}}
    Result:
      type: object
      required: [verdict, summary, version, annex, fingerprint, input_fingerprint, strict]
      properties:
        verdict: {$ref: "#/components/schemas/Verdict"}
        summary:
          type: object
          required: [members, invalid, fail, incomplete, pass, not_checked]
          properties: {members: {type: integer}, invalid: {type: integer}, fail: {type: integer}, incomplete: {type: integer}, pass: {type: integer}, not_checked: {type: integer}}
        version: {type: string}
        annex: {$ref: "#/components/schemas/Annex"}
        fingerprint: {type: string, description: "Of the rules, the catalogue and the annex files"}
        input_fingerprint: {type: string}
        strict: {type: boolean}
        scope: {$ref: "#/components/schemas/Texts"}
        overrides: {$ref: "#/components/schemas/TextsByName"}
        project: {$ref: "#/components/schemas/TextsByName"}
        notices: {$ref: "#/components/schemas/Texts"}
        changes:
          type: object
          description: The ids of members, by what became of them since the previous result
          properties:
            new: {$ref: "#/components/schemas/Texts"}
            mended: {$ref: "#/components/schemas/Texts"}
            unverified: {$ref: "#/components/schemas/Texts"}
            open: {$ref: "#/components/schemas/Texts"}
            added: {$ref: "#/components/schemas/Texts"}
            removed: {$ref: "#/components/schemas/Texts"}
            changed: {$ref: "#/components/schemas/Texts"}
        comments:
          type: array
          description: The rows of the comment sheet that was read back
          items:
            type: object
            required: [member, check, standing]
            properties:
              standing: {type: string, enum: [open, accepted, lapsed, unverified, closed]}
              member: {type: string}
              check: {type: string}
              utilisation: {type: string}
              comment: {type: string}
              reply: {type: string}
              decision: {type: string}
              reason: {type: string}
              name: {type: string}
              input: {type: string}
              remark: {type: string}
        members: {type: array, items: {$ref: "#/components/schemas/MemberResult"}}
    ResultLine:
      description: A member on each line. The last line is the result without its members, or the problem that ended the batch.
      oneOf: [{$ref: "#/components/schemas/MemberResult"}, {$ref: "#/components/schemas/Result"}, {$ref: "#/components/schemas/Problem"}]
    MemberResult:
      type: object
      required: [id, verdict, governing, not_checked]
      properties:
        id: {type: string}
        type: {type: string}
        verdict: {$ref: "#/components/schemas/Verdict"}
        governing: {$ref: "#/components/schemas/Governing"}
        headline: {type: string, description: One sentence on what governs it or what it lacks}
        input_fingerprint: {type: string, description: Of its fields and load cases}
        failed: {type: array, description: "In a summary, the checks that failed", items: {$ref: "#/components/schemas/CheckResult"}}
        not_checked: {type: integer}
        scope: {$ref: "#/components/schemas/Texts"}
        gaps:
          type: array
          description: Why the member is incomplete
          items: {type: object, required: [case], properties: {action: {type: string}, check: {type: string}, needs: {$ref: "#/components/schemas/Texts"}, reason: {type: string}, case: {type: string}}}
        errors:
          type: array
          items: {type: object, required: [field, message], properties: {field: {type: string}, message: {type: string}, case: {type: string}, place: {type: string}}}
        checks: {type: array, items: {$ref: "#/components/schemas/CheckResult"}}
        notes:
          type: array
          items: {type: object, required: [text], properties: {standard: {type: string}, clause: {type: string}, text: {type: string}, case: {type: string}}}
        defaults: {$ref: "#/components/schemas/TextsByName"}
        assumed: {$ref: "#/components/schemas/Texts"}
        unconfirmed:
          type: array
          description: The rules from memory, or from this product's own reading, that were relied on
          items: {type: object, properties: {rule: {type: string}, provenance: {$ref: "#/components/schemas/Provenance"}}}
        values: {type: object, additionalProperties: {$ref: "#/components/schemas/Value"}}
        claims: {type: array, items: {$ref: "#/components/schemas/Claim"}}
        remedies: {type: array, items: {$ref: "#/components/schemas/Remedy"}}
        cases:
          type: array
          items:
            type: object
            required: [id, values]
            properties:
              id: {type: string}
              values: {type: object, additionalProperties: {$ref: "#/components/schemas/Value"}}
              checks: {type: array, items: {$ref: "#/components/schemas/CheckResult"}}
    Governing:
      type: [object, "null"]
      required: [check, case, utilisation]
      properties: {check: {type: string}, standard: {type: string}, clause: {type: string}, case: {type: string}, utilisation: {type: [number, "null"]}}
    CheckResult:
      type: object
      required: [id, title, kind, required, status, utilisation, case]
      properties:
        id: {type: string}
        title: {type: string}
        standard: {type: string}
        clause: {type: string}
        kind: {$ref: "#/components/schemas/Kind"}
        required: {type: boolean}
        status: {type: string, enum: [fail, not-checked, pass, not-applicable]}
        footing: {type: string, enum: [switch, worse-bound, better-bound, between-bounds]}
        utilisation: {type: [number, "null"], description: Null for a yes/no check and for a capacity of zero}
        case: {type: string}
        demand: {type: [number, "null"]}
        capacity: {type: [number, "null"]}
        unit: {type: string}
        reason: {type: string}
        needs: {$ref: "#/components/schemas/Texts"}
        formula: {type: string}
        substituted: {type: string}
        branches: {$ref: "#/components/schemas/Texts"}
        annex: {type: string}
        source: {type: string}
        provenance: {$ref: "#/components/schemas/Provenance"}
        note: {type: string}
    Value:
      type: object
      required: [value, unit, meaning, basis]
      properties:
        value: {type: [number, boolean, string, array, "null"], items: {type: [number, "null"]}}
        unit: {type: string}
        meaning: {type: string}
        basis: {type: string}
        entered: {type: string}
        standard: {type: string}
        clause: {type: string}
        formula: {type: string}
        substituted: {type: string}
        branches: {$ref: "#/components/schemas/Texts"}
        annex: {type: string}
        source: {type: string}
        provenance: {$ref: "#/components/schemas/Provenance"}
        note: {type: string}
    Claim:
      type: object
      required: [symbol, claimed, computed, status]
      properties:
        symbol: {type: string}
        case: {type: string}
        claimed: {type: number}
        computed: {type: [number, "null"]}
        unit: {type: string}
        status: {type: string, enum: [agrees, differs, not-computed]}
        difference: {type: [number, "null"]}
        unsafe: {type: boolean}
    Remedy:
      type: object
      required: [symbol, value, text, verdict]
      properties: {symbol: {type: string}, value: {type: [number, string]}, unit: {type: string}, text: {type: string}, verdict: {$ref: "#/components/schemas/Verdict"}}
    Comparison:
      type: object
      required: [annexes, members, invalid, changes]
      properties:
        annexes: {$ref: "#/components/schemas/Texts"}
        scope: {$ref: "#/components/schemas/Texts"}
        members: {type: integer}
        invalid: {$ref: "#/components/schemas/Texts"}
        overview:
          type: array
          description: The members that change, by how and by cause
          items: {type: object, properties: {change: {type: string}, cause: {type: string}, members: {$ref: "#/components/schemas/Texts"}}}
        utilisations:
          type: array
          items: {type: object, properties: {id: {type: string}, before: {type: number}, after: {type: number}}}
        changes:
          type: array
          items:
            type: object
            properties:
              id: {type: string}
              before: {$ref: "#/components/schemas/Outcome"}
              after: {$ref: "#/components/schemas/Outcome"}
              causes: {$ref: "#/components/schemas/Differences"}
              check: {type: string, description: "Across editions, the check that brings the change about"}
              moved: {type: array, items: {type: object, properties: {name: {type: string}, before: {type: string}, after: {type: string}}}}
    Outcome:
      type: object
      required: [verdict]
      properties: {verdict: {$ref: "#/components/schemas/Verdict"}, governing: {$ref: "#/components/schemas/Governing"}}
    Differences:
      type: array
      items: {type: object, properties: {name: {type: string}, section: {type: string}, before: {type: [string, "null"]}, after: {type: [string, "null"]}}}
    Annex:
      type: object
      required: [id, title, edition]
      properties:
        id: {type: string}
        title: {type: string}
        edition: {type: string}
        extends: {type: string}
        parameters: {$ref: "#/components/schemas/AnnexEntries"}
        symbols: {$ref: "#/components/schemas/AnnexEntries"}
        checks: {$ref: "#/components/schemas/AnnexEntries"}
    AnnexEntries:
      type: object
      additionalProperties:
        type: object
        properties: {value: {type: string}, annex: {type: string}, source: {type: string}, provenance: {$ref: "#/components/schemas/Provenance"}, note: {type: string}}
    Check:
      type: object
      properties:
        id: {type: string}
        title: {type: string}
        standard: {type: string}
        clause: {type: string}
        kind: {$ref: "#/components/schemas/Kind"}
        required: {type: boolean}
        types: {$ref: "#/components/schemas/Texts"}
    MemberType:
      type: object
      properties:
        id: {type: string}
        title: {type: string}
        example: {type: object}
        fields:
          type: array
          items:
            type: object
            properties:
              key: {type: string}
              meaning: {type: string}
              kind: {type: string, enum: [number, whole, flag, text, word, bars, links, group, list]}
              unit: {type: string}
              action: {type: boolean}
              required: {type: boolean}
              many: {type: boolean}
              least: {type: number}
              most: {type: number}
              default: {type: string}
              words: {$ref: "#/components/schemas/Texts"}
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors: {type: array, items: {type: object, properties: {place: {type: string}, message: {type: string}}}}
