# example-dnsp: the worked tables of the Australian Energy Regulator (AER), Ausgrid 2019-24 draft
# decision, Attachment 13. The tables name no years or dates, so those are invented.
- {type: operator, operator: example-dnsp, decided_on: 2014-06-01, rulebook: au-aer-2019, currency: AUD,
   name: The AER's example distributor}
- {type: period, operator: example-dnsp, decided_on: 2014-06-01, year: 2014, years: 5}
- {type: pass-through, operator: example-dnsp, decided_on: 2017-05-01, year: 2017, values: {C: 1824k}}
- {type: annual-update, operator: example-dnsp, decided_on: 2017-05-10, year: 2017, values: {WACC: 5%, I: 1026k}}
- type: determination
  operator: example-dnsp
  decided_on: 2017-05-15
  year: 2017
  note: The ledger starts mid-period, from these amounts
  values: {AAR: 40189k, DUOS_OPENING: 1737k, DPPC_OPENING: 167k, JSA_OPENING: -52k}
- {type: annual-update, operator: example-dnsp, decided_on: 2018-05-10, year: 2018, values: {WACC: 5.5%, I: 34k}}
- {type: determination, operator: example-dnsp, decided_on: 2018-05-15, year: 2018, values: {AAR: 41393k}}
- {type: period, operator: example-dnsp, decided_on: 2019-04-30, year: 2019, years: 5, values: {AR: 44393k}}
- {type: annual-update, operator: example-dnsp, decided_on: 2019-05-10, year: 2019, values: {WACC: 6%, I: 36k}}
- &table
  type: revenue-report
  operator: example-dnsp
  decided_on: 2019-05-20
  source: AER, Attachment 13, Tables 13.1 to 13.3
  year: 2017
  basis: actual
  values:
    DUOS_REVENUE: 45779k
    FORGONE: 1000k
    DPPC_REVENUE: 40077k
    DPPC_PAYMENTS: {tnsp: 33672k, avoided-tuos: 693k}
    JSA_REVENUE: 19777k
    JSA_PAYMENTS: {scheme-1: 14159k, scheme-2: 6113k}
- <<: *table
  year: 2018
  basis: estimate
  values:
    DUOS_REVENUE: 40269k
    DPPC_REVENUE: 34944k
    DPPC_PAYMENTS: {tnsp: 37933k, avoided-tuos: 801k}
    JSA_REVENUE: 23121k
    JSA_PAYMENTS: {scheme-1: 13954k, scheme-2: 7005k}
- <<: *table
  year: 2019
  basis: forecast
  values:
    DUOS_REVENUE: 39510k
    DPPC_REVENUE: 36609k
    DPPC_PAYMENTS: {tnsp: 38000k, avoided-tuos: 1200k}
    JSA_REVENUE: 26965k
    JSA_PAYMENTS: {scheme-1: 13961k, scheme-2: 14680k}
- &printed
  type: publication
  operator: example-dnsp
  decided_on: 2019-05-20
  source: AER, Attachment 13, Tables 13.1 to 13.3
  year: 2017
  values: {DUOS_FLOW: 3740k, DUOS_CLOSING: 5656k, DPPC_FLOW: 5712k, DPPC_CLOSING: 6028k, JSA_CLOSING: -562k}
- <<: *printed
  year: 2018
  values: {DUOS_FLOW: -1158k, DUOS_CLOSING: 4778k, DPPC_FLOW: -3790k, DPPC_CLOSING: 2467k, JSA_CLOSING: 1628k}
- <<: *printed
  year: 2019
  values: {DUOS_FLOW: -4919k, DUOS_FLOW_INTEREST: -145k, DUOS_CLOSING: 0k, DPPC_FLOW: -2540k,
           DPPC_FLOW_INTEREST: -75k, DPPC_CLOSING: 0k, JSA_FLOW: -1676k, JSA_CLOSING: 0k}

# The consumer price index of the Australian Bureau of Statistics (ABS), all groups, eight capitals.
- &cpi {type: index, series: abs-cpi, source: "ABS 6401.0, series A2325846C", note: Base 2011-12=100,
        decided_on: 2019-01-30, values: {2018-Q4: 114.1}}
- {<<: *cpi, decided_on: 2020-01-29, values: {2019-Q4: 116.2}}
- {<<: *cpi, decided_on: 2021-01-29, values: {2020-Q4: 117.2}}
- {<<: *cpi, decided_on: 2022-01-29, values: {2021-Q4: 121.3}}
- {<<: *cpi, decided_on: 2023-01-29, values: {2022-Q4: 130.8}}

# coastal: an invented network through five years, with a storm and a late correction.
- {type: operator, operator: coastal, decided_on: 2019-04-30, rulebook: au-aer-2019, currency: AUD,
   name: Coastal Networks (invented)}
- {type: period, operator: coastal, decided_on: 2019-04-30, year: 2019, years: 5,
   values: {AR: 1450m, TX_AR_FIRST: 96m, TX_X: 1.5%}}
- &update {type: annual-update, operator: coastal, decided_on: 2019-05-02, ref: update-2019, year: 2019,
           values: {WACC: 5.72%}}
- &cap {type: determination, operator: coastal, decided_on: 2019-05-20, ref: cap-2019, year: 2019,
        values: {TAR: 1450m}}
- &estimate {type: revenue-report, operator: coastal, basis: estimate, decided_on: 2020-03-31, year: 2019,
             values: {DUOS_REVENUE: 1436950000}}
- {<<: *update, decided_on: 2020-05-02, ref: update-2020, year: 2020, values: {WACC: 5.49%, X: 1.8%, S: 0.4%, I: 390k}}
- {<<: *cap, decided_on: 2020-05-20, ref: cap-2020, year: 2020, values: {TAR: 1470078620}}
- &actual {type: revenue-report, operator: coastal, basis: actual, decided_on: 2020-10-31, ref: actual-2019,
           year: 2019, values: {DUOS_REVENUE: 1426800000}}
- {type: pass-through, operator: coastal, decided_on: 2021-02-12, ref: storm, year: 2021, values: {C: 19.2m}}
- {type: pass-through, operator: coastal, decided_on: 2021-03-05, ref: levy-refund, year: 2021,
   values: {C: -2.4m, TX_PT: 700k}}
- {<<: *estimate, decided_on: 2021-03-31, year: 2020, values: {DUOS_REVENUE: 1433326654}}
- {<<: *update, decided_on: 2021-05-02, ref: update-2021, year: 2021, values: {WACC: 5.21%, X: 2.3%, S: -0.25%, I: 410k}}
- {<<: *cap, decided_on: 2021-05-20, ref: cap-2021, year: 2021, values: {TAR: 1498296316}}
- {<<: *actual, decided_on: 2021-10-31, ref: actual-2020, year: 2020, values: {DUOS_REVENUE: 1424506183, FORGONE: 6m}}
- {<<: *estimate, decided_on: 2022-03-31, year: 2021, values: {DUOS_REVENUE: 1516275872}}
- {<<: *update, decided_on: 2022-05-02, ref: update-2022, year: 2022, values: {WACC: 5.05%, X: -0.6%, S: 0.9%, I: 430k}}
- {<<: *cap, decided_on: 2022-05-20, ref: cap-2022, year: 2022, values: {TAR: 1488087992}}
- {<<: *actual, decided_on: 2022-10-31, ref: actual-2021, year: 2021, values: {DUOS_REVENUE: 1526763946}}
- {<<: *estimate, decided_on: 2023-03-31, year: 2022, values: {DUOS_REVENUE: 1494040344}}
- {<<: *update, decided_on: 2023-05-02, ref: update-2023, year: 2023, values: {WACC: 5.18%, X: 1.1%, I: 310k}}
- {<<: *cap, decided_on: 2023-05-20, ref: cap-2023, year: 2023, values: {TAR: 1585812625}}
- {<<: *actual, decided_on: 2023-10-31, ref: actual-2022, year: 2022, values: {DUOS_REVENUE: 1485111816}}

# harbour: invented prices, one class of which breaches its side constraint.
- {type: operator, operator: harbour, decided_on: 2019-04-30, rulebook: au-aer-2019, currency: AUD,
   name: Harbour Power (invented)}
- type: period
  operator: harbour
  decided_on: 2019-04-30
  year: 2019
  years: 2
  values:
    AR: 1m
    WACC: 6%
    CAP_FIRST: {meter-test: 23.28, lighting: 140.05}
    LABOUR_RATE_FIRST: {field-worker: 150}
    SERVICE_X: {meter-test: -7.125%, lighting: 0%, field-worker: -1%}
- type: tariff
  operator: harbour
  decided_on: 2019-05-20
  year: 2019
  values:
    PRICE: {residential/flat/fixed: 130, residential/flat/energy: 0.0826, business/demand/energy: 0.061}
    QUANTITY: {residential/flat/fixed: 2000, residential/flat/energy: 6m, business/demand/energy: 4m}
- {type: revenue-report, operator: harbour, decided_on: 2020-03-31, year: 2019, basis: estimate,
   values: {DUOS_REVENUE: 996k}}
- {type: pass-through, operator: harbour, decided_on: 2020-04-01, year: 2020, values: {C: 8k}}
- {type: annual-update, operator: harbour, decided_on: 2020-05-02, year: 2020,
   values: {X: 1.5%, SERVICE_ADJUSTMENT: {lighting: 1.2}}}
- type: tariff
  operator: harbour
  decided_on: 2020-05-20
  year: 2020
  values:
    PRICE: {residential/flat/fixed: 141, residential/flat/energy: 0.0875, business/demand/energy: 0.0495}
    QUANTITY: {residential/flat/fixed: 2020, residential/flat/energy: 6.06m, business/demand/energy: 4.04m}
    SERVICE_PRICE: {meter-test: 25.35, lighting: 143.80}
    LABOUR_HOURS: {field-worker/pole-move: 12}
    MATERIALS: {field-worker/pole-move: 2400}

- {type: correction, target: actual-2020, ref: fix-2020, decided_on: 2023-11-20, reason: Two digits transposed,
   values: {DUOS_REVENUE: 1425406183}}
