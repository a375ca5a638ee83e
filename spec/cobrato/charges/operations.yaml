paths:
  /charges:
    get:
      operationId: charges.list
      summary: Lists the account's charges.
      x-pagination: pages
      x-envelope: charges
      parameters:
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
        - {name: type, in: query, x-name: kind, description: Only charges of this kind., schema: {$ref: '#/components/schemas/ChargeKind'}}
        - name: remittable
          in: query
          description: Only boletos that can go into a remittance file for the bank.
          schema: {type: string, enum: ['true'], x-constant: true}
        - name: charge_config_ids[]
          in: query
          description: Only charges under these configurations.
          schema: {type: array, items: {type: integer, x-id: ChargeConfigId}}
        - name: payee_ids[]
          in: query
          description: Only charges owed to these payees.
          schema: {type: array, items: {type: integer, x-id: PayeeId}}
        - name: payee_national_identifiers[]
          in: query
          description: Only charges owed to the payees with these CPFs or CNPJs.
          schema: {type: array, items: {type: string, x-sensitive: true}}
      responses:
        '200':
          description: A page of charges.
          content:
            application/json:
              schema: {type: object, properties: {charges: {type: array, items: {$ref: '#/components/schemas/Charge'}}}}
    post:
      operationId: charges.create
      summary: Creates a charge from a `NewBankBillet`, a `NewGatewayBillet` or a `NewCardCharge`.
      description: >-
        A gateway hears of the charge only after the reply, and a webhook tells how it went. Cobrato has no idempotency key: if the
        outcome is unknown, look for the charge before creating another.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NewCharge'}
      responses:
        '201':
          description: The new charge.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
  /charges/{id}:
    get:
      operationId: charges.get
      summary: Gets a charge.
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      responses:
        '200':
          description: The charge.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
    put:
      operationId: charges.update
      summary: Changes a charge, given a `BankBilletUpdate`, a `GatewayBilletUpdate` or a `CardChargeUpdate`.
      description: >-
        A bank billet must be unpaid, and its boleto is issued afresh. A gateway's charge must have failed, and is then submitted
        again, so this may charge a card. Charges at PJBank cannot be changed.
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/ChargeUpdate'}
      responses:
        '200':
          description: The changed charge.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
    delete:
      operationId: charges.delete
      summary: Deletes a charge for good.
      description: >-
        A bank billet must be neither paid nor registered. A gateway billet must be in `error_on_creation`, and a card charge in
        `authorize_error`.
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      responses:
        '204':
          description: The charge is gone.
  /charges/{id}/retry:
    put:
      operationId: charges.retry
      summary: Submits a failed charge to its gateway again, unchanged.
      description: A webhook tells how it went.
      x-departure: Documented as answering 200; traffic shows 204.
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      responses:
        '204':
          description: The attempt is queued.
  /charges/{id}/receive:
    post:
      operationId: charges.receive
      summary: Records that a bank billet was paid.
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NewReceipt'}
      responses:
        '200':
          description: The paid charge.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
  /charges/{id}/undo_receive:
    post:
      operationId: charges.undo_receive
      summary: Marks a paid bank billet as unpaid.
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      responses:
        '200':
          description: The unpaid charge.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
  /charges/{id}/renew:
    put:
      operationId: charges.renew
      summary: Gives a registered bank billet a new due date.
      description: The bank learns of it only from the next remittance file. For a billet that is not registered, use `update`.
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/RenewalRequest'}
      responses:
        '200':
          description: The renewed charge.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
  /charges/{id}/billet:
    get:
      operationId: charges.billet
      summary: Gets the URL of a charge's boleto.
      description: It is refused with a 422 until the bank has registered the boleto, unless the configuration releases boletos earlier.
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      responses:
        '200':
          description: Where the boleto is.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Billet'}
  /charges/{id}/deliver_billet:
    post:
      operationId: charges.deliver_billet
      summary: E-mails a charge's boleto to its `notification_emails`, or to others.
      x-departure: The body is documented as required; traffic shows that `to` may be left out.
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      requestBody:
        description: Other recipients than the charge's `notification_emails`.
        content:
          application/json:
            schema: {$ref: '#/components/schemas/BilletDeliveryRequest'}
      responses:
        '200':
          description: What was sent.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BilletDelivery'}
  /charges/{id}/cancel:
    post:
      operationId: charges.cancel
      summary: Cancels a charge. On a card, this refunds the payer.
      description: >-
        A card charge must be in `authorized`, `captured` or `cancel_error`. A boleto must be unpaid. A gateway cancels after the
        reply, and a webhook tells how it went. A registrable bank billet must be in `registered` or `without_remittance`, and the
        bank learns of it only from the next remittance file.
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      responses:
        '200':
          description: The charge.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
  /charges/{id}/revoke:
    post:
      operationId: charges.revoke
      summary: Deletes a charge if that is allowed, and otherwise cancels it.
      description: The rules of `delete` and `cancel` apply, so this may refund a card. If neither is allowed, it is refused with a 422.
      x-by-status: {title: Revocation, description: What revoking a charge did., variants: {'200': Canceled, '204': Deleted}}
      parameters:
        - $ref: '#/components/parameters/ChargeId'
      responses:
        '200':
          description: The charge could not be deleted, so it is canceled, or its gateway will be asked to cancel it.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Charge'}
        '204':
          description: The charge is gone.
components:
  parameters:
    ChargeId: {name: id, in: path, required: true, schema: {type: integer, x-id: ChargeId}}
  schemas:
    NewReceipt:
      description: The payment of a bank billet.
      type: object
      required: [paid_amount, paid_at]
      properties:
        paid_amount: {type: string, format: money}
        paid_at: {type: string, format: date-time}
        paid_discount: {type: string, format: money, description: The discount that the payer took.}
        paid_additions: {type: string, format: money, description: 'The interest, fine and fees that the payer added.'}
        paid_rebate: {type: string, format: money, description: The rebate (abatimento) that the payer was granted.}
        payment_tax: {type: string, format: money, description: The bank's fee for handling the payment.}
        received_amount: {type: string, format: money, deprecated: true, x-deprecated: Use `paid_amount`.}
        received_at: {type: string, format: date-time, deprecated: true, x-deprecated: Use `paid_at`.}
    RenewalRequest:
      description: A new due date for a bank billet.
      type: object
      required: [new_due_date]
      properties:
        new_due_date: {type: string, format: date}
    Billet:
      description: Where a boleto can be downloaded.
      type: object
      required: [url]
      properties:
        url: {type: string, x-sensitive: true, description: 'It needs no token, and may expire.'}
    BilletDeliveryRequest:
      description: Who is to get a boleto.
      type: object
      required: [to]
      properties:
        to: {type: array, items: {type: string}, x-sensitive: true, description: E-mail addresses.}
    BilletDelivery:
      description: A boleto that was e-mailed.
      type: object
      x-departure: Seen in traffic.
      properties:
        to: {type: array, items: {type: string}, x-sensitive: true, description: The recipients. A gateway billet reports none.}
        billet: {type: string, x-sensitive: true, description: The URL of the boleto.}
