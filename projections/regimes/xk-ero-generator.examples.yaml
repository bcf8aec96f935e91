# Our sources print no figures for the generator.
- name: A flat MAR
  source: Invented, and worked by hand
  events:
    - &period {type: period, year: 2013, years: 5, values: {S: 10%, E: 0, OPMC_FIRST: 70m, DEPC_FORECAST: 10m, RTNC_FORECAST: 20m}}
    - &updates {type: annual-update, year: 2013..2017,
                values: {HICP: 0, EURIBOR: 0}}
  expect:
    - {year: 2013..2017, values: {MAR: 100m}}

- name: Vans worth 8m are sold for 11m
  source: Invented, and worked by hand from the PES Pricing Rule, Article 9
  events:
    - *period
    - *updates
    - {type: annual-update, year: 2013, values: {ASSET_LIFE: {vans: 10}}}
    - {type: investment, year: 2012, values: {INVESTMENT: {vans: 10m}}}
    - {type: investment, year: 2014, values: {DISPOSAL: {vans: 11m}}}
  expect:
    - {year: 2014, values: {DISPOSAL_GAIN: 3m, MAR: 97m}}
