name: at-econtrol-2019
title: Austria, electricity distribution, fourth regulatory period
source: CEER, Regulatory Frameworks for European Energy Networks 2019, Annex 4.1
extends: [tariffs, asset-base, regulatory-account]
drop: [RAB]
valid_until: 2023
cap_parts: [OPEX_ALLOWED, CAPEX, EXPANSION, NON_CONTROLLABLE_ALLOWED, PASS_THROUGH, LAG_CORRECTION, SETTLEMENT_DUE]

inputs:
  OPEX:
    label: Audited OPEX
    unit: money
    set_by: [base-year-audit]
    min: 0
    source: Annex 4.1, footnote 2
  NON_CONTROLLABLE_0:
    label: Non-controllable costs, base year
    unit: money
    set_by: [base-year-audit]
    recorded_as: NON_CONTROLLABLE
    min: 0
    source: Annex 4.1, footnote 2
  NON_CONTROLLABLE:
    label: Non-controllable costs
    unit: money
    set_by: [revenue-report]
    min: 0
    default: NON_CONTROLLABLE_0
    default_when: recorded(NON_CONTROLLABLE_0)
    source: Annex 4.1, the t-2 lag
  NPI:
    label: Change in the network price index
    unit: rate
    set_by: [annual-update, period]
    min: -10%
    max: 20%
    source: Annex 4.1, footnote 2
  XGEN:
    label: General productivity growth
    unit: rate
    set_by: [period]
    min: -5%
    max: 10%
    source: Annex 4.1, footnote 2
  EFFICIENCY:
    label: Efficiency score
    unit: share
    set_by: [period]
    source: Annex 4.1, efficiency target
  EFFICIENCY_MEAN:
    label: Mean efficiency score
    unit: share
    set_by: [period]
    min: 80%
    source: Annex 4.1, individual WACC
  REALISATION_YEARS:
    label: Realisation period
    unit: years
    set_by: [period]
    min: 1
    default: 7.5
    source: Annex 4.1, efficiency target
  WACC:
    label: WACC at mean efficiency
    unit: rate
    set_by: [period]
    min: 0
    source: Annex 4.1, individual WACC
  WACC_NEW:
    label: WACC on assets from 2019
    unit: rate
    set_by: [period]
    min: 0
    source: Annex 4.1, individual WACC
  VINTAGE:
    label: Year in which the assets were acquired
    unit: year
    set_by: [investment]
    items: items(INVESTMENT)
    whole: true
    min: 1800
    max: 2200
    default: >
      assumed(min(2016, start - 3))
      if min(2016, start - 3) < t < start and not ever(RAB_TO_2016)
      and recorded(INVESTMENT) and t == min(y for y in years_so_far(INVESTMENT))
      else t
    default_when: ever(INVESTMENT)
    source: Annex 4.1, footnote 4
    ours: The earliest investment, if before the first period, is the opening asset base, acquired by 2016.
  DEPRECIATION:
    default: sum(ASSET_DEPRECIATION) + sum(OPENING_DEPRECIATION)
  RAB_TO_2016:
    label: Book value, assets to 2016
    <<: &vintage
      unit: money
      set_by: [revenue-report]
      min: 0
      source: Annex 4.1, footnote 4
    default: >
      sum(ASSETS_TO_2016)
      + sum(OPENING_VALUE[j] for j in items(OPENING_VALUE) if VINTAGE[OPENING_YEAR, j] <= 2016)
    default_when: ever(INVESTMENT)
  RAB_2017_2018:
    label: Book value, assets of 2017 and 2018
    <<: *vintage
    default: >
      0 if t < 2017 else sum(ASSETS_2017_2018)
      + sum(OPENING_VALUE[j] for j in items(OPENING_VALUE) if 2017 <= VINTAGE[OPENING_YEAR, j] <= 2018)
    default_when: t < 2017 or ever(INVESTMENT)
  RAB_FROM_2019:
    label: Book value, assets from 2019
    <<: *vintage
    default: >
      0 if t < 2019 else sum(ASSETS_FROM_2019)
      + sum(OPENING_VALUE[j] for j in items(OPENING_VALUE) if VINTAGE[OPENING_YEAR, j] >= 2019)
      + (assumed(0) if t > max(y for y in years_of(INVESTMENT)) else 0)
    default_when: t < 2019 or ever(INVESTMENT)
    ours: After the last investment recorded, it is assumed that there are no more.
  DRIVER_COST:
    label: OPEX per added unit of a driver
    unit: price
    set_by: [period]
    items: required
    default: 0
    source: Annex 4.1, expansion factor; items are drivers, such as line-km
  DRIVER:
    label: Size of a cost driver
    unit: quantity
    set_by: [revenue-report, base-year-audit]
    items: required
    source: Annex 4.1, expansion factor
  PASS_THROUGH:
    label: Approved pass-through
    unit: money
    set_by: [pass-through]
    items: optional
    default: 0
    source: Annex 4.1
    ours: The case study has no such line; an approved amount is added as it stands.
  ACCOUNT_RATE:
    default: 0
    ours: The source sets no rate for the account.

figures:
  ASSETS_TO_2016:
    label: Book value, acquired to 2016
    <<: &each_asset
      unit: money
      any_year: true
      when: ever(INVESTMENT)
      items: items_so_far(INVESTMENT)
      source: Annex 4.1, footnote 4
    formula: >
      sum(ASSET_ADDED[v, i] * product(ASSET_CARRIED[u, i] for u in years(v + 1, t))
          * max(0, 1 - (t - v) / ASSET_YEARS[v, i])
          for v in years_so_far(INVESTMENT[i]) if INVESTMENT[v, i] > 0 and VINTAGE[v, i] <= 2016)
  ASSETS_2017_2018:
    label: Book value, acquired in 2017 and 2018
    <<: *each_asset
    formula: >
      sum(ASSET_ADDED[v, i] * product(ASSET_CARRIED[u, i] for u in years(v + 1, t))
          * max(0, 1 - (t - v) / ASSET_YEARS[v, i])
          for v in years_so_far(INVESTMENT[i]) if INVESTMENT[v, i] > 0 and 2017 <= VINTAGE[v, i] <= 2018)
  ASSETS_FROM_2019:
    label: Book value, acquired from 2019
    <<: *each_asset
    formula: >
      sum(ASSET_ADDED[v, i] * product(ASSET_CARRIED[u, i] for u in years(v + 1, t))
          * max(0, 1 - (t - v) / ASSET_YEARS[v, i])
          for v in years_so_far(INVESTMENT[i]) if INVESTMENT[v, i] > 0 and VINTAGE[v, i] >= 2019)
  # A cap rests on the books of t-2, which can be earlier than the year in which the opening assets are recorded.
  OPENING_YEAR:
    label: Year of the opening assets
    unit: year
    any_year: true
    when: ever(INVESTMENT)
    formula: min(y for y in years_of(INVESTMENT))
    source: Annex 4.1, the t-2 lag
  OPENING_DEPRECIATION:
    label: Earlier depreciation of opening assets
    <<: *each_asset
    items: "[j for j in items(INVESTMENT[OPENING_YEAR]) if VINTAGE[OPENING_YEAR, j] < t <= OPENING_YEAR]"
    formula: ASSET_ADDED[OPENING_YEAR, i] / ASSET_YEARS[OPENING_YEAR, i]
    ours: Opening assets depreciated before they were recorded as they do after.
  OPENING_VALUE:
    label: Earlier book value of opening assets
    <<: *each_asset
    items: "[j for j in items(INVESTMENT[OPENING_YEAR]) if VINTAGE[OPENING_YEAR, j] <= t < OPENING_YEAR]"
    formula: ASSET_ADDED[OPENING_YEAR, i] * (1 + (OPENING_YEAR - t) / ASSET_YEARS[OPENING_YEAR, i])
    ours: Their straight line is run backwards.

  OPEX_START:
    label: OPEX before the period
    unit: money
    formula: >
      (OPEX[base] - NON_CONTROLLABLE_0[base]) * product((1 + NPI[y]) * (1 - XGEN) for y in years(base + 1, first - 1))
    source: Annex 4.1, footnote 2
  ZV:
    label: Overall efficiency target
    unit: rate
    formula: 1 - (1 - XGEN) * max(EFFICIENCY, 80%) ** (1 / REALISATION_YEARS)
    source: Annex 4.1, efficiency target
  OPEX_ALLOWED:
    label: Allowed OPEX
    unit: money
    formula: (OPEX_START if k == 1 else OPEX_ALLOWED[t-1]) * (1 + NPI) * (1 - ZV)
    source: Annex 4.1, footnote 3
  WACC_INDIVIDUAL:
    label: Individual WACC
    unit: rate
    formula: >
      WACC + min(0.5% * (max(EFFICIENCY, 80%) - EFFICIENCY_MEAN) / (EFFICIENCY_MEAN - 80%), 0.5%)
      if EFFICIENCY_MEAN > 80% else WACC
    source: Annex 4.1, individual WACC
    ours: A score above the mean earns at the same slope as one below it loses, up to half a point.
  CAPEX:
    label: CAPEX compensation
    unit: money
    formula: >
      DEPRECIATION[t-2] + RAB_TO_2016[t-2] * WACC_INDIVIDUAL + RAB_2017_2018[t-2] * WACC
      + RAB_FROM_2019[t-2] * WACC_NEW
    source: Annex 4.1, footnote 4
  EXPANSION:
    label: Expansion factor
    unit: money
    formula: sum(DRIVER_COST[j] * (DRIVER[t-2, j] - DRIVER[base, j]) for j in items(DRIVER_COST))
    source: Annex 4.1, expansion factor
    ours: The source gives no formula. We price each driver's growth since the base year.
  NON_CONTROLLABLE_ALLOWED:
    label: Non-controllable costs of t-2
    unit: money
    formula: NON_CONTROLLABLE[t-2]
    source: Annex 4.1, the t-2 lag
  LAG_DIFFERENCE:
    label: Own data less t-2 data
    unit: money
    formula: >
      DEPRECIATION + RAB_TO_2016 * WACC_INDIVIDUAL + RAB_2017_2018 * WACC + RAB_FROM_2019 * WACC_NEW
      + sum(DRIVER_COST[j] * (DRIVER[j] - DRIVER[base, j]) for j in items(DRIVER_COST)) + NON_CONTROLLABLE
      - (CAPEX if recorded(CAPEX) and not (recorded(DEPRECIATION[t-2]) or ever(INVESTMENT))
         else DEPRECIATION[t-2] + RAB_TO_2016[t-2] * WACC_INDIVIDUAL + RAB_2017_2018[t-2] * WACC
              + RAB_FROM_2019[t-2] * WACC_NEW)
      - (EXPANSION if recorded(EXPANSION) and recorded(DRIVER_COST) and not recorded(DRIVER[t-2])
         else sum(DRIVER_COST[j] * (DRIVER[t-2, j] - DRIVER[base, j]) for j in items(DRIVER_COST)))
      - (NON_CONTROLLABLE_ALLOWED if not (recorded(NON_CONTROLLABLE[t-2]) or recorded(NON_CONTROLLABLE_0[t-2]))
         else NON_CONTROLLABLE[t-2])
    source: Annex 4.1, the t-2 lag
    ours: It compares data with data, so it refunds no discretion. An approved amount stands in only for missing data.
  LAG_CORRECTION:
    label: Correction of t-2 data
    unit: money
    formula: LAG_DIFFERENCE[t-2] * (1 + ACCOUNT_RATE[t-1]) * (1 + ACCOUNT_RATE) if t - 2 >= start else 0
    source: Annex 4.1, the t-2 lag
    ours: It enters the cap two years on, when the year's own data are first known, at the account's rate.
  REVENUE_CAP:
    label: Allowed costs
    unit: money
    formula: >
      OPEX_ALLOWED + CAPEX + EXPANSION + NON_CONTROLLABLE_ALLOWED + sum(PASS_THROUGH) + LAG_CORRECTION
      + SETTLEMENT_DUE
    source: Annex 4.1

checks:
  WITHIN_CAP:
    at_most: REVENUE_CAP
  VINTAGE_KNOWN:
    label: Vintage of the opening assets recorded
    unit: flag
    when: ever(INVESTMENT) and t == start
    items: items(INVESTMENT[OPENING_YEAR])
    value: recorded(VINTAGE[OPENING_YEAR, i]) or VINTAGE[OPENING_YEAR, i] == OPENING_YEAR
    at_least: 1
    warning: >
      the earliest investment is taken to be the opening asset base, acquired by 2016, and so earns the
      individual WACC. Record its VINTAGE to confirm or change that.
    source: Annex 4.1, footnote 4
  AUDITED:
    label: Book values of t-2 audited
    unit: flag
    when: recorded(RAB_TO_2016[t-2])
    value: actual(RAB_TO_2016[t-2])
    at_least: 1
    source: Annex 4.1, the t-2 lag

statement:
  - title: Allowed costs
    lines: [NPI, ZV, WACC_INDIVIDUAL, OPEX_ALLOWED, CAPEX, EXPANSION, NON_CONTROLLABLE_ALLOWED, PASS_THROUGH,
            LAG_CORRECTION, SETTLEMENT_DUE, REVENUE_CAP]
  - Regulatory account
  - title: Regulatory asset base
    when: ever(INVESTMENT)
    lines: [ASSET_OPENING, ASSET_DEPRECIATION, ASSET_REMOVED, ASSET_ADDED, ASSET_VALUE]
