openapi: 3.0.3
info:
  title: API Pix
  version: 2.9.0
  description: Pix charges, payments and refunds at any bank that follows Banco Central do Brasil's API Pix standard.
servers:
  - {url: 'https://pix-h.example.com/api', description: sandbox}
  - {url: 'https://pix.example.com/api', description: production}
security:
  - OAuth2: []
x-sdk:
  crate: pix-api
  keywords: [pix, bacen, payments, brazil]
  areas:
    cob: Charges to pay now.
    cobv: Charges with a due date, and their rebates, discounts, interest and fines.
    lote: Batches of charges with a due date.
    loc: Locations, the URLs that dynamic QR codes point at.
    pix: Payments received, and their refunds.
    notification: The URLs that a PSP posts its notices to.
    automatico: Pix Automático, the recurring charges that a payer authorises once.
    payload: What a location serves to a payer's app. The crate pix-toolkit fetches and verifies it.
  transport:
    default-host: false
    mutual-tls: true
    oauth: {style: basic}
  pagination:
    pix:
      page: paginacao.paginaAtual
      first-page: 0
      size: paginacao.itensPorPagina
      page-count: /parametros/paginacao/quantidadeDePaginas
  webhooks:
    code: {keys: {pix: pix, recs: rec, cobsr: cobr}, schema: {$ref: '#/components/schemas/EventCode'}}
components:
  securitySchemes:
    OAuth2:
      type: oauth2
      flows:
        clientCredentials:
          tokenUrl: https://pix.example.com/oauth/token
          scopes:
            cob.read: Read charges to pay now.
            cob.write: Create and change charges to pay now.
            cobv.read: Read charges with a due date.
            cobv.write: Create and change charges with a due date.
            lotecobv.read: Read batches.
            lotecobv.write: Create and change batches.
            payloadlocation.read: Read locations.
            payloadlocation.write: Create and change locations.
            pix.read: Read payments and refunds.
            pix.write: Make refunds.
            webhook.read: Read the webhooks of keys.
            webhook.write: Create and change the webhooks of keys.
            rec.read: Read recurrences.
            rec.write: Create and change recurrences.
            solicrec.read: Read requests for authorisation.
            solicrec.write: Create and change requests for authorisation.
            cobr.read: Read recurring charges.
            cobr.write: Create and change recurring charges.
            payloadlocationrec.read: Read the locations of recurrences.
            payloadlocationrec.write: Create and change the locations of recurrences.
            webhookrec.read: Read the webhook of recurrences.
            webhookrec.write: Create and change the webhook of recurrences.
            webhookcobr.read: Read the webhook of recurring charges.
            webhookcobr.write: Create and change the webhook of recurring charges.
  parameters:
    Inicio: {name: inicio, in: query, required: true, description: The start of the period., schema: {type: string, format: date-time}}
    Fim: {name: fim, in: query, required: true, description: 'The end of the period, included.', schema: {type: string, format: date-time}}
    Cpf: {name: cpf, in: query, description: Only those of this person. It excludes `cnpj`., schema: {type: string, x-sensitive: true}}
    Cnpj: {name: cnpj, in: query, description: Only those of this company. It excludes `cpf`., schema: {type: string, x-sensitive: true}}
    PaginaAtual:
      name: paginacao.paginaAtual
      in: query
      x-name: pagina_atual
      description: The page to return, from 0.
      schema: {type: integer, minimum: 0}
    ItensPorPagina:
      name: paginacao.itensPorPagina
      in: query
      x-name: itens_por_pagina
      description: How many items a page holds. The PSP assumes 100.
      schema: {type: integer, minimum: 1, maximum: 1000}
