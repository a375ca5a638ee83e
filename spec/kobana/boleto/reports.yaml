paths:
  /v1/reports/bank_billets:
    get:
      operationId: boleto.reports.bank_billets
      summary: Counts and sums boletos by billing account.
      parameters:
        - {name: expire_from, in: query, description: Due on or after this day., schema: {type: string, format: date}}
        - {name: expire_to, in: query, description: Due on or before this day., schema: {type: string, format: date}}
        - {name: paid_from, in: query, description: Paid on or after this day., schema: {type: string, format: date}}
        - {name: paid_to, in: query, description: Paid on or before this day., schema: {type: string, format: date}}
        - {name: registered_from, in: query, description: Registered on or after this day., schema: {type: string, format: date}}
        - {name: registered_to, in: query, description: Registered on or before this day., schema: {type: string, format: date}}
        - {name: created_from, in: query, description: Created on or after this day., schema: {type: string, format: date}}
        - {name: created_to, in: query, description: Created on or before this day., schema: {type: string, format: date}}
        - {name: status, in: query, schema: {$ref: '#/components/schemas/BankBilletStatus'}}
      responses:
        '200':
          description: The totals of each billing account.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/BankBilletTotals'}}
components:
  schemas:
    BankBilletTotals:
      description: How many boletos of one billing account match a filter, and what they add up to.
      type: object
      properties:
        bank_billet_account_id: {type: integer, x-id: BankBilletAccountId}
        bank_billet_count: {type: integer}
        bank_billet_amount: {type: number, format: money}
