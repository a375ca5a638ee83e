paths:
  /v2/mailbox/entries/{entry_id}/s3:
    get:
      operationId: mailbox.s3_channels.get
      summary: Fetches a mailbox's S3 channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '200':
          description: The channel.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/S3Channel'}}}
    post:
      operationId: mailbox.s3_channels.create
      summary: Gives a mailbox an S3 channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '201':
          description: The new channel.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/S3Channel'}}}
    delete:
      operationId: mailbox.s3_channels.delete
      summary: Removes a mailbox's S3 channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '204':
          description: The channel is gone.
  /v2/mailbox/entries/{entry_id}/s3/activate:
    put:
      operationId: mailbox.s3_channels.activate
      summary: Starts switching a mailbox's S3 channel on.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '202':
          description: The channel, before the work is done.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/S3Channel'}}}
  /v2/mailbox/entries/{entry_id}/s3/deactivate:
    put:
      operationId: mailbox.s3_channels.deactivate
      summary: Starts switching a mailbox's S3 channel off.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '202':
          description: The channel, before the work is done.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/S3Channel'}}}
  /v2/mailbox/entries/{entry_id}/s3/fetch:
    put:
      operationId: mailbox.s3_channels.fetch
      summary: Queues a check of the bucket for new files.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '202':
          description: The channel, before the work is done.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/S3Channel'}}}
  /v2/mailbox/entries/{entry_id}/s3/update_password:
    put:
      operationId: mailbox.s3_channels.update_password
      summary: Queues a change of the channel's AWS credentials.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '202':
          description: The channel, before the work is done.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/S3Channel'}}}
components:
  schemas:
    S3Channel:
      description: Carries the files of a mailbox through an Amazon S3 bucket.
      type: object
      required: [status]
      properties:
        uid: {type: string, description: 'Absent from `db` webhooks, which give `public_id`.'}
        status: {$ref: '#/components/schemas/MailboxChannelStatus'}
        mailbox_entry: {$ref: '#/components/schemas/MailboxEntry'}
        connection: {$ref: '#/components/schemas/S3Access'}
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
    S3Access:
      description: How to reach the bucket of an S3 channel, signing in through Amazon Cognito.
      type: object
      properties:
        identity_pool_id: {type: string}
        user_pool_id: {type: string}
        client_id: {type: string, x-sensitive: true}
        username: {type: string, x-sensitive: true}
        region: {type: string}
        bucket: {type: string}
        inbox_path: {type: string, description: The folder for incoming files.}
        outbox_path: {type: string, description: The folder for outgoing files.}
