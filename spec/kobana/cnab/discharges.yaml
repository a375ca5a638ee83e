paths:
  /v1/discharges:
    get:
      operationId: cnab.discharges.list
      summary: Lists return files.
      x-pagination: v1
      parameters:
        - {name: created_from, in: query, description: Created on or after this day., schema: {type: string, format: date}}
        - {name: created_to, in: query, description: Created on or before this day., schema: {type: string, format: date}}
        - {name: bank_billet_account_id, in: query, schema: {type: integer, x-id: BankBilletAccountId}}
        - {name: tags, in: query, description: Tags joined with commas., schema: {type: string}}
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200':
          description: A page of files.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Discharge'}}
    post:
      operationId: cnab.discharges.create
      summary: Uploads a return file from the bank.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: '#/components/schemas/NewDischarge'}
      responses:
        '201':
          description: The new file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Discharge'}
  /v1/discharges/{id}:
    get:
      operationId: cnab.discharges.get
      summary: Gets a return file.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: DischargeId}}
      responses:
        '200':
          description: The file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Discharge'}
  /v1/discharges/{id}/download:
    get:
      operationId: cnab.discharges.download
      summary: Downloads a return file.
      x-departure: The vendor declares no media type.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: DischargeId}}
      responses:
        '200':
          description: The bytes of the file.
          content:
            application/octet-stream: {schema: {type: string, format: binary}}
  /v1/discharges/{id}/pay_off:
    put:
      operationId: cnab.discharges.pay_off
      summary: Marks the boletos found in a return file as paid.
      description: Their webhooks fire.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: DischargeId}}
      responses:
        '204':
          description: They were marked.
  /v1/discharges/{id}/reprocess:
    put:
      operationId: cnab.discharges.reprocess
      summary: Processes a return file again.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: DischargeId}}
      responses:
        '204':
          description: The request was accepted.
components:
  schemas:
    Discharge:
      description: "A return file (retorno): the bank's report, in CNAB format, of what happened to boletos."
      type: object
      required: [id, status]
      properties:
        id: {type: integer, x-id: DischargeId}
        uid: {type: string, x-departure: Seen in traffic.}
        status: {$ref: '#/components/schemas/DischargeStatus'}
        filename: {type: string}
        processed_at: {type: string, format: date-time}
        created_via_api: {type: boolean}
        bank_billet_account_id: {type: integer, x-id: BankBilletAccountId}
        created_via_integration: {type: string, format: date-time, description: When Kobana fetched it from the bank.}
        bank_billet_discharges: {type: array, items: {$ref: '#/components/schemas/BankBilletDischarge'}}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        external_id: {type: string, description: Its identifier in your own system.}
        custom_data: {type: object, x-free-form: true}
        tags: {type: array, items: {type: string}}
        tag_list: {type: string, x-reads-also: [array], description: The tags joined with commas., x-departure: Webhooks may send an array.}
    NewDischarge:
      description: A return file to upload.
      type: object
      required: [file]
      x-departure: Refused without `file`, which the vendor leaves optional.
      properties:
        file: {type: string, format: binary}
        filename: {type: string, maxLength: 255}
        bank_billet_account_id: {type: integer, x-id: BankBilletAccountId}
        external_id: {type: string, description: Its identifier in your own system.}
        custom_data: {type: object, x-free-form: true}
        tags: {type: array, items: {type: string}}
    DischargeStatus:
      description: Where a return file stands.
      type: string
      enum: [unprocessed, processed, unrecognized]
      x-values:
        unrecognized: {description: Kobana could not recognise it., x-departure: Seen in traffic.}
