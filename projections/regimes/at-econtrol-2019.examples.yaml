- name: CEER's example
  source: CEER 2019, Annex 4.1
  demo: austria
  operator: at-dso
  printed:  # it goes on from these rounded rates, so its OPEX and CAPEX are left out
    - {year: 2019, values: {OPEX_START: 504908, ZV: 2.332%, WACC_INDIVIDUAL: 4.80%}}

- name: A flat cap
  source: Invented, and worked by hand
  events:
    - {type: base-year-audit, year: 2016, values: {OPEX: 90m, NON_CONTROLLABLE: 10m}}
    - type: period
      year: 2019
      years: 5
      base_year: 2016
      values: {XGEN: 0, EFFICIENCY: 100%, EFFICIENCY_MEAN: 100%, WACC: 5%, WACC_NEW: 5%, ACCOUNT_RATE: 10%}
    - {type: annual-update, year: 2017..2023, values: {NPI: 0}}
    - type: revenue-report
      year: 2017..2023
      basis: forecast
      values: {DEPRECIATION: 5m, RAB_TO_2016: 100m, RAB_2017_2018: 0, RAB_FROM_2019: 0, NON_CONTROLLABLE: 10m}
  expect:
    - {year: 2019..2023, values: {REVENUE_CAP: 100m}}

- name: Opening assets recorded for 2018 reach the books of 2017
  source: Invented, and worked by hand
  events:
    - {type: period, year: 2019, years: 5,
       values: {EFFICIENCY: 80%, EFFICIENCY_MEAN: 90%, WACC: 5%, WACC_NEW: 6%, ASSET_LIFE: {lines: 8}}}
    - {type: investment, year: 2018, values: {INVESTMENT: {lines: 80m}, VINTAGE: {lines: 2006}}}
  expect:  # 10m of depreciation, and 4.5% of 90m and then of 80m
    - {year: 2019, values: {CAPEX: 14.05m}}
    - {year: 2020, values: {CAPEX: 13.6m}}
