paths:
  /v2/financial/statement_categories:
    get:
      operationId: financial.statement_categories.list
      summary: Lists the categories that a transaction can have.
      responses:
        '200':
          description: Every category.
          content:
            application/json:
              schema: {type: object, properties: {data: {type: array, items: {$ref: '#/components/schemas/StatementCategory'}}}}
components:
  schemas:
    StatementCategory:
      description: A category of statement transactions.
      type: object
      required: [code]
      properties:
        code: {type: integer, description: '1xx for debits, 2xx for credits and 9999 for the rest. Longer codes belong to one bank.'}
        slug: {type: string}
        kind:
          $ref: '#/components/schemas/StatementEntryKind'
          description: Absent from most categories of a single bank, so total by the transactions' own kind.
        description: {type: string, description: In Portuguese.}
