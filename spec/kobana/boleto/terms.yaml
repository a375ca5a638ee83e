components:
  schemas:
    BankBilletInterestType:
      description: How interest on late payment is stated.
      type: integer
      enum: [0, 1, 2, 7]
      x-departure: Webhooks may send a word for the number.
      x-values:
        '0': {name: None, aliases: [no_interest]}
        '1': {name: DailyPercentage, aliases: [daily_percentage]}
        '2': {name: DailyAmount, aliases: [daily_value]}
        '7':
          name: MonthlyPercentage
          description: Not every bank offers it.
          aliases: [monthly_percentage]
          x-departure: The vendor lists it for boletos only; webhooks show it on plans and subscriptions too.
    BankBilletFineType:
      description: How the fine for late payment is stated.
      type: integer
      enum: [0, 1, 2]
      x-departure: Webhooks may send a word for the number.
      x-values:
        '0': {name: None, aliases: [no_fine]}
        '1': {name: Percentage, aliases: [percentage]}
        '2': {name: Amount}
    BankBilletDiscountType:
      description: How the discounts for early payment are stated. All three share one type.
      type: integer
      enum: [0, 1, 2]
      x-departure: Webhooks may send a word for the number.
      x-values:
        '0': {name: None, aliases: [no_discount]}
        '1': {name: Amount}
        '2': {name: Percentage, aliases: [percentage]}
    BankBilletReductionType:
      description: How a rebate (abatimento), which applies whenever the boleto is paid, is stated.
      type: integer
      enum: [0, 1, 2, 3]
      x-values:
        '0': {name: Unspecified, x-departure: Seen in webhooks.}
        '1': {name: Amount}
        '2': {name: Percentage}
        '3': {name: None}
    BankBilletDayCount:
      description: Which days count towards a term.
      type: integer
      enum: [0, 1]
      x-values:
        '0': {name: Calendar}
        '1': {name: Business}
    BankBilletChargeType:
      description: The arrangement under which the bank collects.
      type: integer
      enum: [0, 1, 2, 3, 4]
      x-values:
        '0': {name: Unspecified, x-departure: Seen in webhooks.}
        '1': {name: Simple}
        '2': {name: Linked, description: The boleto is collateral for a loan.}
        '3': {name: Discounted, description: The bank advances the money.}
        '4': {name: Vendor, description: The bank finances the buyer.}
    BankBilletDispatchType:
      description: Who delivers a boleto to the payer.
      type: integer
      enum: [0, 1, 2]
      x-values:
        '0': {name: Unspecified, x-departure: Seen in webhooks.}
        '1': {name: Client, description: The Kobana client who issues it.}
        '2': {name: Bank, description: 'By post, for a fee.'}
    BankBilletAcceptance:
      description: Whether the payer has signed to acknowledge the debt (aceite).
      type: string
      enum: ['N', S]
      x-reads-also: [boolean]
      x-departure: Webhooks may send a boolean.
      x-values:
        'N': {name: NotAccepted, aliases: [false]}
        S: {name: Accepted, aliases: [true]}
    BankBilletInstructionsMode:
      description: Which dates go into the teller's instructions.
      type: integer
      enum: [0, 1, 2]
      x-values:
        '0': {name: Blank, description: The instructions are not filled in.}
        '1': {name: FromRegistration, description: 'Dates are worked out for the way it is registered, by API or by CNAB.'}
        '2': {name: FromBillet, description: The dates set on the boleto.}
    BankBilletDocumentType:
      description: The kind of document behind a boleto (espécie). A trade bill (duplicata mercantil) unless set.
      type: string
      enum: [
        '01', '02', '03', '04', '05', '06', '07', '08', '09', '10', '11', '12', '13', '14', '15', '16', '17', '18', '19', '20',
        '21', '22', '23', '24', '25', '26', '27', '28', '29', '30', '31', '32', '33', '34', '35', '36', '37', '38', '39', '40',
        '41', '42', '43', '44', '45', '99'
        ]
      x-reads-also: [integer]
      x-departure: Webhooks may send an integer.
      x-values:
        '01': {name: Cheque, description: Printed as `CH`., aliases: ['1']}
        '02': {name: TradeBill, description: Printed as `DM`., aliases: ['2']}
        '03': {name: TradeBillByIndication, description: Printed as `DMI`., aliases: ['3']}
        '04': {name: ServiceBill, description: Printed as `DS`., aliases: ['4']}
        '05': {name: ServiceBillByIndication, description: Printed as `DSI`., aliases: ['5']}
        '06': {name: RuralBill, description: Printed as `DR`., aliases: ['6']}
        '07': {name: BillOfExchange, description: Printed as `LC`., aliases: ['7']}
        '08': {name: CommercialCreditNote, description: Printed as `NCC`., aliases: ['8']}
        '09': {name: ExportCreditNote, description: Printed as `NCE`., aliases: ['9']}
        '10': {name: IndustrialCreditNote, description: Printed as `NCI`.}
        '11': {name: RuralCreditNote, description: Printed as `NCR`.}
        '12': {name: PromissoryNote, description: Printed as `NP`.}
        '13': {name: RuralPromissoryNote, description: Printed as `NPR`.}
        '14': {name: TradeTriplicate, description: Printed as `TM`.}
        '15': {name: ServiceTriplicate, description: Printed as `TS`.}
        '16': {name: InsuranceNote, description: Printed as `NS`.}
        '17': {name: Receipt, description: Printed as `RC`.}
        '18': {name: Invoice, description: Printed as `FAT`.}
        '19': {name: DebitNote, description: Printed as `ND`.}
        '20': {name: InsurancePolicy, description: Printed as `AP`.}
        '21': {name: SchoolFee, description: Printed as `ME`.}
        '22': {name: ConsortiumInstallment, description: Printed as `PC`.}
        '23': {name: TaxInvoice, description: Printed as `NF`.}
        '24': {name: DebtDocument, description: Printed as `DD`.}
        '25': {name: RuralProductNote, description: Printed as `CPR`.}
        '26': {name: Contract, description: Printed as `CTR`.}
        '27': {name: Coinsurance, description: Printed as `CSG`.}
        '28': {name: CondominiumCharges, description: Printed as `EC`.}
        '29': {name: ServicesAccount, description: Printed as `CPS`.}
        '30': {name: Warrant, description: Printed as `WR`.}
        '31': {name: InstallmentBill, description: Printed as `DP`.}
        '32': {name: SerialCollection, description: Printed as `CSR`.}
        '33': {name: Booklet, description: Printed as `CAR`.}
        '34': {name: PropertyAndCasualtyPolicy, description: Printed as `ARE`.}
        '35': {name: CreditCard, description: Printed as `CC`.}
        '36': {name: Proposal, description: Printed as `BDP`.}
        '37': {name: DirectPromissoryNote, description: Printed as `NPD`.}
        '38': {name: StateTaxDebt, description: Printed as `DAE`.}
        '39': {name: MunicipalTaxDebt, description: Printed as `DAM`.}
        '40': {name: FederalTaxDebt, description: Printed as `DAU`.}
        '41': {name: BankCreditNote, description: Printed as `CCB`.}
        '42': {name: Financing, description: Printed as `FI`.}
        '43': {name: SharedExpenses, description: Printed as `RD`.}
        '44': {name: RuralBillByIndication, description: Printed as `DRI`.}
        '45': {name: CondominiumChargesByIndication, description: Printed as `ECI`.}
        '99': {name: Other}
    DivergentPaymentType:
      description: Which amounts other than the one due are accepted. Itaú and Caixa only.
      type: integer
      enum: [0, 1, 2, 3, 4]
      x-values:
        '0': {name: Unspecified, aliases: [no_divergent_payment], x-departure: 'Seen in webhooks, as a number and as a word.'}
        '1': {name: Any}
        '2': {name: WithinRange}
        '3': {name: ExactOnly}
        '4': {name: AboveMinimum}
    DivergentPaymentValueType:
      description: How the limits on a divergent payment are stated.
      type: integer
      enum: [1, 2]
      x-values:
        '1': {name: Amount}
        '2': {name: Percentage}
    SplitPaymentType:
      description: How the shares of a split are stated, and what they are taken from. Itaú only.
      type: integer
      enum: [1, 2, 3, 4]
      x-values:
        '1': {name: PercentageOfFaceValue}
        '2': {name: AmountOfFaceValue}
        '3': {name: PercentageOfNetReceived}
        '4': {name: AmountOfNetReceived, description: Scaled in proportion to what was received.}
    CreditBureau:
      description: The credit bureau that an unpaid boleto is reported to.
      type: integer
      enum: [0, 1, 2]
      x-values:
        '0': {name: Serasa}
        '1': {name: Quod}
        '2': {name: Spc}
    BillingCycle:
      description: How often a boleto falls due. Monthly unless set.
      type: string
      enum: [biweekly, monthly, bimonthly, quarterly, semiannual, annual]
      x-values:
        biweekly: {description: Every fortnight.}
        bimonthly: {description: Every two months.}
