name: lt-nerc-gas
title: Lithuania, gas distribution
source: CEER, Regulatory Frameworks for European Energy Networks 2019, Annex 4.17
extends: [tariffs, asset-base, regulatory-account]
cap_parts: [OPEX, STAFF, TECHNOLOGICAL_COST, DEPRECIATION, TAXES, OTHER_COSTS, ROI, GAS_PRICE_CORRECTION,
            -EXCESS_RETURNED, SETTLEMENT_DUE]

inputs:
  OPEX_SET:
    label: OPEX set for the base year
    <<: &audited {unit: money, set_by: [base-year-audit], min: 0}
    default: OPEX
    source: Annex 4.17, footnote 15
  OPEX_ACTUAL:
    label: OPEX incurred in the base year
    <<: *audited
    source: Annex 4.17, footnote 15
  STAFF_SET:
    label: Staff costs set for the base year
    <<: *audited
    default: STAFF
    source: Annex 4.17, footnote 17
  STAFF_ACTUAL:
    label: Staff costs incurred in the base year
    <<: *audited
    source: Annex 4.17, footnote 17
  E:
    label: Efficiency coefficient
    unit: rate
    set_by: [period]
    min: 0
    max: 10%
    source: Annex 4.17, Table 1
  INFLATION:
    label: Inflation
    unit: rate
    set_by: [annual-update]
    source: Annex 4.17, Table 1
  WAGE_GROWTH:
    label: Change in average staff costs
    unit: rate
    set_by: [annual-update]
    source: Annex 4.17, Table 4
  VOLUME:
    label: Gas distributed
    unit: MWh
    set_by: [revenue-report]
    source: Annex 4.17, Figure 1
  FIXED_NEED_SET:
    label: Fixed technological needs, set
    unit: MWh
    set_by: [revenue-report]
    default: FIXED_NEED
    source: Annex 4.17, Table 2
  FIXED_NEED_ACTUAL:
    label: Fixed technological needs, actual
    unit: MWh
    set_by: [revenue-report]
    source: Annex 4.17, Table 2
  LOSS_RATIO:
    label: Losses over gas distributed
    unit: share
    set_by: [revenue-report]
    max: 10%
    source: Annex 4.17, Table 2
  GAS_PRICE:
    label: Forecast gas price per MWh
    unit: price
    set_by: [annual-update]
    min: 0
    source: Annex 4.17, technological costs
  GAS_PRICE_ACTUAL:
    label: Actual gas price per MWh
    unit: price
    set_by: [revenue-report]
    min: 0
    source: Annex 4.17, adjustments within the period
  TAXES:
    label: Taxes
    unit: money
    set_by: [annual-update, period]
    min: 0
    source: Annex 4.17, Table 5
  OTHER_COSTS:
    label: Other justified costs
    unit: money
    set_by: [pass-through]
    items: optional
    default: 0
    source: Annex 4.17, other costs
  ASSET_LIFE:
    default: 55 if i == 'pipelines' else 7 if i == 'transport' else 4
    default_when: i == 'pipelines' or i == 'transport' or i == 'software'
    source: Annex 4.17, Table 3; other classes have a range, so record theirs
  RD:
    label: Cap on the cost of debt
    <<: &yearly_rate {unit: rate, set_by: [annual-update, period], min: -2%, source: "Annex 4.17, WACC"}
  RF:
    label: Risk-free rate
    <<: *yearly_rate
  ERP:
    label: Equity risk premium
    <<: *yearly_rate
  BETA:
    label: Levered beta
    <<: *yearly_rate
    unit: factor
    min: 0
    max: 5
  DEBT_SHARE:
    label: Share of debt
    <<: *yearly_rate
    unit: share
    min: 0
  TAX_RATE:
    label: Profit tax rate
    <<: *yearly_rate
    unit: share
    min: 0
    max: 90%
  WACC:
    label: WACC
    <<: *yearly_rate
    default: RD * DEBT_SHARE + (RF + BETA * ERP) / (1 - TAX_RATE) * (1 - DEBT_SHARE)
  ROI_ACTUAL:
    label: Return earned
    unit: money
    set_by: [revenue-report]
    default: assumed(ROI)
    source: Annex 4.17, incentive mechanism
    ours: Report it net of revenue deviations and of earlier years' corrections, which are settled on their own.
  ACCOUNT_RATE:
    default: RD
    source: Annex 4.17, the value of money
    ours: The source applies the cap on the cost of debt to excess return. We apply it to every correction.

figures:
  OPEX:
    label: OPEX without staff costs
    unit: money
    formula: >
      min(OPEX_SET[base], OPEX_ACTUAL[base]) * product(1 + max(INFLATION[y] - E, 0) for y in years(base, t-1))
      if k == 1 else OPEX[t-1] * (1 + max(INFLATION[t-1] - E, 0))
    source: Annex 4.17, Table 1 and footnote 16
    ours: Later years move by one more year's inflation less the efficiency coefficient.
  STAFF:
    label: Staff costs
    unit: money
    formula: >
      min(STAFF_SET[base], STAFF_ACTUAL[base]) * product(1 + WAGE_GROWTH[y] - E for y in years(base + 1, t))
      if k == 1 else STAFF[t-1] * (1 + WAGE_GROWTH - E)
    source: Annex 4.17, Table 4
    ours: Later years move by one more year's wage growth less the efficiency coefficient.
  VOLUME_FORECAST:
    label: Forecast volume
    unit: MWh
    formula: mean(VOLUME[y] for y in years(t-3, t-1))
    source: Annex 4.17, Figure 1
    ours: The example's three-year mean is taken as the rule, and is renewed every year.
  FIXED_NEED:
    label: Fixed technological needs
    unit: MWh
    formula: >
      min(mean(FIXED_NEED_ACTUAL[y] for y in years(t-5, t-2)),
          mean((FIXED_NEED_SET[y] + FIXED_NEED_ACTUAL[y]) / 2 for y in years(t-5, t-2)))
      if k == 1 else FIXED_NEED[t-1]
    source: Annex 4.17, Table 2
    ours: Where actual needs are below those set, the actual mean applies. It holds for the period.
  VARIABLE_NEED:
    label: Variable technological needs
    unit: MWh
    formula: mean(LOSS_RATIO[y] for y in years(first - 5, first - 2)) * VOLUME_FORECAST
    source: Annex 4.17, Table 2
    ours: The loss ratio holds for the period, while the volume is renewed every year.
  TECHNOLOGICAL_NEED:
    label: Technological needs
    unit: MWh
    formula: FIXED_NEED + VARIABLE_NEED
    source: Annex 4.17, technological costs
  TECHNOLOGICAL_COST:
    label: Technological costs
    unit: money
    formula: TECHNOLOGICAL_NEED * GAS_PRICE
    source: Annex 4.17, Table 5, line 2
  JUSTIFIED_COSTS:
    label: Economically justified costs
    unit: money
    formula: OPEX + TECHNOLOGICAL_COST + DEPRECIATION + STAFF + TAXES + sum(OTHER_COSTS)
    source: Annex 4.17, Table 5, line 6
  ROI:
    label: Return on investment
    unit: money
    formula: RAB * WACC
    source: Annex 4.17, Table 5, line 7
    ours: The return is on the asset base at the end of the year.
  GAS_PRICE_CORRECTION:
    label: Gas price correction
    unit: money
    formula: >
      (GAS_PRICE_ACTUAL[t-2] - GAS_PRICE[t-2]) * TECHNOLOGICAL_NEED[t-2]
      * (1 + ACCOUNT_RATE[t-1]) * (1 + ACCOUNT_RATE) if t - 2 >= start and recorded(GAS_PRICE_ACTUAL[t-2]) else 0
    source: Annex 4.17, adjustments within the period
    ours: The price difference on the allowed needs enters the cap two years on, with interest.
  EXCESS_RETURN:
    label: Return above that set
    unit: money
    formula: >
      ROI_ACTUAL - ROI + ((GAS_PRICE_ACTUAL - GAS_PRICE) * TECHNOLOGICAL_NEED if recorded(GAS_PRICE_ACTUAL) else 0)
      if recorded(ROI_ACTUAL) else assumed(0)
    source: Annex 4.17, incentive mechanism
    ours: The gas price has a correction of its own, so what it saved or cost is not shared as well.
  YEARS_REVIEWED:
    label: Earlier years under review
    unit: years
    formula: >
      0 if t == start or k == 2 * round(k / 2)
      else 2 if k > 1 or k[t-1] == 2 * round(k[t-1] / 2) else min(3, k[t-1])
    source: Annex 4.17, the 2+2+1 scheme
  EXCESS_RETURNED:
    label: Less excess return shared
    unit: money
    formula: >
      50% * max(0, sum(EXCESS_RETURN[y] * product(1 + ACCOUNT_RATE[u] for u in years(y + 1, t))
                       for y in years(max(start, t-3), t-1) if t - y <= YEARS_REVIEWED and EXCESS_RETURN[y] != 0))
      - (EXCESS_RETURNED[t-1] * (1 + ACCOUNT_RATE) if YEARS_REVIEWED == 3 and EXCESS_RETURNED[t-1] != 0 else 0)
    source: Annex 4.17, incentive mechanism
    ours: >
      Years 1 and 2 are reviewed in year 3, and years 3 and 4 in year 5. The next period's first year
      reviews years 3 to 5 together, less what year 5 returned. A net shortfall is not shared.
  REVENUE_CAP:
    label: Revenue cap
    unit: money
    formula: JUSTIFIED_COSTS + ROI + GAS_PRICE_CORRECTION - EXCESS_RETURNED + SETTLEMENT_DUE
    source: Annex 4.17, Table 5, line 8

checks:
  WITHIN_CAP:
    at_most: REVENUE_CAP

statement:
  - title: Revenue cap
    lines: [VOLUME_FORECAST, TECHNOLOGICAL_NEED, OPEX, TECHNOLOGICAL_COST, DEPRECIATION, STAFF, TAXES, OTHER_COSTS,
            JUSTIFIED_COSTS, WACC, ROI, GAS_PRICE_CORRECTION, EXCESS_RETURNED, SETTLEMENT_DUE, REVENUE_CAP]
  - Regulatory account
  - Regulatory asset base
