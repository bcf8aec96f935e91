- name: The three accounts, as the AER prints them
  source: AER, Ausgrid 2019-24 draft decision, Attachment 13, Tables 13.1 to 13.3
  demo: australia
  operator: example-dnsp
  printed:  # Table 13.2 misprints its last year, which is left out
    - {year: 2017, values: {DUOS_FLOW: 3740k, DUOS_CLOSING: 5656k, DPPC_CLOSING: 6028k, JSA_CLOSING: -562k}}
    - {year: 2018, values: {DUOS_FLOW: -1158k, DUOS_CLOSING: 4778k, DPPC_CLOSING: 2467k, JSA_CLOSING: 1628k}}
    - {year: 2019, values: {DUOS_FLOW: -4919k, DUOS_FLOW_INTEREST: -145k, JSA_FLOW: -1676k}}

- name: A price cap, as the AER prints it
  source: AER, Attachment 13, Tables 13.4 and 13.5
  events:
    - {type: index, series: abs-cpi, values: {2018-Q4: 112.1, 2019-Q4: 114.6}}
    - {type: period, year: 2019, years: 2, values: {CAP_FIRST: {test: 23.28}, SERVICE_X: {test: -7.125%}}}
  printed:
    - {year: 2020, values: {CPI_CHANGE: 2.23015165031222%, PRICE_CAP/test: 25.49}}

- name: A flat cap
  source: Invented, and worked by hand
  events:
    - &prices {type: index, series: abs-cpi, values: {2018-Q4: 100, 2019-Q4: 100, 2020-Q4: 100, 2021-Q4: 100, 2022-Q4: 100}}
    - &period {type: period, year: 2019, years: 5, values: {AR: 100m, X: 0, WACC: 10%}}
  expect:
    - {year: 2019..2023, values: {TAR: 100m}}

- name: A pass-through counts in the side constraint when it comes, and when it goes
  source: Invented, and worked by hand from Figure 13.2
  events:
    - *prices
    - *period
    - {type: pass-through, year: 2020, values: {C: 25m}}
    - {type: tariff, year: 2019, values: {PRICE: {homes/flat/kwh: 1}, QUANTITY: {homes/flat/kwh: 100m}}}
    - {type: tariff, year: 2020, values: {PRICE: {homes/flat/kwh: 1.25}, QUANTITY: {homes/flat/kwh: 100m}}}
    - {type: tariff, year: 2021, values: {PRICE: {homes/flat/kwh: 1}, QUANTITY: {homes/flat/kwh: 100m}}}
  expect:
    - {year: 2020, values: {TAR: 125m, SIDE_LIMIT: 1.2700}}
    - {year: 2021, values: {TAR: 100m, SIDE_LIMIT: 0.8200}}
