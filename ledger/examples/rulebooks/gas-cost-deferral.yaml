name: gas-cost-deferral
title: A deferred gas cost account, kept by the month
source: Avista's monthly reports to the Idaho Public Utilities Commission, account 191000
year_starts: 03-01

inputs:
  DEFERRED: {label: Net deferral, unit: money, set_by: [revenue-report], items: months}
  RATE: {label: Customer deposit rate, unit: rate, set_by: [period, annual-update]}

accounts:
  GAS:
    label: Deferred gas costs
    flow: DEFERRED[i]
    flow_label: Deferred
    rate: RATE
    convention: monthly-mean
    interest_places: 2
    positive: owed-to-operator
    ours: The reports print no formula. This one is inferred from their figures, and gives each to the cent.

statement:
  - title: Deferred gas costs
    lines: [RATE, GAS_OPENING, GAS_MONTH_FLOW, GAS_MONTH_INTEREST, GAS_MONTH_CLOSING]
