# The pricing rule prints no figures.
- name: A flat MAR
  source: Invented, and worked by hand from Schedule 1
  events:
    - &period {type: period, year: 2013, years: 5, values: {S: 12%, RETM: 5%, BDTA: 0, EXPF: 1, IMBF: 1}}
    - &updates {type: annual-update, year: 2013..2017,
                values: {EURIBOR: 0, RETR: 10m, WHCC: 0, GENC: 80m, IMPC: 0, EXPR: 0, IMBC: 0, LOSS_SALES: 20m}}
    - &charges {type: pass-through, year: 2013..2017, values: {PSTC: {duos: 30m}}}
  expect:  # costs of 100m, 1% of them for working capital, and a margin on 80m
    - {year: 2013..2017, values: {WCLC: 1m, MARGIN: 4m, MAR: 105m}}

- name: Network charges and sales of losses are trued up to the invoices
  source: Invented, and worked by hand from Articles 5 and 14
  events:
    - *period
    - *updates
    - *charges
    - {type: revenue-report, year: 2013, basis: actual, values: {PSTC_ACTUAL: {duos: 28m}, LOSS_SALES_ACTUAL: 23m}}
  expect:  # 5m less, with 12% interest and 1% for working capital
    - {year: 2014, values: {PSTC_TRUE_UP: -2.24m, LOSS_SALES_TRUE_UP: 3.36m, MAR: 99.344m}}
