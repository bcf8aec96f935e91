- name: CEER's three firms
  source: CEER 2019, Annex 4.19
  demo: netherlands
  printed:  # the costs of A and C use a WACC of 5% where 3% is stated, and so are left out with the x-factors
    - {operator: nl-a, year: 2017, values: {INCOME: 150000, WEIGHT/g4: 82.50, WEIGHT/g10: 136.67, OUTPUT: 120167}}
    - {operator: nl-b, year: 2017, values: {INCOME: 223000, CAPITAL_RETURN: 30000, COST: 237997}}
    - {operator: nl-c, year: 2017, values: {INCOME: 590000}}

- name: A flat cap
  source: Invented, and worked by hand
  events:
    - &audit {type: base-year-audit, year: 2016, values: {OPEX: 80m, RAB: 100m, LIFE: 10, VOLUME: {g4: 1m}}}
    - &prices {type: tariff, year: 2016, values: {PRICE: {g4: 100}, ONE_OFFS: 0}}
    - &period {type: period, year: 2017, years: 5, base_year: 2016, values: {WACC: 10%, CPI: 0}}
  expect:
    - {year: 2017..2021, values: {REVENUE_CAP: 100m}}

- name: A one-off in the last prices is no lasting income
  source: Invented, and worked by hand
  events:
    - *audit
    - *prices
    - *period
    - {type: pass-through, year: 2021, values: {PASS_THROUGH: 20m}}
    - {<<: *prices, year: 2021, values: {PRICE: {g4: 120}, ONE_OFFS: 20m}}
    - {<<: *audit, year: 2021}
    - {<<: *period, year: 2022, base_year: 2021}
  expect:
    - {year: 2022, values: {INCOME: 100m, REVENUE_CAP: 100m}}
