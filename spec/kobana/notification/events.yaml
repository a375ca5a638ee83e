paths:
  /v1/events:
    get:
      operationId: notification.events.list
      summary: Lists logged events.
      description: Without dates it covers the last 30 days. A range may span at most 60.
      x-pagination: v1
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
        - name: resource_owner_id
          in: query
          description: The id of a resource. It matches resources of every kind, so narrow it with `code`.
          schema: {type: integer}
        - {name: code, in: query, schema: {$ref: '#/components/schemas/EventCode'}}
        - {name: occurred_at_from, in: query, description: The first day to include., schema: {type: string, format: date}}
        - {name: occurred_at_to, in: query, description: The last day to include., schema: {type: string, format: date}}
      responses:
        '200':
          description: A page of events.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/LoggedEvent'}}
  /v1/events/{id}:
    get:
      operationId: notification.events.get
      summary: Fetches a logged event by its uid.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string, x-id: LoggedEventUid}}
      responses:
        '200':
          description: The event.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LoggedEvent'}
components:
  schemas:
    LoggedEvent:
      description: Something that happened in the account, whether or not a webhook announced it.
      type: object
      properties:
        uid: {type: string, x-id: LoggedEventUid, x-departure: Seen in Kobana's examples.}
        id: {type: integer, description: Only older replies have it.}
        code: {$ref: '#/components/schemas/EventCode'}
        data:
          $ref: '#/components/schemas/LoggedEventDetails'
          x-departure: Kobana declares a bare object; the shape is that seen in traffic.
        resource_owner_id: {type: integer, description: 'The id of the resource concerned, of whatever kind.'}
        resource_owner: {$ref: '#/components/schemas/EventResource', x-departure: Seen in Kobana's examples.}
        resource_base: {$ref: '#/components/schemas/EventResource', x-departure: Seen in Kobana's examples.}
        bank_billet_account_id: {type: integer, x-id: BankBilletAccountId}
        occurred_at: {type: string, format: date-time}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
    LoggedEventDetails:
      description: What an event was about.
      type: object
      properties:
        object:
          type: object
          x-free-form: true
          x-sensitive: true
          description: The resource as it then stood. Its shape depends on the event's code.
        changes: {type: object, x-free-form: true, x-sensitive: true, description: 'For each field that changed, its old and new value.'}
    EventResource:
      description: Names a resource that an event concerns.
      type: object
      x-departure: Seen in Kobana's examples.
      properties:
        uid: {type: string}
        type: {type: string, x-name: kind, description: Such as `bank_billet`.}
