paths:
  /pix/{e2eid}:
    get:
      operationId: pix.get
      summary: Gets a payment that was received.
      parameters:
        - {name: e2eid, in: path, required: true, schema: {type: string, x-id: EndToEndId}}
      responses:
        '200':
          description: The payment.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Pix'}
  /pix:
    get:
      operationId: pix.list
      summary: Lists the payments received in a period.
      x-pagination: pix
      x-envelope: pix
      parameters:
        - $ref: '#/components/parameters/Inicio'
        - $ref: '#/components/parameters/Fim'
        - name: txid
          in: query
          schema: {type: string, x-id: Txid}
          description: Only payments with this txid, of a charge or of a static code.
        - name: txIdPresente
          in: query
          x-name: txid_presente
          schema: {type: boolean}
          description: Only payments with a txid, or only those without.
        - {name: devolucaoPresente, in: query, schema: {type: boolean}, description: 'Only payments with a refund, or only those without.'}
        - $ref: '#/components/parameters/Cpf'
        - $ref: '#/components/parameters/Cnpj'
        - $ref: '#/components/parameters/PaginaAtual'
        - $ref: '#/components/parameters/ItensPorPagina'
      responses:
        '200':
          description: A page of payments.
          content:
            application/json:
              schema: {type: object, properties: {pix: {type: array, items: {$ref: '#/components/schemas/Pix'}}}}
components:
  schemas:
    Pix:
      description: A payment that was received.
      type: object
      required: [endToEndId, valor]
      properties:
        endToEndId: {type: string, x-id: EndToEndId, description: The id of the payment throughout the Pix system.}
        txid: {type: string, x-id: Txid, description: The txid of the charge or static code that was paid.}
        valor:
          type: string
          format: money
          description: What was paid in all.
          x-departure: For Pix Automático the standard types it both as text and as an object, which nothing can be.
        componentesValor: {$ref: '#/components/schemas/ComponentesValor'}
        chave: {type: string, x-sensitive: true, description: The Pix key that was paid.}
        horario: {type: string, format: date-time, description: When the PSP processed the payment.}
        infoPagador: {type: string, x-sensitive: true, description: What the payer wrote to the receiver.}
        devolucoes:
          type: array
          items: {$ref: '#/components/schemas/Devolucao'}
          x-reads-also: [object]
          description: Its refunds.
          x-departure: The standard's own callback example has one refund without the array.
    ComponentesValor:
      description: What makes up a payment. The rebate and the discount are taken off, and the rest added.
      type: object
      properties:
        original: {$ref: '#/components/schemas/Componente', description: The face value or price.}
        saque: {$ref: '#/components/schemas/ComponenteRetirada', description: Cash taken in a Pix Saque.}
        troco: {$ref: '#/components/schemas/ComponenteRetirada', description: Cash taken in a Pix Troco.}
        juros: {$ref: '#/components/schemas/Componente', description: Interest.}
        multa: {$ref: '#/components/schemas/Componente', description: The fine.}
        abatimento: {$ref: '#/components/schemas/Componente', description: The rebate.}
        desconto: {$ref: '#/components/schemas/Componente', description: The discount.}
    Componente:
      description: One part of a payment.
      type: object
      required: [valor]
      properties:
        valor: {type: string, format: money, description: Its amount.}
    ComponenteRetirada:
      description: The part of a payment that was handed over as cash.
      type: object
      required: [valor]
      properties:
        valor: {type: string, format: money, description: The amount of cash.}
        modalidadeAgente: {$ref: '#/components/schemas/ModalidadeAgente'}
        prestadorDoServicoDeSaque: {type: string, description: The ISPB of the withdrawal facilitator.}
        prestadorDeServicoDeSaque:
          type: string
          description: The same ISPB, under another spelling.
          x-departure: The standard's own example spells it so.
