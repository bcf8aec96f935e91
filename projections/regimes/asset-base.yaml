name: asset-base
title: A regulatory asset base built from investment events
source: ERO, PES Pricing Rule, Schedule 2; CEER 2019, Annex 4.17; ANRE, section 2
part: true

inputs:
  INVESTMENT:
    label: Assets brought into service
    unit: money
    set_by: [investment]
    items: required
    min: 0
    default: 0
    source: Asset base, after PES Pricing Rule, Schedule 2; items are class or class/project
    ours: An opening asset base is an investment of the year before, in a class with its remaining life.
  DISALLOWED:
    label: Investment disallowed
    unit: money
    set_by: [investment]
    items: items(INVESTMENT)
    min: 0
    default: 0
    source: Asset base, after PES Pricing Rule, Schedule 2; recorded for the year and item of the investment
  DISPOSAL:
    label: Assets disposed of
    unit: money
    set_by: [investment]
    items: items_ever(INVESTMENT)
    min: 0
    default: 0
    source: Asset base, after PES Pricing Rule, Schedule 2; the value taken out at the end of the year
  ASSET_LIFE:
    label: Life of an asset class
    unit: years
    set_by: [period, annual-update]
    items: required
    min: 1
    source: Asset base, after PES Pricing Rule, Schedule 2
  ASSET_INDEXATION:
    label: Indexation of the asset base
    unit: rate
    set_by: [annual-update, period]
    default: 0
    source: Asset base, after PES Pricing Rule, Schedule 2
  RAB:
    label: Regulatory asset base
    unit: money
    set_by: [annual-update, revenue-report]
    min: 0
    default: sum(ASSET_VALUE) + (assumed(0) if t > max(y for y in years_of(INVESTMENT)) else 0)
    default_when: ever(INVESTMENT)
    source: Asset base, after PES Pricing Rule, Schedule 2; the value at the end of the year
    ours: >
      A recorded amount holds for its year alone; later years still follow the investments. After the last
      investment recorded, it is assumed that there are no more.
  DEPRECIATION:
    label: Depreciation
    unit: money
    set_by: [annual-update, revenue-report]
    min: 0
    default: sum(ASSET_DEPRECIATION)
    default_when: ever(INVESTMENT)
    source: Asset base, after PES Pricing Rule, Schedule 2
    ours: A recorded amount holds for its year alone, and does not change the assets' values.

# Assets are older than the ledger's periods, so these figures are worked out for any year.
figures:
  ASSET_ADDED:
    label: Allowed investment
    unit: money
    <<: &each_asset
      any_year: true
      when: ever(INVESTMENT)
      items: items_so_far(INVESTMENT)
      source: Asset base, after PES Pricing Rule, Schedule 2
    formula: INVESTMENT[i] - DISALLOWED[i]
  ASSET_YEARS:
    label: Life of the year's investment
    unit: years
    <<: *each_asset
    items: items(INVESTMENT)
    formula: ASSET_LIFE[max(t, start), prefix(i, 1)]
    ours: An asset keeps the life in force when it entered service, or else that of the first period.
  ASSET_OPENING:
    label: Opening value, indexed
    unit: money
    <<: *each_asset
    formula: >
      ASSET_VALUE[t-1, i] * (1 + ASSET_INDEXATION)
      if sum(1 for v in years_so_far(INVESTMENT[i]) if v < t) else 0
  ASSET_DEPRECIATION:
    label: Straight-line depreciation
    unit: money
    <<: *each_asset
    formula: >
      sum(ASSET_ADDED[v, i] * product(ASSET_CARRIED[u, i] for u in years(v + 1, t - 1)) * (1 + ASSET_INDEXATION)
          * max(0, min(1, ASSET_YEARS[v, i] - (t - v - 1))) / ASSET_YEARS[v, i]
          for v in years_so_far(INVESTMENT[i]) if v < t and INVESTMENT[v, i] > 0)
    source: Asset base, after PES Pricing Rule, Schedule 2, 3.1
    ours: Depreciation starts in the year after an asset enters service.
  ASSET_REMOVED:
    label: Value disposed of
    unit: money
    <<: *each_asset
    formula: min(DISPOSAL[i], max(0, ASSET_OPENING[i] - ASSET_DEPRECIATION[i]))
    source: Asset base, after PES Pricing Rule, Schedule 2, 3.2
    ours: A disposal takes out no more than the item is worth.
  ASSET_CARRIED:
    label: Factor carrying cost forward
    unit: factor
    <<: *each_asset
    formula: >
      (1 + ASSET_INDEXATION)
      * (1 - ASSET_REMOVED[i] / (ASSET_OPENING[i] - ASSET_DEPRECIATION[i]) if ASSET_REMOVED[i] > 0 else 1)
    ours: A disposal lowers the item's later depreciation in proportion to the value it takes out.
  ASSET_VALUE:
    label: Closing value
    unit: money
    <<: *each_asset
    formula: ASSET_OPENING[i] - ASSET_DEPRECIATION[i] - ASSET_REMOVED[i] + ASSET_ADDED[i]

checks:
  DISPOSAL_WITHIN_VALUE:
    label: Disposal within the asset's value
    unit: money
    when: recorded(DISPOSAL)
    items: items(DISPOSAL)
    value: DISPOSAL[i]
    at_most: ASSET_OPENING[i] - ASSET_DEPRECIATION[i]
    source: Asset base, after PES Pricing Rule, Schedule 2
  DISALLOWED_WITHIN_COST:
    label: Disallowance within the investment
    unit: money
    when: recorded(DISALLOWED)
    items: items(DISALLOWED)
    value: DISALLOWED[i]
    at_most: INVESTMENT[i]
    source: Asset base, after PES Pricing Rule, Schedule 2

statement:
  - title: Regulatory asset base
    when: ever(INVESTMENT)
    lines: [ASSET_OPENING, ASSET_DEPRECIATION, ASSET_REMOVED, ASSET_ADDED, RAB]
