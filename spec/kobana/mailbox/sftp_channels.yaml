paths:
  /v2/mailbox/entries/{entry_id}/sftp:
    get:
      operationId: mailbox.sftp_channels.get
      summary: Fetches a mailbox's SFTP channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '200':
          description: The channel.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/SftpChannel'}}}
    post:
      operationId: mailbox.sftp_channels.create
      summary: Gives a mailbox an SFTP channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SftpChannelInput'}
      responses:
        '201':
          description: The new channel.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/SftpChannel'}}}
    patch:
      operationId: mailbox.sftp_channels.update
      summary: Changes a mailbox's SFTP channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/SftpChannelInput'}
      responses:
        '200':
          description: The changed channel.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/SftpChannel'}}}
    delete:
      operationId: mailbox.sftp_channels.delete
      summary: Removes a mailbox's SFTP channel.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '204':
          description: The channel is gone.
  /v2/mailbox/entries/{entry_id}/sftp/activate:
    put:
      operationId: mailbox.sftp_channels.activate
      summary: Starts switching a mailbox's SFTP channel on.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '202':
          description: The channel, before the work is done.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/SftpChannel'}}}
  /v2/mailbox/entries/{entry_id}/sftp/deactivate:
    put:
      operationId: mailbox.sftp_channels.deactivate
      summary: Starts switching a mailbox's SFTP channel off.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '202':
          description: The channel, before the work is done.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/SftpChannel'}}}
  /v2/mailbox/entries/{entry_id}/sftp/fetch:
    put:
      operationId: mailbox.sftp_channels.fetch
      summary: Queues a check of the server for new files.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '202':
          description: The channel, before the work is done.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/SftpChannel'}}}
  /v2/mailbox/entries/{entry_id}/sftp/update_password:
    put:
      operationId: mailbox.sftp_channels.update_password
      summary: Queues a change of the channel's SSH credentials.
      parameters:
        - {name: entry_id, in: path, required: true, schema: {type: string, x-id: MailboxEntryUid}}
      responses:
        '202':
          description: The channel, before the work is done.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/SftpChannel'}}}
components:
  schemas:
    SftpChannel:
      description: Carries the files of a mailbox through an SFTP server.
      type: object
      required: [status]
      properties:
        uid: {type: string, description: 'Absent from `db` webhooks, which give `public_id`.'}
        status: {$ref: '#/components/schemas/MailboxChannelStatus'}
        mailbox_entry: {$ref: '#/components/schemas/MailboxEntry'}
        host: {type: string}
        port: {type: integer}
        username: {type: string, x-sensitive: true}
        inbox_path: {type: string, description: The folder for incoming files.}
        outbox_path: {type: string, description: The folder for outgoing files.}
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
    SftpChannelInput:
      description: The key of an SFTP channel. Kobana chooses the host, port, folders and password.
      type: object
      properties:
        key: {type: string, x-sensitive: true, description: The private SSH key. It is never returned.}
