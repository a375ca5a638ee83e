paths:
  /v2/financial/providers:
    get:
      operationId: financial.providers.list
      summary: Lists the banks and other institutions that Kobana works with.
      responses:
        '200':
          description: Every provider.
          content:
            application/json:
              schema: {type: object, properties: {data: {type: array, items: {$ref: '#/components/schemas/FinancialProvider'}}}}
components:
  schemas:
    FinancialProvider:
      description: A bank or other institution that Kobana works with.
      type: object
      required: [slug]
      properties:
        slug: {type: string, description: What other resources give as `financial_provider_slug`.}
        kind: {$ref: '#/components/schemas/FinancialProviderKind'}
        name: {type: string}
        bcb_name: {type: string, description: The name under which Banco Central lists it.}
        number: {type: string, description: The three-digit clearing code (COMPE).}
        number_with_digit: {type: string, description: The clearing code with its check digit.}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
    FinancialProviderKind:
      description: The kind of an institution.
      type: string
      enum: [bank, ip, credit-bureau, partner]
      x-values:
        ip: {name: PaymentInstitution}
        credit-bureau: {x-departure: Seen in traffic.}
        partner: {x-departure: Seen in traffic.}
