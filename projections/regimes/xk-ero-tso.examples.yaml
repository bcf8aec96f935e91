- name: KOSTT's charges for 2014
  source: Review of TUOS, SO and MO charges for the Energy Regulatory Office, sections 4 to 6
  demo: kosovo
  operator: kostt
  printed:
    - {year: 2014, values: {SO_CHARGE_GENERATION_D: 0.192, SO_CHARGE_SUPPLY: 0.449, MO_CHARGE_GENERATION: 0.030,
                            MO_CHARGE_SUPPLY: 0.028, TUOS_HV: 6.509, TUOS_110: 12.732}}

- name: A flat MAR
  source: Invented, and worked by hand
  events:
    - {type: period, year: 2013, years: 5, values: {S: 10%, E: 0, OPMC_FIRST: 50m, DEPC_FORECAST: 10m, RTNC_FORECAST: 20m}}
    - {type: annual-update, year: 2013..2017,
       values: {HICP: 0, EURIBOR: 0, LSSA: 20%, REUE: 4m, WHEA: 25}}
  expect:
    - {year: 2013..2017, values: {MAR: 100m}}
