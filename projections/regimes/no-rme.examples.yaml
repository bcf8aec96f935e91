- name: The 83 caps of RME's notice for 2026
  source: RME, NVE/IRiR, run of 28 November 2025
  demo: norway
  reconciles: true

- name: Two invented companies, and an over-recovery
  source: Worked by hand
  operator: north
  events:
    - {type: index, series: no-wages, values: {2018: 100, 2019: 100, 2020: 110, 2021: 110, 2022: 110}}
    - {type: index, series: no-cpi, values: {2018: 100, 2019: 100, 2020: 105, 2021: 105, 2022: 105}}
    - {type: index, series: no-reference-rate, values: {2018: 10%, 2019: 10%, 2020: 5%, 2021: 5%, 2022: 5%}}
    - {type: index, series: no-cost-forecast, values: {2018: 132m, 2019: 122m, 2020: 122m}}
    - {type: index, series: no-nibor, values: {2020: 3.7%, 2021: 3.7%, 2022: 3.7%}}
    - {type: operator, group: sector, currency: NOK}
    - {type: operator, operator: south, group: sector, currency: NOK}
    - &audit
      type: base-year-audit
      year: 2018..2020
      values: {OPEX/local: 50m, CENS/local: 10m, DEPRECIATION/local: 20m, RAB/local: 300m,
               RAB_WITH_GRANTS/local: 400m, LOSSES/local: 2000, BASE_POWER_PRICE: 500}
    - <<: *audit
      operator: south
      values: {OPEX/local: 50m, CENS/local: 10m, DEPRECIATION/local: 20m, RAB/local: 100m,
               RAB_WITH_GRANTS/local: 100m, LOSSES/local: 2000, BASE_POWER_PRICE: 500}
    - {type: period, year: 2020..2022, years: 1, values: {POWER_PRICE: 750, SCORE/local: 1}}
    - {type: period, operator: south, year: 2020..2022, years: 1, values: {POWER_PRICE: 750, SCORE/local: 0.75}}
    - {type: revenue-report, year: 2020, basis: actual, decided_on: 2021-06-30,
       values: {REVENUE: 134.305m, PROPERTY_TAX: 2m, UPSTREAM_COST: 20m, OUTAGE_COST: 8m}}
  expect:
    # North costs 55 + 10.5 + 20 + 15 + 1.5 = 102m, and south 92m. South falls 23m short, which is shared 4:1.
    # The forecast was 10m too high, and two years' interest on that, 2.1m, is taken back 3:1.
    - {year: 2020, values: {COST_BASE: 102m, COST_NORM: 120.4m, REVENUE_CAP: 113.305m}}
    - {operator: south, year: 2020, values: {COST_BASE: 92m, COST_NORM: 73.6m, REVENUE_CAP: 78.595m}}
    # 7m too much earns half a year's interest at 4%, then a year's. It is returned through 2022.
    - {year: 2020, values: {ALLOWED_REVENUE: 127.305m, ACCOUNT_CLOSING: 7.14m}}
    - {year: 2021, values: {ACCOUNT_CLOSING: 7425600}}
    - {year: 2022, values: {ACCOUNT_PLANNED: -7571200, ACCOUNT_CLOSING: 0}}
