paths:
  /v2/payment/taxes:
    get:
      operationId: payment.taxes.list
      summary: Lists payments of municipal, state and federal taxes.
      x-pagination: v2
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200':
          description: A page of payments.
          content:
            application/json:
              schema: {type: object, properties: {data: {type: array, items: {$ref: '#/components/schemas/Payment'}}}}
    post:
      operationId: payment.taxes.create
      summary: Creates a tax payment.
      x-search: {with: payment.payments.list, by: external_id, id: uid, created: created_at, same: [amount, financial_account_uid, kind]}
      description: To send it to the bank, put it in a batch with `batches().create_tax`. Kobana marks tax payments as beta.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NewTaxPayment'}
      responses:
        '201':
          description: The new payment.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/Payment'}}}
  /v2/payment/taxes/{uid}:
    get:
      operationId: payment.taxes.get
      summary: Fetches a tax payment.
      parameters:
        - {name: uid, in: path, required: true, schema: {type: string, x-id: PaymentUid}}
      responses:
        '200':
          description: The payment.
          content:
            application/json:
              schema: {type: object, properties: {data: {$ref: '#/components/schemas/Payment'}}}
  /v2/payment/taxes/{uid}/cancel:
    put:
      operationId: payment.taxes.cancel
      summary: Cancels a tax payment, or asks the bank to.
      description: Too late for one that is confirmed or rejected. If a command comes back, the money may still leave until it is confirmed.
      x-departure: 'All cancellations share one reply: the vendor shows `data` on some and only `message` on another.'
      x-envelope: false
      parameters:
        - {name: uid, in: path, required: true, schema: {type: string, x-id: PaymentUid}}
        - $ref: '#/components/parameters/IdempotencyKey'
      responses:
        '200':
          description: The queued command, or word that the bank was not needed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentCancellation'}
components:
  schemas:
    NewTaxPayment:
      description: A payment of a tax, to create.
      type: object
      required: [amount, kind, financial_account_uid]
      properties:
        amount: {type: number, format: money, x-amount-of: code}
        financial_account_uid: {type: string, x-id: FinancialAccountUid, description: The bank account to debit.}
        payment_account_uid:
          type: string
          x-id: PaymentAccountUid
          description: One of the financial account's payment accounts; its oldest if left out.
        kind: {$ref: '#/components/schemas/TaxKind'}
        format: {$ref: '#/components/schemas/TaxFormat', description: '`code` if left out.'}
        code: {type: string, x-sensitive: true, x-holds: boleto-code, x-needed: {format: [code, null]}, description: The barcode or the typeable line. Needed unless `format` is `data`.}
        data: {$ref: '#/components/schemas/TaxSlipInput', x-needed: {format: [data]}, description: 'Needed when `format` is `data`, and must agree with `kind`.'}
        scheduled_to: {type: string, format: date, description: The day on which the money is to leave.}
        external_id: {type: string, description: The payment's identifier in your own system.}
        custom_data: {type: object, x-free-form: true}
        tags: {type: array, items: {type: string}}
        transfer_purpose:
          $ref: '#/components/schemas/TransferPurposeCode'
          description: Only Itaú acts on it. A tax given by its barcode takes only `Suppliers` or `Miscellaneous`.
          x-ahead: October 2026
    TaxPaymentInput:
      description: A payment of a tax, to create as part of a batch.
      type: object
      required: [amount, kind]
      properties:
        amount: {type: number, format: money, x-amount-of: code}
        payment_account_uid:
          type: string
          x-id: PaymentAccountUid
          description: One of the financial account's payment accounts; its oldest if left out.
        kind: {$ref: '#/components/schemas/TaxKind'}
        format: {$ref: '#/components/schemas/TaxFormat', description: '`code` if left out.'}
        code: {type: string, x-sensitive: true, x-holds: boleto-code, x-needed: {format: [code, null]}, description: The barcode or the typeable line. Needed unless `format` is `data`.}
        data: {$ref: '#/components/schemas/TaxSlipInput', x-needed: {format: [data]}, description: 'Needed when `format` is `data`, and must agree with `kind`.'}
        scheduled_to: {type: string, format: date, description: The day on which the money is to leave.}
        external_id: {type: string, description: The payment's identifier in your own system.}
        custom_data: {type: object, x-free-form: true}
        tags: {type: array, items: {type: string}}
        transfer_purpose:
          $ref: '#/components/schemas/TransferPurposeCode'
          description: Only Itaú acts on it. A tax given by its barcode takes only `Suppliers` or `Miscellaneous`. That Kobana takes it here is unconfirmed.
          x-ahead: October 2026
    TaxSlipInput:
      description: The fields of a tax slip that is paid without a barcode.
      oneOf:
        - {$ref: '#/components/schemas/DarfInput', x-name: Darf}
        - {$ref: '#/components/schemas/GruInput', x-name: Gru}
        - {$ref: '#/components/schemas/GpsInput', x-name: Gps}
        - {$ref: '#/components/schemas/FgtsInput', x-name: Fgts}
    DarfInput:
      description: A DARF, the slip for federal taxes, to pay.
      type: object
      required: [tax_code, taxpayer_number, taxpayer_name, calculation_date, expire_at, taxpayer_type]
      x-departure: '`taxpayer_type` is required everywhere; the vendor lets the `darf` of `/v2/payments` leave it out.'
      properties:
        tax_code: {type: string, description: The code of the revenue or contribution being paid.}
        reference_number: {type: string}
        taxpayer_type: {$ref: '#/components/schemas/TaxpayerType'}
        taxpayer_number: {type: string, x-sensitive: true, x-holds: tax-id, x-kind-in: taxpayer_type, description: 'The taxpayer''s CPF, CNPJ or other registration.'}
        taxpayer_name: {type: string, x-sensitive: true}
        calculation_date: {type: string, format: date, description: The last day of the assessment period (período de apuração).}
        expire_at: {type: string, format: date, description: The due date.}
        fine_amount: {type: number, format: money}
        interest_amount: {type: number, format: money}
        gross_income_amount: {type: number, format: money}
    GruInput:
      description: A GRU, the slip for fees owed to the federal government, to pay. Kobana also requires `code` and `taxpayer_number`.
      type: object
      required: [expire_at, total_amount]
      properties:
        reference_number: {type: string, maxLength: 13}
        expire_at: {type: string, format: date, description: The due date.}
        total_amount: {type: number, format: money}
        discount_amount: {type: number, format: money}
        other_deduction_amount: {type: number, format: money}
        fine_amount: {type: number, format: money}
        interest_amount: {type: number, format: money}
        other_addition_amount: {type: number, format: money}
        code:
          x-holds: boleto-code
          x-needed: true
          type: string
          x-sensitive: true
          description: Kobana requires it. The barcode of 44 digits or the line of 48, of which only the digits are kept.
          x-departure: Required since October 2026, which the released builder cannot follow.
        taxpayer_number:
          x-holds: tax-id
          x-needed: true
          type: string
          x-sensitive: true
          description: Kobana requires it. The CPF or CNPJ of whoever pays.
          x-departure: Required since October 2026, which the released builder cannot follow.
    GpsInput:
      description: A GPS, the slip for social security contributions, to pay. Kobana also requires `social_security_identification_number`.
      type: object
      required: [tax_code, taxpayer_type, taxpayer_number, taxpayer_name, competence_date, expire_at]
      properties:
        tax_code: {type: string, description: The code of the revenue or contribution being paid.}
        taxpayer_type:
          $ref: '#/components/schemas/TaxpayerType'
          description: One of `cnpj`, `cpf`, `nit`, `pis`, `pasep` and `cei`.
          x-departure: Shares the DARF's longer enum.
        taxpayer_number: {type: string, x-sensitive: true, x-holds: tax-id, x-kind-in: taxpayer_type, description: 'The taxpayer''s CPF, CNPJ or other registration.'}
        taxpayer_name: {type: string, x-sensitive: true}
        competence_date: {type: string, format: date, description: A day of the month that the contribution is for.}
        expire_at: {type: string, format: date, description: The due date.}
        other_entities_amount: {type: number, format: money, description: The share owed to bodies other than the INSS.}
        monetary_update_amount: {type: number, format: money, description: The adjustment for inflation.}
        fine_amount: {type: number, format: money}
        interest_amount: {type: number, format: money}
        social_security_identification_number:
          x-needed: true
          type: string
          maxLength: 2
          description: Kobana requires it. The code, of at most 2 characters, that identifies the tax.
          x-departure: Required since October 2026, which the released builder cannot follow.
    FgtsInput:
      description: A deposit to the FGTS, the workers' severance fund, to pay.
      type: object
      required: [contributor_code, fgts_code, collection_code, pis_pasep_number, jam_percentage]
      properties:
        contributor_code: {type: string, x-sensitive: true, description: 'The contributor''s code, of at most 8 characters.'}
        fgts_code: {type: string, description: At most 8 characters.}
        collection_code: {type: string, description: 'The kind of deposit (código de recolhimento), of at most 8 characters.'}
        pis_pasep_number: {type: string, x-sensitive: true, description: The worker's PIS or PASEP number.}
        jam_percentage: {type: number, format: rate, description: Interest and adjustment for inflation (JAM)., minimum: 0, maximum: 99.99}
        connectivity_seal: {type: string, description: 'The Conectividade Social seal, of at most 23 characters.'}
    Tax:
      description: The tax that a payment settles. `format` says whether `code` or `data` is filled in.
      type: object
      properties:
        kind: {$ref: '#/components/schemas/TaxKind'}
        format: {$ref: '#/components/schemas/TaxFormat'}
        code: {type: string, description: The barcode or the typeable line (linha digitável).}
        data: {$ref: '#/components/schemas/TaxSlip'}
        beneficiary: {$ref: '#/components/schemas/Party'}
    TaxSlip:
      description: The fields of a DARF, GRU, GPS or FGTS slip. Each kind fills in its own.
      type: object
      x-departure: One object for the vendor's four, because traffic mixes their fields.
      properties:
        tax_code: {type: string, description: The code of the revenue or contribution being paid.}
        reference_number: {type: string}
        taxpayer_type: {$ref: '#/components/schemas/TaxpayerType'}
        taxpayer_number: {type: string, x-sensitive: true, description: 'The taxpayer''s CPF, CNPJ or other registration.'}
        taxpayer_name: {type: string, x-sensitive: true}
        calculation_date: {type: string, format: date, description: The last day of the assessment period (período de apuração).}
        competence_date: {type: string, format: date, description: A day of the month that the contribution is for.}
        expire_at: {type: string, format: date, description: The due date.}
        total_amount: {type: number, format: money}
        fine_amount: {type: number, format: money}
        interest_amount: {type: number, format: money}
        gross_income_amount: {type: number, format: money}
        discount_amount: {type: number, format: money}
        other_deduction_amount: {type: number, format: money}
        other_addition_amount: {type: number, format: money}
        other_entities_amount: {type: number, format: money, description: The share owed to bodies other than the INSS.}
        monetary_update_amount: {type: number, format: money, description: The adjustment for inflation.}
        contributor_code: {type: string, x-sensitive: true, description: 'The contributor''s code, of at most 8 characters.'}
        fgts_code: {type: string, description: At most 8 characters.}
        collection_code: {type: string, description: 'The kind of deposit (código de recolhimento), of at most 8 characters.'}
        pis_pasep_number: {type: string, x-sensitive: true, description: The worker's PIS or PASEP number.}
        jam_percentage: {type: number, format: rate, description: Interest and adjustment for inflation (JAM).}
        connectivity_seal: {type: string, description: 'The Conectividade Social seal, of at most 23 characters.'}
        code: {type: string, x-sensitive: true, description: 'The barcode or the line of a GRU, as it was sent.', x-ahead: October 2026}
        barcode: {type: string, x-sensitive: true, description: The 44 digits of a GRU's barcode., x-ahead: October 2026}
        line: {type: string, x-sensitive: true, description: The 48 digits of a GRU's typeable line., x-ahead: October 2026}
        social_security_identification_number: {type: string, description: The code that identifies the tax of a GPS., x-ahead: October 2026}
    Gru:
      description: The GRU, a slip for fees owed to the federal government, that a payment settles.
      type: object
      properties:
        code: {type: string, description: The barcode or the typeable line (linha digitável).}
        beneficiary: {$ref: '#/components/schemas/Party'}
        competency_date: {type: string, format: date, description: A day of the period that the fee is for.}
        reference_number: {type: string}
        expire_at: {type: string, format: date, description: The due date.}
        total_amount: {type: number, format: money}
        discount_amount: {type: number, format: money}
        other_deduction_amount: {type: number, format: money}
        fine_amount: {type: number, format: money}
        interest_amount: {type: number, format: money}
        other_addition_amount: {type: number, format: money}
        total_amount_cents: {type: integer, deprecated: true, x-deprecated: Use `total_amount`.}
        discount_amount_cents: {type: integer, deprecated: true, x-deprecated: Use `discount_amount`.}
        other_deduction_amount_cents: {type: integer, deprecated: true, x-deprecated: Use `other_deduction_amount`.}
        fine_amount_cents: {type: integer, deprecated: true, x-deprecated: Use `fine_amount`.}
        interest_amount_cents: {type: integer, deprecated: true, x-deprecated: Use `interest_amount`.}
        other_addition_amount_cents: {type: integer, deprecated: true, x-deprecated: Use `other_addition_amount`.}
    TaxKind:
      description: Which tax or slip is paid.
      type: string
      enum: [itbi, icms, iss, iptu, fgts, dare, darf, gru, gps, unknown]
      x-values:
        itbi: {description: The municipal tax on property sales.}
        icms: {description: The state tax on goods and services.}
        iss: {description: The municipal tax on services.}
        iptu: {description: The municipal tax on urban property.}
        fgts: {description: The workers' severance fund.}
        dare: {description: The slip for state revenues.}
        darf: {description: The slip for federal taxes.}
        gru: {description: The slip for fees owed to the federal government.}
        gps: {description: The slip for social security contributions.}
        unknown:
          name: Unidentified
          description: A tax paid from a barcode alone, which does not say which it is. Kobana refuses this value in a request.
          x-ahead: October 2026
    TaxFormat:
      description: How a tax slip is given.
      type: string
      enum: [code, data]
      x-values:
        code: {description: By its barcode or typeable line., aliases: [format_code]}
        data:
          description: Field by field. Only for `darf`, `gru`, `gps` and `fgts`.
          aliases: [format_data]
    TaxpayerType:
      description: The kind of number that identifies a taxpayer.
      type: string
      enum: [cnpj, cpf, nit, pis, pasep, cei, nb, title_number, debcad, reference]
      x-values:
        nit: {description: A worker's social security number.}
        pis: {description: A private-sector worker's number.}
        pasep: {description: A public servant's number.}
        cei: {description: The INSS number of an employer or building site without a CNPJ.}
        nb: {description: The number of a social security benefit.}
        title_number: {description: The number of the bill being paid.}
        debcad: {description: The number of a registered social security debt.}
        reference: {description: A reference number.}
