x-events:
  FinancialAccount:
    description: Bank accounts.
    area: financial
    prefix: financial.account
    object: {$ref: '#/components/schemas/FinancialAccount'}
    codes:
      financial.account.db.{change}: {description: 'A bank account {change}.'}
      financial.account.statement.updated: {description: A bank account's statement has news.}
      financial.account.{operation=balance_sync|statement_sync}.{step}:
        object: {$ref: '#/components/schemas/FinancialAccountCommandReport'}
        description: The command to {operation} a bank account {step}.
  Balance:
    description: The balances of bank accounts.
    area: financial
    prefix: financial.account.balance
    object: {$ref: '#/components/schemas/Balance'}
    codes:
      financial.account.balance.updated: {description: A bank account's balance changed.}
      financial.account_balance.db.created: {name: DbCreated, description: A balance was recorded.}
  StatementTransaction:
    description: The lines of statements.
    area: financial
    prefix: statement_transaction
    object: {$ref: '#/components/schemas/StatementTransaction'}
    codes:
      statement_transaction.db.created: {x-departure: 'Documented, yet in no list.', description: A line was added to a statement.}
  Transaction:
    description: Movements of the money that Kobana holds for the account.
    area: financial
    prefix: transaction
    object: {$ref: '#/components/schemas/LedgerEntry'}
    codes:
      transaction.{change=created|updated}: {description: 'A movement {change}.'}
      transaction.processed: {description: A movement was processed.}
  Withdrawal:
    description: Withdrawals of that money.
    area: financial
    prefix: withdrawal
    object: {$ref: '#/components/schemas/LedgerEntry'}
    codes:
      withdrawal.requested: {description: A withdrawal was asked for.}
      withdrawal.transferred: {description: A withdrawal was paid out.}
components:
  schemas:
    FinancialAccountCommandReport:
      description: A command on a bank account, as an event reports it.
      allOf:
        - $ref: '#/components/schemas/CommandReport'
        - properties:
            financial_account: {$ref: '#/components/schemas/PartialFinancialAccount'}
    PartialFinancialAccount:
      description: As much of a bank account as a command's event shows.
      x-partial-of: FinancialAccount
    LedgerEntry:
      description: A credit to, or a debit from, the money that Kobana holds for the account.
      type: object
      required: [id, status, amount]
      properties:
        id: {type: integer}
        uid: {type: string}
        status: {type: string, description: Such as `processed` or `transferred`.}
        amount: {type: number, format: money, description: Negative for money that leaves.}
        kind: {type: string, description: Such as `credit` or `withdrawal`.}
        description: {type: string, x-sensitive: true, description: May name a bank account.}
        credit_at: {type: string, format: date, description: The day on which the money becomes available.}
        processed_at: {type: string, format: date-time}
        sent_at: {type: string, format: date-time}
        created_at: {type: string, format: date-time}
