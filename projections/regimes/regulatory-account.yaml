name: regulatory-account
title: An account that settles each year's over- or under-recovery and drift some years later
part: true
cap: REVENUE_CAP
revenue: REVENUE
discount_rate: ACCOUNT_RATE

# A rulebook that builds on this defines REVENUE_CAP, and includes SETTLEMENT_DUE in it.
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

figures:
  YEAR_BALANCE:
    label: The year's own balance
    unit: money
    formula: >
      ACCOUNT_FLOW + ((ACCOUNT_OPENING - (0 if t == start else ACCOUNT_CLOSING[t-1])) * (1 + ACCOUNT_RATE)
                      if recorded(ACCOUNT_OPENING) else 0)
    source: Regulatory account, after CEER 2019, Annex 4.1
    ours: A determined opening balance is settled together with that year's own balance.
  SETTLEMENT_DUE:
    label: Settlement of earlier years
    unit: money
    formula: >
      sum(YEAR_BALANCE[y] * product(1 + ACCOUNT_RATE[u] for u in years(y + 1, t))
          for y in years(max(start, t-5), t-1) if t - y == SETTLEMENT_LAG[y] and YEAR_BALANCE[y] != 0)
    source: Regulatory account, after CEER 2019, Annex 4.1
    ours: A year's balance is settled in one amount, with interest for each year after its own.

accounts:
  ACCOUNT:
    label: Regulatory account
    flow: REVENUE_CAP + drift(REVENUE_CAP) - REVENUE
    flow_label: Difference booked
    rate: ACCOUNT_RATE
    opening_interest: ACCOUNT_OPENING * ACCOUNT_RATE if ACCOUNT_OPENING != 0 else 0
    convention: year-end
    positive: owed-to-operator
    settlement: -SETTLEMENT_DUE
    source: Regulatory account, after CEER 2019, Annex 4.1
    ours: A difference bears interest from the end of its year.

statement:
  - title: Regulatory account
    lines: [REVENUE, ACCOUNT_OPENING, ACCOUNT_OPENING_INTEREST, ACCOUNT_FLOW, ACCOUNT_SETTLEMENT, ACCOUNT_CLOSING]
