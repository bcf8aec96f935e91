# Four linked licensees over two years. Every figure is invented, except Eurostat's inflation rate.
- &licensee {type: operator, operator: generator, decided_on: 2014-01-06, currency: EUR, rulebook: xk-ero-generator,
             name: Generator (invented), links: {tso: transmission}}
- {<<: *licensee, operator: transmission, rulebook: xk-ero-tso, name: Transmission (invented), links: {pes: supplier}}
- {<<: *licensee, operator: distribution, rulebook: xk-ero-dso, name: Distribution (invented), links: {pes: supplier}}
- {<<: *licensee, operator: supplier, rulebook: xk-ero-pes-2011, name: Public supplier (invented),
   links: {dso: distribution, tso: transmission, generator: generator}}

- &period {type: period, operator: generator, decided_on: 2014-02-03, year: 2014, years: 2,
           values: {S: 12%, E: 2%, OPMC_FIRST: 60m, WACC: 10%, ASSET_LIFE: {plant: 20}}}
- {<<: *period, operator: transmission,
   values: {S: 12%, E: 2%, OPMC_FIRST: 6m, WACC: 10%, PROFILED: 1, P: 0%, LSSA: 1.8%, HV_SHARE: 53%}}
- {<<: *period, operator: distribution,
   values: {S: 12%, E: 4%, OPMC_FIRST: 26m, FIXED_OPMC_SHARE: 60%, COMMERCIAL_LOSS_RATE: {35kv: 3%, 10kv: 5%}}}
- {<<: *period, operator: supplier,
   values: {S: 12%, RETM: 3%, BDTA: 4%, EXPF: 90%, IMBF: 100%}}
- {type: investment, operator: generator, decided_on: 2014-02-03, year: 2013, values: {INVESTMENT: {plant/opening: 200m}}}

# 2014, under the supplier's rule of 2011
- &update {type: annual-update, operator: generator, decided_on: 2014-03-01, year: 2014,
           values: {EURIBOR: 0.3%, GENERATION: 5.4m}}
- {type: pass-through, operator: generator, decided_on: 2014-03-01, ref: fuel-2014, year: 2014,
   values: {PASS_THROUGH: {fuel: 45m}}}
- <<: *update
  operator: transmission
  values: &transmission
    {EURIBOR: 0.3%, DEPC_FORECAST: 5m, RTNC_FORECAST: 6m, REUE: 6m, SO_OWN_COST: 2.2m, MO_COST: 330k,
     GENERATION_T: 5.4m, GENERATION_D: 50k, INFLOW: 6m, PEAK_HV: 85k, PEAK_110: 1090k}
- <<: *update
  operator: distribution
  values: &distribution
    EURIBOR: 0.3%
    DEPC_FORECAST: 8m
    RTNC_FORECAST: 12m
    LSSA: 24%
    REUE: 4.2m
    BILLED_ENERGY: {35kv: 35k, 10kv: 230k, 0.4kv: 2927k}
    PEAK_LOAD: {35kv: 8k, 10kv: 46k, 0.4kv: 946k}
    TECHNICAL_LOSSES: {35kv: 33k, 10kv: 174k, 0.4kv: 560k}
    COMMERCIAL_LOSSES: 241k
- <<: *update
  operator: supplier
  values: &supplier
    EURIBOR: 0.3%
    RETR: 7m
    WHCC: 2m
    IMPC: 31m
    EXPR: 18m
    IMBC: 1.5m
    ENERGY_PURCHASED: 5.3m
    CUSTOMERS: {household: 420k, commercial: 70k, industrial: 250}
    CUSTOMER_WEIGHT: {commercial: 2, industrial: 40}
    SALES: {household: 2.1m, commercial: 800k, industrial: 1m}
    SUPPLY_WEIGHT: {industrial: 0.6}
- {type: determination, operator: generator, decided_on: 2014-03-20, ref: so-charge-2014, year: 2014,
   note: A hard value that cuts the circle through the SO charge, values: {SO_CHARGE: 0.42}}
- {type: determination, operator: supplier, decided_on: 2014-03-20, ref: whea-2014, year: 2014,
   note: A hard value that cuts the old rule's circle through sales of losses, values: {WHEA: 23.5}}

# 2015, under the amended rule, which has no circle of its own
- {type: rule-change, operator: supplier, decided_on: 2014-12-15, ref: amendment, year: 2015, rulebook: xk-ero-pes}
- {type: index, series: ea-hicp-rate, decided_on: 2015-01-16, source: "Eurostat, tec00118, euro area",
   values: {2014: 0.4%}}
- &report {type: revenue-report, operator: generator, decided_on: 2015-02-15, year: 2014, basis: estimate,
           values: {ARR: 135m}}
- {<<: *report, operator: transmission, values: {ARR: 19.8m, LSSC_OUTTURN: 2.6m}}
- {<<: *report, operator: distribution, values: {ARR: 68m, LSSC_OUTTURN: 24.1m, LSAC: 27m}}
- {<<: *report, operator: supplier, values: {ARR: 229m, WHPC_ACTUAL: 132m}}
- {type: investment, operator: generator, decided_on: 2015-02-15, year: 2014,
   values: {INVESTMENT: {plant/filters: 12m}, DISALLOWED: {plant/filters: 2m}}}
- &next {type: annual-update, operator: generator, decided_on: 2015-03-01, year: 2015,
         values: {EURIBOR: 0.3%, GENERATION: 5.4m}}
- {type: pass-through, operator: generator, decided_on: 2015-03-01, ref: fuel-2015, year: 2015,
   values: {PASS_THROUGH: {fuel: 47m}}}
- {<<: *next, operator: transmission, values: {<<: *transmission, DEPC_FORECAST: 5.6m, RTNC_FORECAST: 6.5m}}
- {<<: *next, operator: distribution, values: {<<: *distribution, LSSA: 22%}}
- {<<: *next, operator: supplier, values: {<<: *supplier, RETR: 7.4m}}
- {type: determination, operator: generator, decided_on: 2015-03-20, ref: so-charge-2015, year: 2015,
   values: {SO_CHARGE: 0.48}}
- {type: extraordinary-event, operator: supplier, decided_on: 2015-11-20, occurred_on: 2015-10-01, ref: outage,
   year: 2015, note: Imports after a long outage, values: {IMPACT: -9m, IMPACT_TRUED_UP: -9m}}
