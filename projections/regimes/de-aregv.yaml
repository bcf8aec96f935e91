name: de-aregv
title: Germany, incentive regulation ordinance (ARegV)
source: CEER, Regulatory Frameworks for European Energy Networks 2019, Annex 4.9; ARegV
extends: tariffs
valid_until: 2028
cap: RC
cap_parts: [CPNC, INDEXED_COST, CM, Q_APPLIED, VC_CHANGE, A]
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
    default: sum(CPNC_ITEM_0)
    default_when: ever(CPNC_ITEM_0) and recorded(CPNC_ITEM_0)
    source: Annex 4.9, step 1, line 9
  CPNC_ITEM_0:
    label: Non-controllable cost by number, base year
    unit: money
    set_by: [base-year-audit]
    recorded_as: CPNC_ITEM
    items: &numbers >
      ['no-1', 'no-2', 'no-3', 'no-4', 'no-5', 'no-6', 'no-6a', 'no-7', 'no-8', 'no-8a', 'no-8b', 'no-9', 'no-10',
       'no-11', 'no-12', 'no-12a', 'no-13', 'no-14', 'no-15', 'no-16', 'no-17', 'no-18', 'other']
    default: 0
    default_when: ever(CPNC_ITEM_0) and recorded(CPNC_ITEM_0) and not recorded(CPNC_0)
    source: ARegV §11(2); no-4 is upstream networks, and no-8 avoided network charges
    ours: Beside a recorded total, items are parts of it. Otherwise they are all there is.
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
  SIMPLIFIED:
    label: Simplified procedure
    unit: flag
    set_by: [period]
    default: 0
    source: ARegV §24; EFFICIENCY is then the published mean
  CUSTOMERS:
    label: Customers connected
    unit: quantity
    set_by: [period]
    items: "['electricity', 'gas']"
    source: ARegV §24(1)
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
    default: 2 if t <= 2020 else 3
    source: ARegV §5; the year of the change is from a consultancy's note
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
    default: >
      CPNC_BASE if not recorded(CPNC_ITEM)
      else CPNC_BASE + sum(CPNC_ITEM[j] - CPNC_ITEM_0[base, j] for j in items(CPNC_ITEM)
                           if not SIMPLIFIED or j == 'no-4' or j == 'no-5' or j == 'no-8')
    source: Annex 4.9, step 4; ARegV §§4(3) and 24(3)
    ours: Unless recorded, they and each of their items stay at the base year's amount.
  CPNC_ITEM:
    label: Non-controllable cost by number
    unit: money
    set_by: [annual-update]
    items: *numbers
    default: CPNC_ITEM_0[base, i]
    default_when: ever(CPNC_ITEM_0)
    source: ARegV §11(2)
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
  RUNNING_ANNUITY:
    label: Annuity approved before the ledger began
    unit: money
    set_by: [annual-update]
    default: 0
    source: ARegV §5
    ours: It pays off the opening balance, at the first year's rate. Only what it leaves is annuitised afresh.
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
    default: >
      CPNC if not recorded(CPNC_ITEM_ACTUAL)
      else CPNC + sum(CPNC_ITEM_ACTUAL[j] - CPNC_ITEM[j]
                      for j in (['no-4', 'no-5', 'no-8'] if SIMPLIFIED
                                else ['no-4', 'no-5', 'no-6', 'no-8', 'no-13', 'no-15', 'no-16', 'no-17', 'no-18'])
                      if recorded(CPNC_ITEM_ACTUAL[j]))
    source: ARegV §5(1); the costs that are trued up as incurred, and the others as planned
    ours: >
      A cost that a report leaves out came in as planned, and a recorded total is trued up in full. The
      simplified procedure trues up only the costs that it updates.
  CPNC_ITEM_ACTUAL:
    label: Actual non-controllable cost by number
    unit: money
    set_by: [revenue-report]
    items: *numbers
    source: ARegV §§5(1) and 11(2)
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
  CPNC_BASE:
    label: Non-controllable costs in the base
    unit: money
    formula: >
      5% * TOTAL_COST + sum(CPNC_ITEM_0[base, j] for j in ['no-4', 'no-8', 'no-8a', 'no-17', 'no-18'])
      if SIMPLIFIED and not recorded(CPNC_0[base]) else CPNC_0[base]
    source: Annex 4.9, step 1, line 9; ARegV §24(2)
    ours: In the simplified procedure, a recorded total is taken to hold the flat 5% already.
  COST_BLOCK:
    label: Costs subject to benchmarking
    unit: money
    formula: TOTAL_COST - CPNC_BASE - KKAB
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
    formula: k / n if k < n else 1
    source: Annex 4.9, step 2, line 15
    ours: In a year by which the period is extended, the inefficiency is already gone and the bonus already paid.
  B_0:
    label: Efficiency bonus
    unit: money
    formula: min(BONUS, 5% * (TOTAL_COST - CPNC_BASE)) if BONUS > 0 and EFFICIENCY >= 100% and not SIMPLIFIED else 0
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
    formula: (CTNC + (1 - D) * CC + (B_0 / n if k <= n else 0)) * PRICE_FACTOR
    source: Annex 4.9, step 4
  Q_APPLIED:
    label: Quality element applied
    unit: money
    formula: 0 if SIMPLIFIED else Q
    source: ARegV §§19 and 24(3)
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
    formula: CPNC + INDEXED_COST + CM + Q_APPLIED + VC_CHANGE + A
    source: Annex 4.9, step 4

  BOOKED:
    label: Year is reported
    unit: flag
    formula: >
      recorded(REVENUE) or recorded(CPNC_ACTUAL) or recorded(VC_ACTUAL) or recorded(CM_ACTUAL)
      or recorded(CPNC_ITEM_ACTUAL)
    source: ARegV §5
    ours: A year with no report books nothing and needs no rate.
  BROUGHT_IN:
    label: Opening balance brought in
    unit: money
    formula: ACCOUNT_OPENING - (0 if t == opened(ACCOUNT_CLOSING) else ACCOUNT_CLOSING[t-1])
    source: ARegV §5
    ours: A determined opening balance is settled together with that year's own balance.
  ANNUITY:
    label: Annuity on the year's balance
  FIRST_DUE:
    label: Year of the first annuity
    unit: year
    formula: t + SETTLEMENT_LAG
    source: ARegV §5
  ANNUITIES_DUE:
    label: Annuities due

accounts:
  ACCOUNT:
    label: Regulatory account
    cap: RC
    also_due: >
      (CPNC_ACTUAL - CPNC if recorded(CPNC_ACTUAL) or recorded(CPNC_ITEM_ACTUAL) else 0)
      + (VC_ACTUAL - VC if recorded(VC_ACTUAL) else 0) + (CM_ACTUAL - CM if recorded(CM_ACTUAL) else 0)
    booked_when: BOOKED
    lag: SETTLEMENT_LAG
    instalments: 3
    running: RUNNING_ANNUITY
    year_balance: YEAR_BALANCE
    instalment: ANNUITY
    planned: ANNUITIES_DUE
    flow_label: Difference booked
    rate: INTEREST
    convention: mean-balance
    positive: owed-to-operator
    source: ARegV §5
    ours: Each year's balance keeps its own year's rate; its annuity is the level amount that brings it to zero.

checks:
  WITHIN_CAP:
    at_most: RC
  BONUS_LIMIT:
    label: Bonus claimed within its limit
    unit: money
    when: k == 1 and recorded(BONUS)
    value: BONUS
    at_most: 5% * (TOTAL_COST - CPNC_BASE) * EFFICIENCY_APPLIED
    binding: false
    source: ARegV §12a
  BONUS_EARNED:
    label: Efficient enough for a bonus
    unit: share
    when: k == 1 and BONUS > 0
    value: 0 if SIMPLIFIED else EFFICIENCY
    at_least: 100%
    binding: false
    source: Annex 4.9, the determination of the revenue cap; ARegV §12a
  BONUS_PAID:
    label: Bonus claimed is in the cap
    unit: flag
    when: ever(BONUS) and k == 1 and BONUS > 0
    value: EFFICIENCY >= 100% and not SIMPLIFIED
    at_least: 1
    warning: BONUS is left out of the cap. Only an operator benchmarked at 100% earns one (§12a).
    source: ARegV §12a
  CPI_0_ON_BASE:
    label: Base-year CPI against the series
    unit: share
    when: ever(CPI_0) and recorded(CPI_0[base]) and not recorded(CPI) and published('de-vpi', base)
    value: abs(CPI_0[base] / series('de-vpi', base) - 1)
    at_most: 1%
    warning: >
      the audit's CPI differs from the series de-vpi for its year, so it is probably on another base, and the
      cap is wrong. Correct it to the series' value, or record each year's CPI on the audit's base.
    source: ARegV §8
  CPI_ON_BASE:
    label: The year's CPI against the series
    unit: share
    when: recorded(CPI) and not recorded(CPI_0[base]) and published('de-vpi', t-2)
    value: abs(CPI / series('de-vpi', t-2) - 1)
    at_most: 1%
    warning: >
      the CPI recorded differs from the series de-vpi for two years before, yet the base year's comes from that
      series. If their bases differ the cap is wrong: record the audit's CPI on the same base.
    source: ARegV §8
  CPI_NOT_FALLEN:
    label: Fall in prices since the base year
    unit: rate
    # Where the series can be compared, the two tests above say more.
    when: >
      ever(CPI_0) and recorded(CPI_0[base]) and (recorded(CPI) or not published('de-vpi', base))
    value: 1 - CPI / CPI_0[base]
    at_most: 1%
    warning: >
      the CPI applied is below the base year's, which cuts the cap. Check that both are on the same base,
      such as 2020=100.
    source: ARegV §8
  KKAB_CONTINUED:
    label: Capital cost deduction recorded, as last year
    <<: &continued {unit: flag, at_least: 1, binding: false}
    when: k > 1 and recorded(KKAB[t-1]) and not recorded(KKAB)
    value: recorded(KKAB)
    source: ARegV §6(3); it is set for every year, and counts as zero until recorded
  CM_CONTINUED:
    label: Capital cost mark-up recorded, as last year
    <<: *continued
    when: k > 1 and recorded(CM[t-1]) and not recorded(CM)
    value: recorded(CM)
    source: ARegV §10a; it is approved year by year, and counts as zero until recorded
  TRUED_UP_BY_ITEM:
    label: Only the listed costs are trued up
    unit: flag
    when: ever(CPNC_ITEM_0) and recorded(CPNC_ITEM_0[base])
    value: not recorded(CPNC_ACTUAL)
    at_least: 1
    warning: >
      the total CPNC_ACTUAL is trued up in full, though §5(1) trues up only some costs. Report
      CPNC_ITEM_ACTUAL instead.
    source: ARegV §5(1)
  PLANNED_ONE_WAY:
    label: Planned costs are a total or items
    unit: flag
    when: ever(CPNC_ITEM) and recorded(CPNC_ITEM)
    value: not recorded(CPNC)
    at_least: 1
    warning: >
      the total CPNC stands, so CPNC_ITEM does not move the cap, and only says what each cost was planned at.
      To move the cap, record a new total, or retract the total and give items alone.
    source: ARegV §4(3)
  PLANNED_BY_ITEM:
    label: A cost that is trued up was planned by item
    unit: flag
    when: ever(CPNC_ITEM_ACTUAL) and recorded(CPNC_ITEM_ACTUAL) and recorded(CPNC) and CPNC != CPNC_BASE
    items: items(CPNC_ITEM_ACTUAL)
    value: not recorded(CPNC_ITEM_ACTUAL[i]) or recorded(CPNC_ITEM[i])
    at_least: 1
    warning: >
      the cost is trued up against the base year's, since the update gave only a total CPNC. Any change that the
      total already holds is paid twice. Record what the cost was planned at, as CPNC_ITEM.
    source: ARegV §5(1)
  REPORTED_ONE_WAY:
    label: Actual costs are a total or items
    unit: flag
    when: ever(CPNC_ITEM_ACTUAL) and recorded(CPNC_ITEM_ACTUAL)
    value: not recorded(CPNC_ACTUAL)
    at_least: 1
    warning: >
      the total CPNC_ACTUAL stands, even as an estimate, so CPNC_ITEM_ACTUAL is not trued up. Retract the total,
      or report a new one.
    source: ARegV §5(1)
  KKAB_DEDUCTED:
    label: Capital cost deduction lowers the cap
    unit: money
    when: recorded(KKAB)
    value: KKAB
    at_least: 0
    warning: KKAB is subtracted, so a negative amount raises the cap. Record a deduction without its minus sign.
    source: Annex 4.9, the determination of the revenue cap
  SIMPLIFIED_SMALL:
    label: Small enough for the simplified procedure
    unit: quantity
    when: k == 1 and SIMPLIFIED and recorded(CUSTOMERS)
    items: items(CUSTOMERS)
    value: CUSTOMERS[i]
    at_most: 14999 if i == 'gas' else 29999
    source: ARegV §24(1)
  SIMPLIFIED_FLAT_RATE:
    label: The flat 5% is worked out
    unit: flag
    when: ever(SIMPLIFIED) and k == 1 and SIMPLIFIED
    value: not recorded(CPNC_0[base])
    at_least: 1
    warning: >
      the audit's CPNC is taken to hold the simplified procedure's flat 5% already. To have that worked out,
      record CPNC_ITEM instead.
    source: ARegV §24(2)
  SIMPLIFIED_NO_QUALITY:
    label: No quality element in the simplified procedure
    unit: money
    when: ever(SIMPLIFIED) and SIMPLIFIED
    value: abs(Q)
    at_most: 0
    warning: Q is left out of the cap, since the simplified procedure has no quality element (§24).
    source: ARegV §24(3)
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
    day: add_months(first_day, 18 if t <= 2020 else 24) - 1
    met: actual(REVENUE)
    source: ARegV §§4 and 5

statement:
  - title: Revenue cap
    lines: [TOTAL_COST, KKAB, EFFICIENCY_APPLIED, CTNC, CC, D, B_0, PF_CUMULATIVE, PRICE_FACTOR, INDEXED_COST,
            CPNC, CM, Q_APPLIED, VC_CHANGE, A, RC]
  - title: Regulatory account
    when: ever(REVENUE) or ever(ACCOUNT_OPENING) or ever(RUNNING_ANNUITY) or ever(RC)
    lines: [REVENUE, ACCOUNT_OPENING, ACCOUNT_ADJUSTMENT, ACCOUNT_OPENING_INTEREST, ACCOUNT_FLOW,
            ACCOUNT_FLOW_INTEREST, ACCOUNT_SETTLEMENT, ACCOUNT_SETTLEMENT_INTEREST, ACCOUNT_CLOSING, ANNUITY]
