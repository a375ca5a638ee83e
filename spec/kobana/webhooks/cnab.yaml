x-events:
  Remittance:
    description: Remittance files, which carry instructions to a bank.
    area: cnab
    prefix: remittance
    object: {$ref: '#/components/schemas/Remittance'}
    codes:
      remittance.{change=created|deleted}: {description: 'A remittance file {change}.'}
      remittance.processed: {description: A remittance file was processed.}
      remittance.downloaded: {description: A remittance file was downloaded.}
      remittance.sent: {description: A remittance file went to the bank.}
  RemittanceLine:
    description: The lines of remittance files.
    area: cnab
    prefix: remittance.line
    object: {$ref: '#/components/schemas/RemittanceLine'}
    codes:
      remittance.line.db.{change}: {description: 'A line of a remittance file {change}.'}
      edi.remittance_line.{change}: {name: 'edi {change}', description: 'A line of a remittance file for an EDI box {change}.'}
  Discharge:
    description: Discharge files, which carry a bank's answers.
    area: cnab
    prefix: discharge
    object: {$ref: '#/components/schemas/Discharge'}
    codes:
      discharge.{change=created|deleted}: {description: 'A discharge file {change}.'}
      discharge.processed: {description: A discharge file was processed.}
  BankBilletRemittance:
    description: A boleto's entries in remittance files.
    area: cnab
    prefix: bank_billet_remittance
    object: {$ref: '#/components/schemas/BankBilletRemittance'}
    codes:
      bank_billet_remittance.{change}: {description: 'A boleto''s entry in a remittance file {change}.'}
  BankBilletDischarge:
    description: A boleto's entries in discharge files.
    area: cnab
    prefix: bank_billet_discharge
    object: {$ref: '#/components/schemas/BankBilletDischarge'}
    codes:
      bank_billet_discharge.{change}: {description: 'A boleto''s entry in a discharge file {change}.'}
  EdiBox:
    description: EDI boxes.
    area: cnab
    prefix: edi.edi_box
    object: {$ref: '#/components/schemas/EdiBox'}
    codes:
      edi.edi_box.db.{change}: {description: 'An EDI box {change}.'}
      edi.edi_box.generated: {description: The letter that asks the bank for an EDI box is ready.}
      edi.edi_box.demand_received: {description: The request for an EDI box was received.}
      edi.edi_box.waiting_for_validations: {description: An EDI box awaits validation.}
      edi.edi_box.confirming_at_bank: {description: An EDI box awaits the bank's confirmation.}
      edi.edi_box.testing_by_customer: {description: An EDI box awaits your test.}
      edi.edi_box.activated: {description: An EDI box is in service.}
components:
  schemas:
    RemittanceLine:
      description: One instruction in a remittance file.
      type: object
      required: [id]
      properties:
        id: {type: integer}
        operation: {$ref: '#/components/schemas/CommandOperation', description: What the line asks the bank to do.}
        remittance_id: {type: integer, x-id: RemittanceId}
        resource_type: {type: string, description: 'The kind of record that the line is about, such as `BankBillet`.'}
        resource_id: {type: integer}
        resource_owner_type: {type: string, description: The kind of record that owns that one.}
        resource_owner_id: {type: integer}
        processed_at: {type: string, format: date-time}
        created_at: {type: string, format: date-time}
