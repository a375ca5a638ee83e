paths:
  /v2/financial/accounts/{financial_account_uid}/statement_transactions:
    get:
      operationId: financial.statements.list
      summary: Lists the transactions on an account's statement.
      description: >-
        From 5 February 2027 a call covers at most 180 days: a missing date is worked out from the other, or from today, and a
        longer period is refused with 422. `date_window` turns that rule on earlier. Beside the transactions, the reply has the
        `filters` that were applied and, in `meta`, the balance and when the statement was last refreshed.
      x-pagination: statement
      parameters:
        - {name: financial_account_uid, in: path, required: true, schema: {type: string, x-id: FinancialAccountUid}}
        - $ref: '#/components/parameters/Page'
        - {name: per_page, in: query, description: How many items a page holds., schema: {type: integer, maximum: 500}}
        - {name: date_window, in: query, schema: {$ref: '#/components/schemas/StatementDateWindow'}}
        - {name: occurrence_date_from, in: query, schema: {type: string, format: date}}
        - {name: occurrence_date_to, in: query, schema: {type: string, format: date}}
        - {name: amount_from, in: query, description: 'The lowest amount, where debits are negative.', schema: {type: number, format: money}}
        - {name: amount_to, in: query, description: 'The highest amount, where debits are negative.', schema: {type: number, format: money}}
        - {name: amount_abs_from, in: query, description: 'The lowest amount, whatever its sign.', schema: {type: number, format: money}}
        - {name: amount_abs_to, in: query, description: 'The highest amount, whatever its sign.', schema: {type: number, format: money}}
        - {name: kind, in: query, schema: {$ref: '#/components/schemas/StatementEntryKind'}}
        - {name: category, in: query, description: Category codes joined with commas. Unknown ones are ignored., schema: {type: string}}
        - name: q
          in: query
          description: Text to find in the description, whatever its case and accents.
          schema: {type: string, x-sensitive: true}
        - {name: updated_since, in: query, description: Only transactions changed from this moment on., schema: {type: string, format: date-time}}
        - {name: view, in: query, schema: {$ref: '#/components/schemas/StatementView'}}
        - name: fields
          in: query
          description: The fields to return, joined with commas. Overrides `view`. Include `id` and `amount`, without which a reply cannot be read.
          schema: {type: string}
        - {name: pagination, in: query, schema: {$ref: '#/components/schemas/StatementPagination'}}
        - {name: cursor, in: query, description: The `next_cursor` of the page before. Needs keyset pagination., schema: {type: string}}
      responses:
        '200':
          description: A page of transactions.
          content:
            application/json:
              schema: {type: object, properties: {data: {type: array, items: {$ref: '#/components/schemas/StatementTransaction'}}}}
  /v2/financial/accounts/{financial_account_uid}/statement_transactions/summary:
    get:
      operationId: financial.statements.summary
      summary: Totals an account's statement by period, kind or category.
      description: A call covers at most 730 days. One that would make more than 1,000 groups is refused with 422.
      parameters:
        - {name: financial_account_uid, in: path, required: true, schema: {type: string, x-id: FinancialAccountUid}}
        - name: group_by
          in: query
          description: Any of `day`, `week`, `month`, `kind` and `category`, joined with commas. Kobana takes `month` if this is left out.
          schema: {type: string}
        - {name: occurrence_date_from, in: query, schema: {type: string, format: date}}
        - {name: occurrence_date_to, in: query, schema: {type: string, format: date}}
        - {name: kind, in: query, schema: {$ref: '#/components/schemas/StatementEntryKind'}}
        - {name: category, in: query, description: Category codes joined with commas. Unknown ones are ignored., schema: {type: string}}
        - name: q
          in: query
          description: Text to find in the description, whatever its case and accents.
          schema: {type: string, x-sensitive: true}
      responses:
        '200':
          description: A total for each group.
          content:
            application/json:
              schema: {type: object, properties: {data: {type: array, items: {$ref: '#/components/schemas/StatementTotal'}}}}
components:
  schemas:
    StatementTransaction:
      description: One line of a bank statement.
      type: object
      required: [id, amount]
      properties:
        id: {type: integer, x-id: StatementTransactionId}
        amount: {type: number, format: money, description: 'Positive for a credit, negative for a debit.'}
        kind: {$ref: '#/components/schemas/StatementEntryKind'}
        occurrence_date: {type: string, format: date}
        description: {type: string, x-sensitive: true, description: "The bank's text, which may name a person."}
        document_number: {type: string, description: The bank's number for the transaction's document.}
        person: {$ref: '#/components/schemas/Party', description: The other side of the transaction.}
        category: {type: integer, description: The `code` of a statement category.}
        category_description: {type: string}
        financial_account_uid: {type: string, x-id: FinancialAccountUid}
        financial_provider_external_id: {type: string, description: The bank's own reference., x-departure: Seen in traffic.}
        hashed_content:
          type: string
          description: An MD5 of the kind, description, document number, amount and date. Two transactions can share it.
        hashed_id: {type: string, deprecated: true, x-deprecated: Use `hashed_content`.}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
    StatementTotal:
      description: The totals of one group of transactions. Only the keys that were grouped by are present.
      type: object
      properties:
        month: {type: string, description: As `YYYY-MM`.}
        week: {type: string, format: date, description: The week's first day.}
        day: {type: string, format: date}
        kind: {$ref: '#/components/schemas/StatementEntryKind'}
        category: {type: integer, description: The `code` of a statement category.}
        category_description: {type: string}
        count: {type: integer, description: How many transactions the group has.}
        credit_total: {type: number, format: money}
        debit_total: {type: number, format: money, description: Zero or negative.}
        net_total: {type: number, format: money}
    StatementEntryKind:
      description: Whether money came in or went out.
      type: string
      enum: [credit, debit]
    StatementDateWindow:
      description: How the period of a statement is limited.
      type: string
      enum: [strict]
      x-values:
        strict: {description: To 180 days.}
    StatementView:
      description: How much of each transaction is returned.
      type: string
      enum: [compact]
      x-values:
        compact: {description: Only the main fields.}
    StatementPagination:
      description: How a statement is paged.
      type: string
      enum: [keyset]
      x-values:
        keyset: {description: 'By cursor, which stays correct while new transactions arrive.'}
