x-events:
  Charge:
    description: Charges. An event names the charge without holding it, so fetch the charge to learn how it stands.
    prefix: charge
    body: {$ref: '#/components/schemas/ChargeNotice'}
    codes:
      charge.created: {description: A charge was created.}
      charge.updated: {description: 'A charge changed, whether through the API or at its gateway.'}
      charge.destroyed: {description: 'A charge was deleted, and can no longer be fetched.'}
      charge.received: {description: A charge was paid.}
      charge.receivement_error: {description: Taking the payment of a charge failed.}
      charge.undone_receivement: {description: A paid charge was marked as unpaid again.}
      charge.canceled: {description: A charge was canceled.}
      charge.cancellation_error: {description: Canceling a charge failed.}
components:
  schemas:
    EventCode:
      description: What an event reports, as its `object_type` and `event` joined by a dot.
      type: string
    ChargeNotice:
      description: Word that something happened to a charge.
      type: object
      required: [object_id]
      properties:
        object_id: {type: integer, x-id: ChargeId, description: The charge.}
        created_at: {type: string, format: date-time, description: When it happened.}
        _links: {type: array, x-name: links, items: {$ref: '#/components/schemas/NoticeLink'}}
    NoticeLink:
      description: Where the API serves the subject of an event.
      type: object
      properties:
        rel: {type: string, description: 'What the link leads to, such as `self`.'}
        method: {type: string, description: The HTTP method.}
        url: {type: string}
