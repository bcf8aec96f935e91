- name: KEDS for 2016
  source: Energy Regulatory Office, ETR10, Table 4
  demo: kosovo
  operator: keds
  printed:  # its OPMC, LSSC, KREV and MAR contradict its formulas, and are left out
    - {year: 2016, values: {I: 14.87%, DEPC: 8.75m, RTNC: 14.22m}}
  expect:  # by the formulas: 26.21m x 1.0021 x 0.95, and 4.13m x 1.1487
    - {year: 2016, values: {OPMC: 24951788.95, KREV: 4744131}}

- name: A flat MAR
  source: Invented, and worked by hand
  events:
    - &period {type: period, year: 2013, years: 5, values: {S: 10%, E: 0, OPMC_FIRST: 50m, DEPC_FORECAST: 10m, RTNC_FORECAST: 20m}}
    - &updates {type: annual-update, year: 2013..2017,
                values: {HICP: 0, EURIBOR: 0, LSSA: 20%, REUE: 4m, WHEA: 25}}
  expect:
    - {year: 2013..2017, values: {MAR: 100m}}

- name: A shortfall and dearer losses return with interest
  source: Invented, and worked by hand from ETR10, sections 5.5 and 5.7
  events:
    - *period
    - *updates
    - {type: revenue-report, year: 2013, basis: actual, values: {ARR: 95m, LSSC_OUTTURN: 24m}}
  expect:
    - {year: 2014, values: {KREV: 5.5m, LSSC: 24.4m, MAR: 109.9m}}
    - {year: 2015, values: {MAR: 100m}}
