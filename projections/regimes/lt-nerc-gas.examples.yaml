- name: CEER's example
  source: CEER 2019, Annex 4.17, Tables 1 to 5
  demo: lithuania
  operator: lt-dso
  printed:  # it goes on from needs rounded to 170 GWh, so its cap is left out
    - {year: 2019, values: {OPEX: 8282k, STAFF: 11502k, VOLUME_FORECAST: 7400k, FIXED_NEED: 122k,
                            TECHNOLOGICAL_NEED: 170k, ROI: 6802k}}

- name: A flat cap
  source: Invented, and worked by hand
  events:
    - &audit {type: base-year-audit, year: 2017,
              values: {OPEX_SET: 50m, OPEX_ACTUAL: 50m, STAFF_SET: 30m, STAFF_ACTUAL: 30m}}
    - &period {type: period, year: 2019, years: 5, base_year: 2017, values: {E: 0, TAXES: 0, RD: 10%, WACC: 10%}}
    - &updates {type: annual-update, year: 2017..2023,
                values: {INFLATION: 0, WAGE_GROWTH: 0, GAS_PRICE: 50, DEPRECIATION: 5m, RAB: 100m}}
    - &needs {type: revenue-report, year: 2014..2023, basis: forecast,
              values: {VOLUME: 1m, FIXED_NEED_SET: 100k, FIXED_NEED_ACTUAL: 100k, LOSS_RATIO: 0}}
  expect:
    - {year: 2019..2023, values: {REVENUE_CAP: 100m}}

- name: Cheaper gas is returned once
  source: Invented, and worked by hand
  events:
    - *audit
    - *period
    - *updates
    - *needs
    - {type: revenue-report, year: 2019, basis: actual, values: {GAS_PRICE_ACTUAL: 40, ROI_ACTUAL: 11m}}
  expect:
    - {year: 2021, values: {GAS_PRICE_CORRECTION: -1.21m, EXCESS_RETURNED: 0, REVENUE_CAP: 98.79m}}
