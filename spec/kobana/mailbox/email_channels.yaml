paths:
  /v2/mailbox/entries/{entry_id}/email:
    get:
      operationId: mailbox.email_channels.get
      summary: Fetches a mailbox's e-mail channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '200':
          description: The channel.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/EmailChannel'}}}
    post:
      operationId: mailbox.email_channels.create
      summary: Gives a mailbox an e-mail channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EmailChannelInput'}
      responses:
        '201':
          description: The new channel.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/EmailChannel'}}}
    patch:
      operationId: mailbox.email_channels.update
      summary: Changes a mailbox's e-mail channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/EmailChannelInput'}
      responses:
        '200':
          description: The changed channel.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/EmailChannel'}}}
    delete:
      operationId: mailbox.email_channels.delete
      summary: Removes a mailbox's e-mail channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '204':
          description: The channel is gone.
  /v2/mailbox/entries/{entry_id}/email/activate:
    put:
      operationId: mailbox.email_channels.activate
      summary: Starts switching a mailbox's e-mail channel on.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '202':
          description: The channel, before the work is done.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/EmailChannel'}}}
  /v2/mailbox/entries/{entry_id}/email/deactivate:
    put:
      operationId: mailbox.email_channels.deactivate
      summary: Starts switching a mailbox's e-mail channel off.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '202':
          description: The channel, before the work is done.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/EmailChannel'}}}
components:
  schemas:
    EmailChannel:
      description: Carries the files of a mailbox as e-mail attachments.
      type: object
      required: [status]
      properties:
        uid: {type: string, description: 'Absent from `db` webhooks, which give `public_id`.'}
        status: {$ref: '#/components/schemas/MailboxChannelStatus'}
        mailbox_entry: {$ref: '#/components/schemas/MailboxEntry'}
        inbox_emails: {type: array, items: {$ref: '#/components/schemas/MailboxAddress'}, description: Addresses for incoming files.}
        outbox_emails: {type: array, items: {$ref: '#/components/schemas/MailboxAddress'}, description: Addresses for outgoing files.}
        external_id: {type: string, description: Your own identifier for it.}
        custom_data: {type: object, x-free-form: true, description: Any JSON you want kept with it.}
        tags: {type: array, items: {type: string}}
        created_via_api: {type: boolean}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        id: {type: integer, x-departure: Seen in the `db` webhooks of a channel.}
        public_id: {type: string, description: The uid., x-departure: Seen in the `db` webhooks of a channel.}
        mailbox_entry_id: {type: integer, x-departure: Seen in the `db` webhooks of a channel.}
        account_id: {type: integer, x-id: AccountId, x-departure: Seen in the `db` webhooks of a channel.}
        channel_type: {$ref: '#/components/schemas/MailboxChannelKind', x-departure: Seen in the `db` webhooks of a channel.}
    EmailChannelInput:
      description: The addresses of an e-mail channel.
      type: object
      properties:
        inbox_emails: {type: array, items: {$ref: '#/components/schemas/EmailAddressInput'}, description: Addresses for incoming files.}
        outbox_emails: {type: array, items: {$ref: '#/components/schemas/EmailAddressInput'}, description: Addresses for outgoing files.}
    MailboxAddress:
      description: An address of an e-mail channel.
      x-departure: Declared as an object; webhooks may send the bare address.
      oneOf:
        - {$ref: '#/components/schemas/EmailAddress', x-name: Labelled}
        - {type: string, x-name: Bare, x-sensitive: true}
