components:
  schemas:
    CnabOccurrence:
      description: >-
        What a return entry reports, in Kobana's code, which is the same for every bank. An entry is a boleto's registration, a
        write-off (baixa) takes it out of collection, and a listing (negativação) reports the payer to a credit bureau. Several
        codes mean that a boleto was paid, so go by the boleto's status.
      type: string
      enum: [
        '2001', '2002', '2003', '2004', '2005', '2006', '2007', '2008', '2009', '2010', '2011', '2012', '2013', '2014', '2015',
        '2016', '2017', '2018', '2019', '2020', '2021', '2022', '2023', '2024', '2025', '2026', '2027', '2028', '2029', '2030',
        '2031', '2032', '2033', '2034', '2035', '2036', '2037', '2038', '2039', '2040', '2041', '2042', '2043', '2044', '2045',
        '2046', '2047', '2048', '2049', '2050', '2051', '2052', '2053', '2054', '2055', '2056', '2057', '2058', '2059', '2060',
        '2061', '2062', '2063', '2064', '2065', '2066', '2067', '2068', '2069', '2070', '2071', '2072', '2073', '2074', '2075',
        '2076', '2077', '2078', '2079', '2080', '2081', '2082', '2083', '2084', '2085', '2086', '2087', '2088', '2089', '2090',
        '2091', '2092', '2093', '2094', '2095', '2096', '2097', '2098', '2099', '2100', '2101', '2102', '2103', '2104', '2105',
        '2106', '2107', '2108', '2109', '2110', '2111', '2112', '2113', '2114', '2115', '2116', '2117', '2118', '2119', '2120',
        '2121', '2122', '2123', '2124', '2125', '2126', '2127', '2128', '2129', '2130', '2131', '2132', '2133', '2134', '2135',
        '2136', '2137', '2138', '2139', '2140', '2141', '2142', '2143', '2144', '2145', '2146', '2147', '2148', '2149', '2150',
        '2151', '2152', '2153', '2154', '2155', '2156', '2157', '2158', '2159', '2160', '2161', '2162', '2163', '2164', '2165',
        '2166', '2167', '2168', '2169', '2170', '2171', '2172', '2173', '2174', '2175', '2176', '2177', '2178', '2179', '2180',
        '2181', '2182', '2183', '2184', '2185', '2186', '2187', '2188', '2189', '2190', '2191', '2192', '2193', '2194', '2195',
        '2196', '2197', '2198', '2199', '2200', '2201', '2202', '2203', '2204', '2205', '2206', '2207', '2208', '2209', '2210',
        '2211', '2212', '2213', '2214', '2215', '2216', '2217', '2218', '2219', '2220', '2221', '2222', '2223', '2224', '2225',
        '2226', '2227', '2228', '2229', '2230', '2231', '2232', '2233', '2234', '2235', '2236', '2237', '2238', '2239', '2240',
        '2241', '2242', '2243', '2244', '2245', '2246', '2247', '2248', '2249'
        ]
      x-values:
        '2001': {name: EntryConfirmed}
        '2002': {name: EntryRejected}
        '2003':
          name: Settled
          description: The boleto was paid.
          aliases: [liquidado, '06']
          x-departure: Webhooks may send a word or the bank's code.
        '2004': {name: WriteOffConfirmed}
        '2005': {name: WriteOffRejected}
        '2006': {name: DueDateChangeConfirmed}
        '2007': {name: DueDateChangeRejected}
        '2008': {name: WriteOffRequested}
        '2009': {name: Outstanding}
        '2010': {name: RebateInstructionReceived}
        '2011': {name: RebateCancellationReceived}
        '2012': {name: DueDateChangeReceived}
        '2013': {name: FreeOfPayment}
        '2014': {name: SettledAfterWriteOffOrUnregistered}
        '2015': {name: ProtestInstructionReceived}
        '2016': {name: ProtestStopInstructionReceived}
        '2017': {name: LodgedWithNotary}
        '2018': {name: WithdrawnFromNotaryAndKept}
        '2019': {name: ProtestedAndWrittenOff}
        '2020': {name: InstructionRejected}
        '2021': {name: OtherDataChangeConfirmed}
        '2022': {name: FeesOrCostsDebited}
        '2023': {name: DraweeOccurrence}
        '2024': {name: DataChangeRejected}
        '2025': {name: PaidWithBouncedCheque}
        '2026': {name: PaidWithUnclearedCheque}
        '2027': {name: SettledUnregistered}
        '2028': {name: SettledNormally}
        '2029': {name: SettledInPart}
        '2030': {name: BalanceSettled}
        '2031': {name: PortfolioTransferIn}
        '2032': {name: PortfolioTransferOut}
        '2033': {name: RebateGranted}
        '2034': {name: RebateCanceled}
        '2035': {name: SettledAtNotary}
        '2036': {name: InterestChangeConfirmed}
        '2037': {name: AccountDebited}
        '2038': {name: PayerNameChanged}
        '2039': {name: PayerAddressChanged}
        '2040': {name: MarkedForNotary}
        '2041': {name: StopProtest}
        '2042': {name: WaiveInterest}
        '2043': {name: DocumentNumberChanged}
        '2044': {name: OverdueKept}
        '2045': {name: GrantDiscount}
        '2046': {name: WithholdDiscount}
        '2047': {name: CorrectDiscount}
        '2048': {name: ChangeDiscountDate}
        '2049': {name: ChargeFine}
        '2050': {name: WaiveFine}
        '2051': {name: WaiveIndexation}
        '2052': {name: WaivePaymentDeadline}
        '2053': {name: ChangePaymentDeadline}
        '2054': {name: ControlNumberChanged}
        '2055': {name: PayerDocumentChanged}
        '2056': {name: CollectionTypeChanged}
        '2057': {name: PartialPaymentTermsConfirmed}
        '2058': {name: ProtestExpenses}
        '2059': {name: ProtestStopExpenses}
        '2060': {name: AdvanceCostsDebited}
        '2061': {name: DiscountInstructionReceived}
        '2062': {name: DiscountCancellationReceived}
        '2063': {name: ProtestCertificateCopyRequested}
        '2064': {name: ProtestCertificateCopyIssued}
        '2065': {name: PayerDataChangeConfirmed}
        '2066': {name: GuarantorDataChangeConfirmed}
        '2067': {name: DdaAcknowledgedByPayer}
        '2068': {name: DdaDisownedByPayer}
        '2069': {name: DdaRefusedByClearingHouse}
        '2070': {name: ProtestInstructionProcessed}
        '2071': {name: RemittanceRejected}
        '2072': {name: WrittenOffAsSettledByPublicNotice}
        '2073': {name: ReturnedAutomatically}
        '2074': {name: WrittenOffAsInstructed}
        '2075': {name: SurveyFile}
        '2076': {name: PaidAtNotary}
        '2077': {name: DataChanged}
        '2078': {name: InstructionsChanged}
        '2079': {name: AwaitingConsentToProtestByPublicNotice}
        '2080': {name: ProtestStoppedByDueDateChange}
        '2081': {name: NotaryEntryConfirmed}
        '2082': {name: SettlementInTransit}
        '2083': {name: PaidAtNotaryInTransit}
        '2084': {name: ReimbursedAndTransferred}
        '2085': {name: ReimbursedAndReturned}
        '2086': {name: ReimbursementLackedFunds}
        '2087': {name: NotaryLodgingExpenses}
        '2088': {name: BilletChanged}
        '2089': {name: BilletListing}
        '2090': {name: MonthlyMaintenance}
        '2091': {name: NotaryStopAndDispatch}
        '2092': {name: PreprintedFormsSupplied}
        '2093': {name: EntryConfirmedForDdaPayer}
        '2094': {name: SplitDataCorrected}
        '2095': {name: SplitDataCanceled}
        '2096': {name: PaidOnAccount}
        '2097': {name: SimpleWriteOff}
        '2098': {name: ReturnedProtested}
        '2099': {name: AutomaticWriteOff}
        '2100': {name: DepositaryChanged}
        '2101': {name: ProtestConfirmed}
        '2102': {name: PaidByLinkedCheque}
        '2103': {name: DepositaryCorrected}
        '2104': {name: ControlNumberCorrected}
        '2105': {name: PaymentCanceled}
        '2106': {name: EntryRejectedForPostcode}
        '2107': {name: BankruptcyProtestInstructionReceived}
        '2108': {name: PayerOccurrence}
        '2109': {name: RemovedFromNotaryAndKept}
        '2110': {name: DirectDebitUnscheduled}
        '2111': {name: PaymentReversed}
        '2112': {name: StoppedByCourt}
        '2113': {name: PrintRequestConfirmed}
        '2114': {name: PayerRegistryAdditionConfirmed}
        '2115': {name: PayerRegistryChangeConfirmed}
        '2116': {name: PayerRegistryRemovalConfirmed}
        '2117': {name: IssuedFromPayerRegistry}
        '2118': {name: PayerMaintenanceRejected}
        '2119': {name: EntryFromPayerRegistryRejected}
        '2120': {name: PayerRegistryMaintenanceRejected}
        '2121': {name: WriteOffOrSettlementReversed}
        '2122': {name: SettledOnline}
        '2123': {name: OnlineSettlementReversed}
        '2124': {name: FaceValueChangeConfirmed}
        '2125': {name: PaymentLimitsChangeConfirmed}
        '2126': {name: ManualWriteOffConfirmed}
        '2127': {name: CompanyUseFieldChanged}
        '2128': {name: ProtestTermChanged}
        '2129': {name: ReturnTermChanged}
        '2130': {name: ChangeWithReissueConfirmed}
        '2131': {name: SwitchedFromProtestToReturn}
        '2132': {name: SwitchedFromReturnToProtest}
        '2133': {name: WrittenOffByReturn}
        '2134': {name: SentToNotary}
        '2135': {name: ProtestReversed}
        '2136': {name: ProtestStopReversed}
        '2137': {name: OverdueFee}
        '2138': {name: OtherChangeFees}
        '2139': {name: SundryFees}
        '2140': {name: BilletRejected}
        '2141': {name: SmsConfirmed}
        '2142': {name: SmsRejected}
        '2143': {name: SmsCanceled}
        '2144': {name: CooperativeIssueSettled}
        '2145': {name: CooperativeIssueSettledAfterWriteOffOrUnregistered}
        '2146': {name: OpenAndNotSentToPayer}
        '2147': {name: SerasaListingInconsistent}
        '2148': {name: SerasaListingAdded}
        '2149': {name: SerasaListingRemoved}
        '2150': {name: ReturnedAfterTerm}
        '2151': {name: SerasaRemovalRequestConfirmed}
        '2152': {name: SentToCreditBureau}
        '2153': {name: PayerClaim}
        '2154': {name: WithdrawnFromNotary}
        '2155': {name: DistributionCosts}
        '2156': {name: ProtestStopCosts}
        '2157': {name: ProtestCosts}
        '2158': {name: ClearingHouseActivity}
        '2159': {name: DataChangeAccepted}
        '2160': {name: WrittenOffByDataChange}
        '2161': {name: WrittenOffAsSettled}
        '2162': {name: ContractInstructionsRejectedOrPending}
        '2163': {name: NoProtestInstructionReceived}
        '2164': {name: ProtestDispatchFee}
        '2165': {name: CollectionNoticeFee}
        '2166': {name: PositionStatementFee}
        '2167': {name: SettlementListFee}
        '2168': {name: OverdueMaintenanceFee}
        '2169': {name: MonthlyEntryAndWriteOffFees}
        '2170': {name: PublicNoticeCosts}
        '2171': {name: IssueOrDispatchFee}
        '2172': {name: InstructionFee}
        '2173': {name: OccurrenceFee}
        '2174': {name: MonthlyIssueOrDispatchFee}
        '2175': {name: MonthlyPositionStatementFees}
        '2176': {name: MonthlyOtherInstructionFees}
        '2177': {name: MonthlyOverdueMaintenanceFees}
        '2178': {name: MonthlyOtherOccurrenceFees}
        '2179': {name: MonthlyProtestFees}
        '2180': {name: MonthlyProtestStopFees}
        '2181': {name: WrittenOffForDiscounting}
        '2182': {name: CourtStopCosts}
        '2183': {name: MonthlyCorrespondentEntryFee}
        '2184': {name: MonthlyWriteOffFee}
        '2185': {name: MonthlyCorrespondentWriteOffFee}
        '2186': {name: MonthlySettlementFee}
        '2187': {name: MonthlyCorrespondentSettlementFee}
        '2188': {name: IrregularityCosts}
        '2189': {name: InstructionCanceled}
        '2190': {name: CommandRefused}
        '2191': {name: InvalidIofCode}
        '2192': {name: BilletNotFound}
        '2193': {name: DueDateExtended}
        '2194': {name: AlreadyWrittenOffOrProtested}
        '2195': {name: NotaryCosts}
        '2196': {name: EmailOrSmsConfirmed}
        '2197': {name: EmailOrSmsRejected}
        '2198': {name: PaidWithClearedCheque}
        '2199': {name: BankruptcyProtestInstructionConfirmed}
        '2200': {name: CollectionContractChanged}
        '2201': {name: ListedBilletWriteOffConfirmed}
        '2202': {name: FineWaiverConfirmed}
        '2203': {name: FineChargeConfirmed}
        '2204': {name: InterestChargeChangeConfirmed}
        '2205': {name: DiscountChangeConfirmed}
        '2206': {name: BeneficiaryChangeConfirmed}
        '2207': {name: InterestWaiverConfirmed}
        '2208': {name: PortfolioTransferConfirmed}
        '2209': {name: ProtestWithdrawalConfirmed}
        '2210': {name: ForwardedForProtest}
        '2211': {name: WrittenOffAutomaticallyByFile}
        '2212': {name: WriteOffRefused}
        '2213': {name: Fee}
        '2214': {name: RejectedByPayer}
        '2215': {name: ChangeRejected}
        '2216': {name: AcceptedByPayer}
        '2217': {name: WrittenOffByAccountCredit}
        '2218': {name: BookletEntryRejected}
        '2219': {name: ActivityNoticeFee}
        '2220': {name: MonthlyActivityNoticeFees}
        '2221': {name: EntryConfirmedWithSplit}
        '2222': {name: AccountCreditWithoutBillet}
        '2223': {name: CollectionEntryConfirmed}
        '2224': {name: ExpressListingInstructionRejected}
        '2225': {name: ExpressListingInstructionReceived}
        '2226': {name: ExpressListingRemovalReceived}
        '2227': {name: ExpressListingCancellationReceived}
        '2228': {name: ExpressListingInformation}
        '2229': {name: ExpressListingFee}
        '2230': {name: ExpressListingCancellationFee}
        '2231': {name: ExpressListingRemovalOnSettlementFee}
        '2232': {name: ReminderPackageFee}
        '2233': {name: ReminderEmailFee}
        '2234': {name: ReminderSmsFee}
        '2235': {name: MonthlyReminderPackageFee}
        '2236': {name: MonthlyReminderEmailFee}
        '2237': {name: MonthlyReminderSmsFee}
        '2238': {name: MonthlyExpressListingRemovalFee}
        '2239': {name: MonthlyExpressListingCancellationFee}
        '2240': {name: MonthlyExpressListingRemovalOnSettlementFee}
        '2241': {name: NoListingInstructionReceived}
        '2242': {name: BeneficiaryTransferred}
        '2243': {name: ProtestedBilletWrittenOff}
        '2244': {name: NotaryExpenses}
        '2245': {name: IssueDateCorrected}
        '2246': {name: DocumentTypeCorrected}
        '2247': {name: ListingInstructionAccepted}
        '2248': {name: ListingRemovalAccepted}
        '2249': {name: NoListingInstructionAccepted}
