name: de-aregv
title: Germany, incentive regulation ordinance (ARegV)
source: CEER, Regulatory Frameworks for European Energy Networks 2019, Annex 4.9; ARegV
extends: tariffs
valid_until: 2028
cap: RC
cap_parts: [CPNC, INDEXED_COST, CM, Q, VC_CHANGE, A]
revenue: REVENUE
discount_rate: INTEREST

inputs:
  COST:
    label: Reviewed costs
    unit: money
    set_by: [base-year-audit]
    items: optional
    source: Annex 4.9, step 1, lines 1 to 8
  # A base year usually lies within the period before, so its audited values have symbols of their own.
  CPNC_0:
    label: Non-controllable costs, base year
    unit: money
    set_by: [base-year-audit]
    recorded_as: CPNC
    source: Annex 4.9, step 1, line 9
  VC_0:
    label: Volatile costs, base year
    unit: money
    set_by: [base-year-audit]
    recorded_as: VC
    default: 0
    source: Annex 4.9, step 3, line 25
  CPI_0:
    label: Consumer price index, base year
    unit: index
    set_by: [base-year-audit]
    recorded_as: CPI
    min: 20
    default: series('de-vpi', t)
    source: Annex 4.9, step 3, line 18
  EFFICIENCY:
    label: Efficiency score
    unit: share
    set_by: [period]
    max: 200%
    source: Annex 4.9, step 2, line 11
  BONUS:
    label: Efficiency bonus claimed
    unit: money
    set_by: [period]
    min: 0
    default: 0
    source: Annex 4.9, step 3, line 17
  PF:
    label: Productivity factor, a year
    unit: rate
    set_by: [period]
    min: -5%
    max: 10%
    source: Annex 4.9, step 3, line 21
  SETTLEMENT_LAG:
    label: Years until a balance is settled
    unit: years
    set_by: [period, annual-update]
    whole: true
    min: 1
    max: 5
    default: 3
    source: ARegV §5; 2 in the 2021 text
  CPI:
    label: Consumer price index applied
    unit: index
    set_by: [annual-update]
    min: 20
    default: series('de-vpi', t-2)
    source: ARegV §8
  CPNC:
    label: Permanently non-controllable costs
    unit: money
    set_by: [annual-update]
    default: CPNC_0[base]
    source: Annex 4.9, step 4
    ours: Unless recorded, they stay at the base year's amount.
  KKAB:
    label: Capital cost deduction
    unit: money
    set_by: [annual-update]
    default: 0
    source: Annex 4.9, the determination of the revenue cap
  CM:
    label: Capital cost mark-up
    unit: money
    set_by: [annual-update]
    default: 0
    source: Annex 4.9, step 3, line 23
  Q:
    label: Quality element
    unit: money
    set_by: [annual-update]
    default: 0
    source: Annex 4.9, step 3, line 24
  VC:
    label: Volatile costs
    unit: money
    set_by: [annual-update]
    default: VC_0[base]
    source: Annex 4.9, step 3, line 26
    ours: Unless recorded, they stay at the base year's amount.
  INTEREST:
    label: Interest rate of the account
    unit: rate
    set_by: [annual-update, period]
    min: -5%
    max: 15%
    source: ARegV §5
  REVENUE:
    label: Revenue
    unit: money
    set_by: [revenue-report]
    min: 0
    default: assumed(RC)
    source: ARegV §5
    ours: With no report, revenue is taken to equal the cap.
  CPNC_ACTUAL:
    label: Actual non-controllable costs
    unit: money
    set_by: [revenue-report]
    default: CPNC
    source: ARegV §5
    ours: A cost that a report leaves out came in as planned.
  VC_ACTUAL:
    label: Actual volatile costs
    unit: money
    set_by: [revenue-report]
    default: VC
    source: ARegV §5
    ours: A cost that a report leaves out came in as planned.
  CM_ACTUAL:
    label: Actual capital cost mark-up
    unit: money
    set_by: [revenue-report]
    default: CM
    source: ARegV §5
    ours: A cost that a report leaves out came in as planned.

figures:
  TOTAL_COST:
    label: Reviewed overall costs
    unit: money
    formula: sum(COST[base])
    source: Annex 4.9, step 1, line 8
  COST_BLOCK:
    label: Costs subject to benchmarking
    unit: money
    formula: TOTAL_COST - CPNC_0[base] - KKAB
    source: Annex 4.9, step 1, line 10
  EFFICIENCY_APPLIED:
    label: Efficiency score applied
    unit: share
    formula: min(max(EFFICIENCY, 60%), 100%)
    source: ARegV §12
  CTNC:
    label: Temporarily non-controllable costs
    unit: money
    formula: COST_BLOCK * EFFICIENCY_APPLIED
    source: Annex 4.9, step 2, line 13
  CC:
    label: Controllable costs
    unit: money
    formula: COST_BLOCK * (1 - EFFICIENCY_APPLIED)
    source: Annex 4.9, step 2, line 14
  D:
    label: Distribution parameter
    unit: share
    formula: k / n
    source: Annex 4.9, step 2, line 15
  B_0:
    label: Efficiency bonus
    unit: money
    formula: min(BONUS, 5% * (TOTAL_COST - CPNC_0[base]) * EFFICIENCY_APPLIED)
    source: ARegV §12a
    ours: The 5% limit is measured on the base year's costs, before the capital cost deduction.
  PF_CUMULATIVE:
    label: Productivity factor
    unit: rate
    formula: (1 + PF) ** k - 1
    source: Annex 4.9, step 4
  PRICE_FACTOR:
    label: Prices less productivity
    unit: factor
    formula: CPI / CPI_0[base] - PF_CUMULATIVE
    source: Annex 4.9, step 3, line 22
  INDEXED_COST:
    label: Indexed costs and bonus
    unit: money
    formula: (CTNC + (1 - D) * CC + B_0 / n) * PRICE_FACTOR
    source: Annex 4.9, step 4
  VC_CHANGE:
    label: Change in volatile costs
    unit: money
    formula: VC - VC_0[base]
    source: Annex 4.9, step 3, line 27
  A:
    label: Regulatory account settlement
    unit: money
    formula: ANNUITIES_DUE
    source: Annex 4.9, step 3, line 28
  RC:
    label: Revenue cap
    unit: money
    formula: CPNC + INDEXED_COST + CM + Q + VC_CHANGE + A
    source: Annex 4.9, step 4

  # Each year's balance is followed on its own until its third annuity clears it.
  BOOKED:
    label: Year has a balance of its own
    unit: flag
    formula: >
      recorded(REVENUE) or recorded(CPNC_ACTUAL) or recorded(VC_ACTUAL) or recorded(CM_ACTUAL)
      or recorded(ACCOUNT_FLOW) or recorded(ACCOUNT_OPENING)
    source: ARegV §5
    ours: A year with no report books nothing and needs no rate.
  BROUGHT_IN:
    label: Opening balance brought in
    unit: money
    formula: ACCOUNT_OPENING - (0 if t == start else ACCOUNT_CLOSING[t-1]) if recorded(ACCOUNT_OPENING) else 0
    source: ARegV §5
    ours: A determined opening balance is settled together with that year's own balance.
  YEAR_BALANCE:
    label: The year's own balance
    unit: money
    formula: ACCOUNT_FLOW + ACCOUNT_FLOW_INTEREST + BROUGHT_IN * (1 + INTEREST) if BOOKED else 0
    source: ARegV §5
  ANNUITY:
    label: Annuity on the year's balance
    unit: money
    formula: >
      YEAR_BALANCE * (1 + INTEREST) ** (SETTLEMENT_LAG + 2)
      / ((1 + INTEREST / 2) * (1 + (1 + INTEREST) + (1 + INTEREST) ** 2)) if BOOKED else 0
    source: ARegV §5
    ours: Each year's balance keeps its own year's rate; the annuity is the level amount that brings it to zero.
  FIRST_DUE:
    label: Year of the first annuity
    unit: year
    formula: t + SETTLEMENT_LAG
    source: ARegV §5
  ANNUITIES_DUE:
    label: Annuities due
    unit: money
    formula: sum(ANNUITY[y] for y in years(max(start, t-7), t-1) if abs(t - 1 - FIRST_DUE[y]) <= 1)
    source: ARegV §5; a balance is due in its first year and the two after it

accounts:
  ACCOUNT:
    label: Regulatory account
    flow: >
      RC + drift(RC) - REVENUE + (CPNC_ACTUAL - CPNC) + (VC_ACTUAL - VC) + (CM_ACTUAL - CM)
      if recorded(REVENUE) or recorded(CPNC_ACTUAL) or recorded(VC_ACTUAL) or recorded(CM_ACTUAL)
      else assumed(0)
    flow_label: Difference booked
    rate: INTEREST
    convention: mean-balance
    positive: owed-to-operator
    settlement: -ANNUITIES_DUE
    flow_interest: ACCOUNT_FLOW * INTEREST / 2 if BOOKED else 0
    # What is left of year y's balance is the present value of its unpaid annuities. This is its interest.
    opening_interest: >
      (BROUGHT_IN * INTEREST if recorded(ACCOUNT_OPENING) else 0)
      + sum(ANNUITY[y] * (1 + INTEREST[y] / 2)
            * ((1 + INTEREST[y]) ** min(0, t - FIRST_DUE[y]) - (1 + INTEREST[y]) ** (t - FIRST_DUE[y] - 3))
            for y in years(max(start, t-7), t-1) if t - FIRST_DUE[y] <= 2 and BOOKED[y])
    settlement_interest: >
      -sum(ANNUITY[y] * INTEREST[y] / 2 for y in years(max(start, t-7), t-1)
           if abs(t - 1 - FIRST_DUE[y]) <= 1 and BOOKED[y])
    source: ARegV §5
    ours: Each year's balance keeps its own year's rate.

checks:
  WITHIN_CAP:
    at_most: RC
  BONUS_LIMIT:
    label: Bonus claimed within its limit
    unit: money
    when: k == 1 and recorded(BONUS)
    value: BONUS
    at_most: 5% * (TOTAL_COST - CPNC_0[base]) * EFFICIENCY_APPLIED
    binding: false
    source: ARegV §12a
  BONUS_EARNED:
    label: Efficient enough for a bonus
    unit: share
    when: k == 1 and BONUS > 0
    value: EFFICIENCY
    at_least: 100%
    binding: false
    source: Annex 4.9, the determination of the revenue cap; ARegV §12a
  IN_FORCE:
    label: Ordinance in force
    unit: flag
    when: t == last
    value: t <= 2028
    at_least: 1
    source: The ordinance expires at the end of 2028

deadlines:
  ACCOUNT_APPLICATION:
    label: Report the year's revenue for the regulatory account
    date: 12-31
    years_after: 1
    met: actual(REVENUE)
    source: ARegV §§4 and 5

statement:
  - title: Revenue cap
    lines: [TOTAL_COST, KKAB, EFFICIENCY_APPLIED, CTNC, CC, D, B_0, PF_CUMULATIVE, PRICE_FACTOR, INDEXED_COST,
            CPNC, CM, Q, VC_CHANGE, A, RC]
  - title: Regulatory account
    when: ever(REVENUE) or ever(ACCOUNT_OPENING)
    lines: [REVENUE, ACCOUNT_OPENING, ACCOUNT_OPENING_INTEREST, ACCOUNT_FLOW, ACCOUNT_FLOW_INTEREST,
            ACCOUNT_SETTLEMENT, ACCOUNT_SETTLEMENT_INTEREST, ACCOUNT_CLOSING, ANNUITY]
