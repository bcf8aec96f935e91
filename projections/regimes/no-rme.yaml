name: no-rme
title: Norway, yearly revenue caps for local and regional grids
source: RME, the calculation behind its notice of revenue caps for 2026 (NVE/IRiR, run of 28 November 2025)
cap: REVENUE_CAP
cap_parts: [OWN_COST_PART, NORM_PART, -RECALIBRATION]
revenue: REVENUE

inputs:
  OPEX:
    label: Operating costs
    <<: &by_level {unit: money, set_by: [base-year-audit], items: "['local', 'regional']"}
    source: RME 2026, cost base
  CENS:
    label: Cost of outages
    <<: *by_level
    min: 0
    source: RME 2026, cost base
  DEPRECIATION:
    label: Depreciation
    <<: *by_level
    min: 0
    source: RME 2026, cost base
  RAB:
    label: Regulatory asset base
    <<: *by_level
    min: 0
    source: RME 2026, cost base
  RAB_WITH_GRANTS:
    label: Asset base, with assets that others paid for
    <<: *by_level
    min: 0
    source: RME 2026, cost norm
  LOSSES:
    label: Grid losses
    <<: *by_level
    unit: MWh
    source: RME 2026, cost base
  STUDY_COST:
    label: Cost of power system studies
    unit: money
    set_by: [base-year-audit]
    min: 0
    default: 0
    source: RME 2026, cost base
  BASE_POWER_PRICE:
    label: Price of power in the base year, per MWh
    unit: price
    set_by: [base-year-audit]
    min: 0
    source: RME 2026, recalibration
  POWER_PRICE:
    label: Price of power, per MWh
    unit: price
    set_by: [period, annual-update]
    min: 0
    source: RME 2026, cost base
  SCORE:
    label: Benchmarked efficiency
    <<: &score {unit: factor, set_by: [period, annual-update], items: "['local', 'regional']", min: 0, max: 5}
    source: RME 2026, cost norm
  OWN_SCORE:
    label: Efficiency of a level that is not benchmarked
    <<: *score
    default: 1
    source: RME 2026, cost norm
  WAGE_GROWTH:
    label: Wage growth since the base year
    <<: &growth {unit: factor, set_by: [period, annual-update], min: 0.7, max: 1.5}
    default: series('no-wages', t) / series('no-wages', t-2)
    source: RME 2026, cost base
  PRICE_GROWTH:
    label: Price growth since the base year
    <<: *growth
    default: series('no-cpi', t) / series('no-cpi', t-2)
    source: RME 2026, cost base
  REFERENCE_RATE:
    label: Reference rate
    unit: rate
    set_by: [period, annual-update]
    min: 0
    default: series('no-reference-rate', t)
    source: RME 2026, cost base

  # The sector's totals come from the group. A ledger that holds only some companies records them instead.
  SECTOR_SHORTFALL:
    label: What benchmarked norms fall short of costs, in the sector
    <<: &sector_by_level
      {unit: money, set_by: [period, annual-update], default_when: HOLDS_SECTOR, items: "['local', 'regional']"}
    default: group_sum((1 - SCORE[i]) * LEVEL_COST[i] if recorded(SCORE[i]) else 0)
    source: RME 2026, cost norm
  SECTOR_BENCHMARKED_RAB:
    label: Asset base of the sector's benchmarked levels, with grants
    <<: *sector_by_level
    min: 0
    default: group_sum(RAB_WITH_GRANTS[t-2, i] if recorded(SCORE[i]) else 0)
    source: RME 2026, cost norm
  SECTOR_RAB:
    label: Sector's asset base
    <<: &sector {unit: money, set_by: [period, annual-update], default_when: HOLDS_SECTOR}
    min: 0
    default: group_sum(sum(RAB[t-2]))
    source: RME 2026, recalibration
  SECTOR_EXCESS:
    label: Sector's blend less its cost base
    <<: *sector
    default: group_sum(BLEND - COST_BASE)
    source: RME 2026, recalibration
  SECTOR_ACTUAL_COST:
    label: Sector's actual costs in the base year
    <<: *sector
    min: 0
    default: round(group_sum(ACTUAL_COST), -3)
    source: RME 2026, recalibration

  REVENUE:
    label: Revenue
    unit: money
    set_by: [revenue-report]
    min: 0
    default: assumed(ALLOWED_REVENUE + SETTLEMENT if recorded(SETTLEMENT) else REVENUE_TARGET)
    source: &regulation FOR-2025-01-14-50, §§2-5 and 2-6
    ours: With no report, the company is taken to collect its allowed revenue and the settlement.
  PROPERTY_TAX:
    label: Property tax
    <<: &of_the_year {unit: money, set_by: [revenue-report, annual-update], default: assumed(0), source: *regulation}
    min: 0
  UPSTREAM_COST:
    label: Costs of upstream grids
    <<: *of_the_year
  RESEARCH_COST:
    label: Approved research costs
    <<: *of_the_year
    min: 0
    default: 0
  OUTAGE_COST:
    label: The year's cost of outages, deducted
    <<: *of_the_year
    min: 0
  NIBOR:
    label: Three-month NIBOR
    unit: rate
    set_by: [annual-update, period]
    min: -5%
    default: series('no-nibor', t)
    source: *regulation
  SETTLEMENT:
    label: Settlement that the company chooses; positive raises its tariffs
    unit: money
    set_by: [annual-update]
    default: ACCOUNT_PLANNED
    source: *regulation

figures:
  HOLDS_SECTOR:
    label: Whether the group can be the whole sector
    unit: flag
    formula: group_sum(ACTUAL_COST) > 50% * series('no-cost-forecast', t-2)
    source: RME 2026, recalibration
    ours: A group whose costs are under half of the sector's forecast is not the sector, and gives no totals.
  LEVEL_COST:
    label: Cost
    unit: money
    items: &levels items(OPEX[t-2], CENS[t-2], DEPRECIATION[t-2], RAB[t-2], LOSSES[t-2])
    formula: >
      OPEX[t-2, i] * WAGE_GROWTH + CENS[t-2, i] * PRICE_GROWTH + DEPRECIATION[t-2, i]
      + RAB[t-2, i] * REFERENCE_RATE + (LOSSES[t-2, i] * POWER_PRICE if i == 'local' else 0)
    source: RME 2026, cost base
  PASSED_THROUGH:
    label: Regional losses and studies
    unit: money
    formula: >
      sum(LOSSES[t-2, j] * POWER_PRICE for j in items(LEVEL_COST) if j == 'regional')
      + STUDY_COST[t-2] * WAGE_GROWTH
    source: RME 2026, cost base
  COST_BASE:
    label: Cost base
    unit: money
    formula: sum(LEVEL_COST) + PASSED_THROUGH
    source: RME 2026, cost base
  LEVEL_NORM:
    label: Norm
    unit: money
    items: *levels
    formula: >
      SCORE[i] * LEVEL_COST[i] + CALIBRATION[i] if recorded(SCORE[i]) else OWN_SCORE[i] * LEVEL_COST[i]
    source: RME 2026, cost norm
  CALIBRATION:
    label: Share of the sector's shortfall
    unit: money
    items: *levels
    formula: >
      SECTOR_SHORTFALL[i] * RAB_WITH_GRANTS[t-2, i] / SECTOR_BENCHMARKED_RAB[i]
      if recorded(SCORE[i]) and RAB_WITH_GRANTS[t-2, i] > 0 else 0
    source: RME 2026, cost norm
  COST_NORM:
    label: Cost norm
    unit: money
    formula: sum(LEVEL_NORM) + PASSED_THROUGH
    source: RME 2026, cost norm
  OWN_COST_PART:
    label: 30% of the cost base
    unit: money
    formula: 30% * COST_BASE
    source: RME 2026, revenue cap
  NORM_PART:
    label: 70% of the cost norm
    unit: money
    formula: 70% * COST_NORM
    source: RME 2026, revenue cap
  BLEND:
    label: Blend of base and norm
    unit: money
    formula: OWN_COST_PART + NORM_PART
    source: RME 2026, revenue cap
  ACTUAL_COST:
    label: Actual costs in the base year
    unit: money
    formula: sum(OPEX[t-2]) + STUDY_COST[t-2] + sum(CENS[t-2]) + sum(LOSSES[t-2]) * BASE_POWER_PRICE[t-2]
    source: RME 2026, recalibration
  FORECAST_INTEREST:
    label: Interest on the sector's forecast less its actual costs
    unit: money
    formula: >
      (series('no-cost-forecast', t-2) - SECTOR_ACTUAL_COST)
      * ((1 + REFERENCE_RATE[t-2]) * (1 + REFERENCE_RATE[t-1]) - 1)
    source: RME 2026, recalibration
  RECALIBRATION:
    label: Recalibration share, deducted
    unit: money
    formula: (SECTOR_EXCESS + FORECAST_INTEREST) * sum(RAB[t-2]) / SECTOR_RAB if sum(RAB[t-2]) > 0 else 0
    source: RME 2026, recalibration
  REVENUE_CAP:
    label: Revenue cap
    unit: money
    formula: BLEND - RECALIBRATION
    source: RME 2026, revenue cap

  ALLOWED_REVENUE:
    label: Allowed revenue
    unit: money
    formula: REVENUE_CAP + PROPERTY_TAX + UPSTREAM_COST + RESEARCH_COST - OUTAGE_COST
    source: *regulation
  REVENUE_TARGET:
    label: Revenue to aim for
    unit: money
    formula: ALLOWED_REVENUE + ACCOUNT_PLANNED
    source: *regulation
    ours: The company steers its balance towards zero as it chooses. We plan to settle it after two years.
  ACCOUNT_RATE:
    label: Interest rate of the account
    unit: rate
    formula: NIBOR + 0.3%
    source: *regulation
  BALANCE_LIMIT:
    label: Limit of the balance
    unit: money
    formula: 25% * restated(ALLOWED_REVENUE + OUTAGE_COST)
    source: *regulation
  EXTRA_INTEREST:
    label: Further interest on an over-recovery beyond the limit
    unit: money
    formula: >
      times(max(0, ACCOUNT_OPENING + ACCOUNT_ADJUSTMENT + (ACCOUNT_FLOW + ACCOUNT_SETTLEMENT) / 2 - BALANCE_LIMIT),
            REFERENCE_RATE - ACCOUNT_RATE)
    source: *regulation
    ours: The excess is measured on the mean balance, as interest is.
  WRITE_OFF:
    label: Under-recovery beyond the limit
    unit: money
    formula: >
      max(0, -(ACCOUNT_OPENING + ACCOUNT_ADJUSTMENT + ACCOUNT_OPENING_INTEREST + ACCOUNT_FLOW + ACCOUNT_FLOW_INTEREST
               + ACCOUNT_SETTLEMENT + ACCOUNT_SETTLEMENT_INTEREST) - BALANCE_LIMIT)
    source: *regulation
    ours: It is measured at the year's end, after interest.
  ACCOUNT_OPENING_INTEREST:
    label: Interest on opening balance and on any excess

accounts:
  ACCOUNT:
    label: Over- and under-recovery
    cap: REVENUE_TARGET
    lag: 2
    rate: ACCOUNT_RATE
    convention: mean-balance
    positive: owed-to-customers
    flow_label: Revenue beyond the target
    opening_interest: times(ACCOUNT_OPENING + ACCOUNT_ADJUSTMENT, ACCOUNT_RATE) + EXTRA_INTEREST
    forfeited: WRITE_OFF
    source: *regulation

statement:
  - title: Cost base
    lines: [LEVEL_COST, PASSED_THROUGH, COST_BASE]
  - title: Cost norm
    lines: [SCORE, LEVEL_NORM, COST_NORM]
  - title: Revenue cap
    lines: [OWN_COST_PART, NORM_PART, RECALIBRATION, REVENUE_CAP]
  - title: Allowed revenue
    when: &in_use >
      ever(REVENUE) or ever(SETTLEMENT) or ever(PROPERTY_TAX) or ever(UPSTREAM_COST) or ever(OUTAGE_COST)
      or ever(RESEARCH_COST) or ever(ACCOUNT_OPENING) or (known(ACCOUNT_CLOSING) and ACCOUNT_CLOSING != 0)
    lines: [PROPERTY_TAX, UPSTREAM_COST, RESEARCH_COST, OUTAGE_COST, ALLOWED_REVENUE, ACCOUNT_PLANNED,
            REVENUE_TARGET, REVENUE]
  - title: Over- and under-recovery
    when: *in_use
    lines: [ACCOUNT_OPENING, ACCOUNT_ADJUSTMENT, ACCOUNT_OPENING_INTEREST, ACCOUNT_FLOW, ACCOUNT_FLOW_INTEREST,
            ACCOUNT_SETTLEMENT, ACCOUNT_SETTLEMENT_INTEREST, ACCOUNT_FORFEITED, ACCOUNT_CLOSING]
