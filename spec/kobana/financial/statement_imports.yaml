paths:
  /v2/financial/accounts/{financial_account_uid}/statement_transactions/imports:
    get:
      operationId: financial.statement_imports.list
      summary: Lists the statement files imported into an account.
      x-pagination: v2
      parameters:
        - {name: financial_account_uid, in: path, required: true, schema: {type: string, x-id: FinancialAccountUid}}
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
        - {name: status, in: query, schema: {$ref: '#/components/schemas/ImportStatus'}}
        - {name: source_file_name, in: query, schema: {type: string}}
        - {name: processed_from, in: query, schema: {type: string, format: date}}
        - {name: processed_to, in: query, schema: {type: string, format: date}}
        - {name: created_from, in: query, schema: {type: string, format: date}}
        - {name: created_to, in: query, schema: {type: string, format: date}}
        - {name: tags, in: query, description: Tags joined with commas., schema: {type: string}}
      responses:
        '200':
          description: A page of imports.
          content:
            application/json:
              schema: {type: object, properties: {data: {type: array, items: {$ref: '#/components/schemas/Import'}}}}
    post:
      operationId: financial.statement_imports.create
      summary: Uploads a statement in a CNAB file.
      description: The file is read afterwards; the `import.processed` webhook announces the end.
      parameters:
        - {name: financial_account_uid, in: path, required: true, schema: {type: string, x-id: FinancialAccountUid}}
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: '#/components/schemas/NewStatementImport'}
      responses:
        '201':
          description: The new import.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/Import'}}}
  /v2/financial/accounts/{financial_account_uid}/statement_transactions/imports/{uid}:
    get:
      operationId: financial.statement_imports.get
      summary: Fetches a statement import.
      parameters:
        - {name: financial_account_uid, in: path, required: true, schema: {type: string, x-id: FinancialAccountUid}}
        - {name: uid, in: path, required: true, schema: {type: string, x-id: ImportUid}}
      responses:
        '200':
          description: The import.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/Import'}}}
components:
  schemas:
    NewStatementImport:
      description: A statement file to import.
      type: object
      required: [source]
      properties:
        source: {type: string, format: binary, x-sensitive: true, description: The CNAB file.}
        external_id: {type: string, description: The import's identifier in your own system.}
        custom_data: {type: object, x-free-form: true}
        tags: {type: array, items: {type: string}}
