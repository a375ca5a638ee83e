x-events:
  Ping:
    description: A test of the endpoint.
    code: ping
    body: {$ref: '#/components/schemas/Ping'}
components:
  schemas:
    Ping:
      description: What Kobana posts to test an endpoint.
      type: object
      properties:
        ping: {type: string, description: Always `pong`.}
        webhook: {$ref: '#/components/schemas/Recipient'}
    Recipient:
      description: The webhook endpoint that a delivery is addressed to.
      type: object
      properties:
        id: {type: integer, x-id: WebhookId}
        url: {type: string, x-sensitive: true}
        first_try: {type: string, format: date-time, description: When the delivery was first attempted.}
    FieldErrors:
      description: Messages by the name of the field at fault.
      type: object
      additionalProperties: {type: array, items: {type: string}}
    CommandReport:
      description: What the event of every command tells.
      type: object
      required: [id, status, operation]
      properties:
        id: {type: integer, x-id: CommandId}
        status: {$ref: '#/components/schemas/CommandStatus'}
        operation: {$ref: '#/components/schemas/CommandOperation'}
        params: {type: object, x-free-form: true, x-sensitive: true, description: What was asked for.}
        payload: {type: object, x-free-form: true, x-sensitive: true, description: The bank's reply.}
        message: {type: string, x-sensitive: true}
        error_message: {type: string, x-sensitive: true, description: Why the command failed.}
        warning_message: {type: string, x-sensitive: true}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
