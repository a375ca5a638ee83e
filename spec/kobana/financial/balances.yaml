paths:
  /v2/financial/accounts/{financial_account_uid}/balances:
    get:
      operationId: financial.balances.list
      summary: Lists the balances recorded for an account.
      x-pagination: v2
      parameters:
        - {name: financial_account_uid, in: path, required: true, schema: {type: string, x-id: FinancialAccountUid}}
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200':
          description: A page of balances.
          content:
            application/json:
              schema: {type: object, properties: {data: {type: array, items: {$ref: '#/components/schemas/Balance'}}}}
    post:
      operationId: financial.balances.create
      summary: Records a balance by hand, such as an opening balance or a correction.
      parameters:
        - {name: financial_account_uid, in: path, required: true, schema: {type: string, x-id: FinancialAccountUid}}
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NewBalance'}
      responses:
        '201':
          description: The new balance.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/Balance'}}}
  /v2/financial/accounts/{financial_account_uid}/balances/{balance_uid}:
    get:
      operationId: financial.balances.get
      summary: Fetches a recorded balance.
      parameters:
        - {name: financial_account_uid, in: path, required: true, schema: {type: string, x-id: FinancialAccountUid}}
        - {name: balance_uid, in: path, required: true, schema: {type: string, x-id: BalanceUid}}
        - name: field
          in: query
          description: What the identifier in the path is matched against.
          schema: {$ref: '#/components/schemas/FinancialLookupField'}
      responses:
        '200':
          description: The balance.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/Balance'}}}
components:
  schemas:
    Balance:
      description: What a financial account held at one moment.
      type: object
      required: [uid, amount]
      properties:
        uid: {type: string, x-id: BalanceUid}
        amount: {type: number, format: money}
        blocked_amount: {type: number, format: money}
        automatically_invested_amount: {type: number, format: money, description: What the bank has swept into an investment.}
        capture_date: {type: string, format: date-time, description: When the balance was read., x-departure: Seen in traffic.}
        external_id: {type: string, description: The balance's identifier in your own system.}
        custom_data: {type: object, x-free-form: true}
        tags: {type: array, items: {type: string}}
        created_at: {type: string, format: date-time}
        financial_account: {$ref: '#/components/schemas/FinancialAccount', x-departure: Seen in traffic.}
    LatestBalance:
      description: The balance that a financial account carries with it.
      type: object
      required: [uid, amount]
      properties:
        uid: {type: string, x-id: BalanceUid}
        amount: {type: number, format: money}
        blocked_amount: {type: number, format: money}
        automatically_invested_amount: {type: number, format: money, description: What the bank has swept into an investment.}
        capture_date: {type: string, format: date-time, description: When the balance was read.}
        external_id: {type: string, description: The balance's identifier in your own system.}
        custom_data: {type: object, x-free-form: true}
        tags: {type: array, items: {type: string}}
        created_at: {type: string, format: date-time}
    NewBalance:
      description: A balance to record.
      type: object
      properties:
        amount: {type: number, format: money}
        blocked_amount: {type: number, format: money}
        automatically_invested_amount: {type: number, format: money, description: What the bank has swept into an investment.}
        external_id: {type: string, description: The balance's identifier in your own system.}
        custom_data: {type: object, x-free-form: true}
        tags: {type: array, items: {type: string}}
