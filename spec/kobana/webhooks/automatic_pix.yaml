x-event-families:
  provider_status:
    pending: is waiting to reach the bank
    created: now exists at the bank
    sent: went to the payer's bank
    received: reached the payer's bank
    accepted: was accepted by the payer
    approved: was approved by the payer
    active: was scheduled by the payer's bank
    paid: was paid
    rejected: was refused
    expired: expired
    canceled: was cancelled
x-events:
  AutomaticPixAccount:
    description: Pix Automático accounts.
    area: automatic_pix
    prefix: charge.automatic_pix.account
    object: {$ref: '#/components/schemas/AutomaticPixAccount'}
    codes:
      charge.automatic_pix.account.db.{change}: {description: 'A Pix Automático account {change}.'}
  RecurrenceLocation:
    description: The URLs behind recurrences' QR codes.
    area: automatic_pix
    prefix: charge.automatic_pix.location
    object: {$ref: '#/components/schemas/RecurrenceLocation'}
    codes:
      charge.automatic_pix.location.db.{change}: {description: 'A location {change}.'}
      charge.automatic_pix.location.register.{step}:
        object: {$ref: '#/components/schemas/RecurrenceLocationCommandReport'}
        description: The command to register a location {step}.
  Recurrence:
    description: Recurrences, which a payer authorises once.
    area: automatic_pix
    prefix: charge.automatic_pix.recurrence
    object: {$ref: '#/components/schemas/Recurrence'}
    codes:
      charge.automatic_pix.recurrence.db.{change}: {description: 'Kobana''s record of a recurrence {change}.'}
      charge.automatic_pix.recurrence.{provider_status=pending|created|approved|rejected|expired|canceled}:
        description: A recurrence {provider_status}.
      charge.automatic_pix.recurrence.{operation=register|update|cancel}.{step}:
        object: {$ref: '#/components/schemas/RecurrenceCommandReport'}
        description: The command to {operation} a recurrence {step}.
  RecurrenceRequest:
    description: Requests for a payer's consent to a recurrence.
    area: automatic_pix
    prefix: charge.automatic_pix.request
    object: {$ref: '#/components/schemas/RecurrenceRequest'}
    codes:
      charge.automatic_pix.request.db.{change}: {description: 'Kobana''s record of a request for consent {change}.'}
      charge.automatic_pix.request.{provider_status=pending|created|sent|received|accepted|rejected|expired|canceled}:
        description: A request for consent {provider_status}.
      charge.automatic_pix.request.{operation=register|cancel}.{step}:
        object: {$ref: '#/components/schemas/RecurrenceRequestCommandReport'}
        description: The command to {operation} a request for consent {step}.
  RecurringCharge:
    description: The charges made under a recurrence.
    area: automatic_pix
    prefix: charge.automatic_pix.pix
    object: {$ref: '#/components/schemas/RecurringCharge'}
    codes:
      charge.automatic_pix.pix.db.{change}: {description: 'Kobana''s record of a recurring charge {change}.'}
      charge.automatic_pix.pix.{provider_status=pending|created|active|paid|rejected|expired|canceled}:
        description: A recurring charge {provider_status}.
      charge.automatic_pix.pix.{operation=register|update|cancel}.{step}:
        object: {$ref: '#/components/schemas/RecurringChargeCommandReport'}
        description: The command to {operation} a recurring charge {step}.
components:
  schemas:
    RecurrenceLocationCommandReport:
      description: A command on a location, as an event reports it.
      allOf:
        - $ref: '#/components/schemas/CommandReport'
        - properties:
            charge_automatic_pix_location: {$ref: '#/components/schemas/PartialRecurrenceLocation', x-name: location}
    PartialRecurrenceLocation:
      description: As much of a location as a command's event shows.
      x-partial-of: RecurrenceLocation
    RecurrenceCommandReport:
      description: A command on a recurrence, as an event reports it.
      allOf:
        - $ref: '#/components/schemas/CommandReport'
        - properties:
            charge_automatic_pix_recurrence: {$ref: '#/components/schemas/PartialRecurrence', x-name: recurrence}
    PartialRecurrence:
      description: As much of a recurrence as a command's event shows.
      x-partial-of: Recurrence
    RecurrenceRequestCommandReport:
      description: A command on a request for consent, as an event reports it.
      allOf:
        - $ref: '#/components/schemas/CommandReport'
        - properties:
            charge_automatic_pix_request: {$ref: '#/components/schemas/PartialRecurrenceRequest', x-name: request}
    PartialRecurrenceRequest:
      description: As much of a request for consent as a command's event shows.
      x-partial-of: RecurrenceRequest
    RecurringChargeCommandReport:
      description: A command on a recurring charge, as an event reports it.
      allOf:
        - $ref: '#/components/schemas/CommandReport'
        - properties:
            charge_automatic_pix_pix: {$ref: '#/components/schemas/PartialRecurringCharge', x-name: charge}
    PartialRecurringCharge:
      description: As much of a recurring charge as a command's event shows.
      x-partial-of: RecurringCharge
