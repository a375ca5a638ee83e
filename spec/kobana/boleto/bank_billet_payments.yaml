paths:
  /v1/bank_billet_payments:
    get:
      operationId: boleto.bank_billet_payments.list
      summary: Lists the payments received for boletos.
      x-pagination: v1
      parameters:
        - {name: paid_from, in: query, description: Paid on or after this day., schema: {type: string, format: date}}
        - {name: paid_to, in: query, description: Paid on or before this day., schema: {type: string, format: date}}
        - {name: bank_billet_id, in: query, schema: {type: integer, x-id: BankBilletId}}
        - {name: bank_billet_account_id, in: query, schema: {type: integer, x-id: BankBilletAccountId}}
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200':
          description: A page of payments.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/BankBilletReceipt'}}
    post:
      operationId: boleto.bank_billet_payments.create
      summary: Records a payment received for a boleto.
      description: This moves no money. To pay a boleto, use the `payment` area.
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NewBankBilletReceipt'}
      responses:
        '201':
          description: The new record.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankBilletReceipt'}
  /v1/bank_billet_payments/{id}:
    get:
      operationId: boleto.bank_billet_payments.get
      summary: Gets a payment received for a boleto.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: BankBilletReceiptId}}
      responses:
        '200':
          description: The payment.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BankBilletReceipt'}
    delete:
      operationId: boleto.bank_billet_payments.delete
      summary: Deletes the record of a payment.
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, x-id: BankBilletReceiptId}}
      responses:
        '204':
          description: It was deleted.
components:
  schemas:
    BankBilletReceipt:
      description: A payment received for a boleto.
      type: object
      required: [id, paid_amount]
      properties:
        id: {type: integer, x-id: BankBilletReceiptId}
        uid: {type: string, x-departure: Seen in traffic.}
        paid_amount: {type: number, format: money}
        bank_billet_id: {type: integer, x-id: BankBilletId}
        bank_billet_account_id: {type: integer, x-id: BankBilletAccountId}
        discharge_id: {type: integer, x-id: DischargeId}
        amount: {type: number, format: money, description: The boleto's amount.}
        paid_at: {type: string, format: date}
        paid_bank: {type: string, description: The code of the bank that took the payment.}
        paid_agency: {type: string, description: 'The branch that took it, with any check digit.'}
        paid_agency_number: {type: string, description: That branch without its check digit.}
        paid_agency_digit: {type: string}
        bank_rate: {type: number, format: money, description: The bank's fee.}
        credit_at: {type: string, format: date, description: The day the money reaches the beneficiary's account.}
        direct: {type: boolean, deprecated: true, x-deprecated: Use `kind`.}
        expire_at: {type: string, format: date, description: The due date.}
        kind: {$ref: '#/components/schemas/BankBilletReceiptKind'}
        document_number: {type: string, description: Your number for the invoice or contract. Most banks keep 10 to 15 characters.}
        our_number: {type: string, description: The boleto's number at the bank (nosso número).}
        created_via_api: {type: boolean}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        customer_person_name: {type: string, x-sensitive: true}
        paid_by_pix: {type: boolean, deprecated: true, x-deprecated: Use `kind`.}
        financial_provider_external_id: {type: string, description: Its identifier at the bank.}
        line_parsed: {$ref: '#/components/schemas/CnabLine', x-departure: 'Declared as JSON text, sent as an object.'}
        pix_id: {type: integer, x-id: PixId, description: 'The Pix charge that paid it, if one did.', x-departure: Seen in traffic.}
    NewBankBilletReceipt:
      description: A payment to record as received.
      type: object
      required: [bank_billet_id, bank_billet_account_id, paid_amount, paid_at, kind]
      properties:
        bank_billet_id: {type: integer, x-id: BankBilletId}
        bank_billet_account_id: {type: integer, x-id: BankBilletAccountId}
        paid_amount: {type: number, format: money}
        paid_at: {type: string, format: date, x-departure: 'The vendor marks it read-only, yet refuses a request without it.'}
        kind: {$ref: '#/components/schemas/BankBilletReceiptKind'}
        discharge_id: {type: integer, x-id: DischargeId}
        amount: {type: number, format: money, description: The boleto's amount.}
        paid_bank: {type: string, maxLength: 3, description: The code of the bank that took the payment.}
        paid_agency: {type: string, maxLength: 5, description: 'The branch that took it, with any check digit.'}
        paid_agency_number: {type: string, maxLength: 4, description: That branch without its check digit.}
        paid_agency_digit: {type: string, maxLength: 1}
        bank_rate: {type: number, format: money, description: The bank's fee.}
        direct: {type: boolean, deprecated: true, x-deprecated: Use `kind`.}
        our_number: {type: string, description: The boleto's number at the bank (nosso número).}
        created_via_api: {type: boolean}
        customer_person_name: {type: string, maxLength: 255, x-sensitive: true}
        paid_by_pix: {type: boolean, deprecated: true, x-deprecated: Use `kind`.}
        financial_provider_external_id: {type: string, description: Its identifier at the bank.}
        line_parsed: {type: string, x-sensitive: true, description: "The bank's return line, as JSON text."}
    BankBilletReceiptKind:
      description: How the payment of a boleto arrived.
      type: integer
      enum: [0, 1, 2]
      x-departure: Webhooks may send a word for the number.
      x-values:
        '0': {name: Direct, description: Handed straight to the beneficiary., aliases: [direct]}
        '1': {name: BankBillet, description: 'Through the boleto, as confirmed by the bank.', aliases: [bank_billet]}
        '2': {name: Pix, description: Through its Pix code., aliases: [pix]}
