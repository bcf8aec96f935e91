name: nl-acm-yardstick
title: The Netherlands, distribution under yardstick competition
source: CEER, Regulatory Frameworks for European Energy Networks 2019, Annex 4.19
extends: [tariffs, regulatory-account]
cap_parts: [ALLOWED_INCOME, PASS_THROUGH, SETTLEMENT_DUE]

inputs:
  OPEX:
    label: Operating costs
    <<: &audited {unit: money, set_by: [base-year-audit], min: 0}
    source: Annex 4.19, line 2
  RAB:
    label: Regulatory asset base
    <<: *audited
    source: Annex 4.19, line 3
  LIFE:
    label: Average asset life
    <<: *audited
    unit: years
    min: 1
    source: Annex 4.19, line 4
  VOLUME:
    label: Connections
    <<: *audited
    unit: quantity
    items: required
    source: Annex 4.19, step 1; items are connection categories
  WACC:
    label: Real WACC
    unit: rate
    set_by: [period]
    min: 0
    source: Annex 4.19, line 7
  CPI:
    label: Change in CPI
    unit: rate
    set_by: [annual-update, period]
    min: -10%
    max: 20%
    source: Annex 4.19, step 3
  PASS_THROUGH:
    label: Approved pass-through
    unit: money
    set_by: [pass-through]
    items: optional
    default: 0
    source: Annex 4.19
    ours: The case study has no such line; an approved amount is added as it stands.
  ONE_OFFS:
    label: Pass-throughs and settlements in the prices
    unit: money
    set_by: [tariff]
    source: Annex 4.19, line 1
    ours: Record it with the prices before a period, if they held other amounts than that year's cap does.
  REVENUE_SETTLED:
    label: Share of a revenue difference that is settled
    unit: share
    set_by: [period, annual-update]
    default: 100%
    source: Annex 4.19
    ours: The case study keeps no account. At 0% the firm keeps or bears what its revenue differs from the cap.
  ACCOUNT_RATE:
    default: (1 + WACC) * (1 + CPI) - 1
    ours: The case study keeps no account. Ours bears the nominal WACC unless another rate is recorded.

figures:
  CATEGORY_INCOME:
    label: Income from a category
    unit: money
    when: k == 1
    items: items(VOLUME[base])
    formula: VOLUME[base, i] * PRICE[t-1, i] if VOLUME[base, i] != 0 else 0
    source: Annex 4.19, step 1
  ONE_OFFS_PRICED:
    label: Less one-off amounts in those prices
    unit: money
    when: k == 1
    formula: >
      ONE_OFFS[t-1] if recorded(ONE_OFFS[t-1])
      else sum(PASS_THROUGH[t-1]) if t == start
      else standing(billed(REVENUE_CAP[t-1]) - ALLOWED_INCOME[t-1]) if recorded(REVENUE_CAP[t-1])
      else sum(PASS_THROUGH[t-1]) + standing(SETTLEMENT_DUE[t-1])
    source: Annex 4.19, line 1
    ours: Last year's prices also recovered its pass-throughs and settlements, which are no lasting income.
  INCOME:
    label: Income before the period
    unit: money
    when: k == 1
    formula: sum(CATEGORY_INCOME) - ONE_OFFS_PRICED
    source: Annex 4.19, line 1
  CAPITAL_RETURN:
    label: Return on capital
    unit: money
    when: k == 1
    formula: RAB[base] * WACC
    source: Annex 4.19, line 7
  COST:
    label: Costs before the period
    unit: money
    when: k == 1
    formula: >
      (OPEX[base] + RAB[base] / LIFE[base] + CAPITAL_RETURN) * product(1 + CPI[y] for y in years(base + 1, t-1))
    source: Annex 4.19, line 8
    ours: Costs are indexed by each year's CPI from the base year to the year before the period.
  WEIGHT:
    label: Sector's average tariff
    unit: price
    when: k == 1
    items: items(VOLUME[base])
    formula: >
      group_sum(sum(CATEGORY_INCOME[i])) / group_sum(sum(VOLUME[base, i]))
      if group_sum(sum(VOLUME[base, i])) > 0 else 0
    source: Annex 4.19, step 2
  OUTPUT:
    label: Output
    unit: quantity
    when: k == 1
    formula: sum(WEIGHT[j] * VOLUME[base, j] for j in items(VOLUME[base]))
    source: Annex 4.19, line 10
  SECTOR_COST:
    label: Sector's costs
    unit: money
    when: k == 1
    formula: group_sum(COST)
    source: Annex 4.19, line 9
  SECTOR_OUTPUT:
    label: Sector's output
    unit: quantity
    when: k == 1
    formula: group_sum(OUTPUT)
    source: Annex 4.19, line 11
  UNIT_COST:
    label: Efficient cost per unit
    unit: factor
    when: k == 1
    formula: SECTOR_COST / SECTOR_OUTPUT
    source: Annex 4.19, line 12
  EFFICIENT_COST:
    label: Efficient cost in the last year
    unit: money
    when: k == 1
    formula: OUTPUT * UNIT_COST
    source: Annex 4.19, line 13
  X:
    label: x-factor
    unit: rate
    formula: 1 - (EFFICIENT_COST / INCOME) ** (1 / n) if k == 1 else X[t-1] if k <= n else 0
    source: Annex 4.19, step 3
    ours: In a year by which the period is extended, income has reached the efficient cost and stays there.
  ALLOWED_INCOME:
    label: Allowed income
    unit: money
    formula: (INCOME if k == 1 else ALLOWED_INCOME[t-1]) * (1 - X) * (1 + CPI)
    source: Annex 4.19, step 3
  REVENUE_CAP:
    label: Revenue cap
    unit: money
    formula: ALLOWED_INCOME + sum(PASS_THROUGH) + SETTLEMENT_DUE
    source: Annex 4.19, step 3
    ours: A settlement or pass-through counts in its own year and is not carried into the next cap.
  # A year's prices may be recorded only to give the next period its income.
  TARIFF_REVENUE:
    when: recorded(QUANTITY)

accounts:
  ACCOUNT:
    written_off: >
      (1 - REVENUE_SETTLED) * (billed(REVENUE_CAP) - REVENUE) if REVENUE_SETTLED < 1 and recorded(REVENUE) else 0

checks:
  WITHIN_CAP:
    when: recorded(QUANTITY)
    at_most: REVENUE_CAP
  ONE_OFFS_IN_PRICES:
    label: Last prices, against the last cap
    unit: money
    when: k == 1 and t > start and not recorded(ONE_OFFS[t-1])
    value: abs(INCOME - ALLOWED_INCOME[t-1])
    at_most: abs(sum(CATEGORY_INCOME) - ALLOWED_INCOME[t-1])
    warning: >
      last year's pass-throughs and settlements are taken out of the starting income, but its prices do not
      seem to hold them. Record what they held as ONE_OFFS, with that tariff.
    source: Annex 4.19, line 1
  SHORTEST_PERIOD:
    label: Period of three years or more
    unit: years
    when: k == 1
    value: last - first + 1
    at_least: 3
    source: Annex 4.19, introduction
  LONGEST_PERIOD:
    label: Period of five years or fewer
    unit: years
    when: k == 1
    value: last - first + 1
    at_most: 5
    source: Annex 4.19, introduction

statement:
  - title: Yardstick
    lines: [ONE_OFFS_PRICED, INCOME, COST, OUTPUT, SECTOR_COST, SECTOR_OUTPUT, UNIT_COST, EFFICIENT_COST]
  - title: Revenue cap
    lines: [X, CPI, ALLOWED_INCOME, PASS_THROUGH, SETTLEMENT_DUE, REVENUE_CAP]
  - Regulatory account
