name: regulatory-account
title: An account that settles each year's over- or under-recovery some years later
part: true
cap: REVENUE_CAP
revenue: REVENUE
discount_rate: ACCOUNT_RATE

# A rulebook that builds on this defines REVENUE_CAP. If that leaves out SETTLEMENT_DUE, the engine adds it.
inputs:
  REVENUE:
    label: Revenue
    unit: money
    set_by: [revenue-report]
    min: 0
    default: assumed(REVENUE_CAP)
    source: Regulatory account, after CEER 2019, Annex 4.1
    ours: With no report, revenue is taken to equal the cap.
  ACCOUNT_RATE:
    label: Interest rate of the account
    unit: rate
    set_by: [annual-update, period]
    min: -5%
    source: Regulatory account, after CEER 2019, Annex 4.1
  SETTLEMENT_LAG:
    label: Years until a balance is settled
    unit: years
    set_by: [period, annual-update]
    whole: true
    min: 1
    max: 5
    default: 2
    source: Regulatory account, after CEER 2019, Annex 4.1
    ours: The source sets no lag. Two years is when audited revenue is first known.

accounts:
  ACCOUNT:
    label: Regulatory account
    cap: REVENUE_CAP
    lag: SETTLEMENT_LAG
    planned: SETTLEMENT_DUE
    year_balance: YEAR_BALANCE
    flow_label: Difference booked
    rate: ACCOUNT_RATE
    convention: year-end
    positive: owed-to-operator
    source: Regulatory account, after CEER 2019, Annex 4.1
    ours: A year's balance bears interest from the end of its year, and is settled in one amount.

statement:
  - title: Regulatory account
    lines: [REVENUE, ACCOUNT_OPENING, ACCOUNT_ADJUSTMENT, ACCOUNT_OPENING_INTEREST, ACCOUNT_FLOW,
            ACCOUNT_SETTLEMENT, ACCOUNT_CLOSING]
