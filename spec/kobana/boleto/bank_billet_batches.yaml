paths:
  /v1/bank_billet_batches:
    get:
      operationId: boleto.bank_billet_batches.list
      summary: Lists batches of boletos.
      x-pagination: v1
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200':
          description: A page of batches.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/BankBilletBatch'}}
    post:
      operationId: boleto.bank_billet_batches.create
      summary: Creates a batch of boletos.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NewBankBilletBatch'}
      responses:
        '201':
          description: The new batch.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankBilletBatch'}
  /v1/bank_billet_batches/{id}/:
    get:
      operationId: boleto.bank_billet_batches.get
      summary: Gets a batch.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: BankBilletBatchId}}
      responses:
        '200':
          description: The batch.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankBilletBatch'}
    delete:
      operationId: boleto.bank_billet_batches.delete
      summary: Deletes a batch.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: BankBilletBatchId}}
      responses:
        '204':
          description: It was deleted.
  /v1/bank_billet_batches/{id}/add_bank_billets:
    put:
      operationId: boleto.bank_billet_batches.add_bank_billets
      summary: Adds boletos to a batch.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: BankBilletBatchId}}
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BankBilletBatchAddRequest'}
      responses:
        '204':
          description: They were added.
  /v1/bank_billet_batches/{id}/remove_bank_billet:
    delete:
      operationId: boleto.bank_billet_batches.remove_bank_billet
      summary: Takes a boleto out of a batch.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: BankBilletBatchId}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BankBilletBatchRemoveRequest'}
      responses:
        '204':
          description: It was taken out.
  /v1/bank_billet_batches/{id}/pdf:
    post:
      operationId: boleto.bank_billet_batches.export_pdf
      summary: Queues the export of a batch as one PDF.
      description: The file is made in the background. Pass the id of the reply to `bank_billet_batch_exports().get`.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: BankBilletBatchId}}
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '201':
          description: The queued export.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankBilletBatchExport'}
  /v1/bank_billet_batches/{id}/zip:
    post:
      operationId: boleto.bank_billet_batches.export_zip
      summary: Queues the export of a batch as a ZIP archive.
      description: The file is made in the background. Pass the id of the reply to `bank_billet_batch_exports().get`.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: BankBilletBatchId}}
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '201':
          description: The queued export.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankBilletBatchExport'}
components:
  schemas:
    BankBilletBatch:
      description: A named group of boletos, to export together.
      type: object
      required: [id]
      properties:
        id: {type: integer, x-id: BankBilletBatchId}
        uid: {type: string, x-departure: Seen in traffic.}
        name: {type: string}
        bank_billet_ids: {type: array, items: {type: integer, x-id: BankBilletId}}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
    NewBankBilletBatch:
      description: A batch to create.
      type: object
      required: [name]
      properties:
        name: {type: string}
        bank_billet_ids: {type: string, description: Boleto ids joined with commas.}
    BankBilletBatchAddRequest:
      description: The boletos to add to a batch.
      type: object
      required: [bank_billet_ids]
      properties:
        bank_billet_ids: {type: string, description: Boleto ids joined with commas.}
    BankBilletBatchRemoveRequest:
      description: The boleto to take out of a batch.
      type: object
      required: [bank_billet_id]
      properties:
        bank_billet_id: {type: integer, x-id: BankBilletId}
