x-events:
  BankBilletQuery:
    description: Look-ups of boletos.
    area: data
    prefix: data.bank_billet_query
    object: {$ref: '#/components/schemas/BankBilletQuery'}
    codes:
      data.bank_billet_query.db.{change}: {description: 'The look-up of a boleto {change}.'}
      data.bank_billet_query.success: {description: The look-up of a boleto has its answer.}
      data.bank_billet_query.error: {description: The look-up of a boleto failed.}
  PixCodeQuery:
    description: Look-ups of Pix codes.
    area: data
    prefix: data.pix_qrcode_query
    object: {$ref: '#/components/schemas/PixCodeQuery'}
    codes:
      data.pix_qrcode_query.db.{change}: {description: 'The look-up of a Pix code {change}.'}
      data.pix_qrcode_query.success: {description: The look-up of a Pix code has its answer.}
      data.pix_qrcode_query.error: {description: The look-up of a Pix code failed.}
