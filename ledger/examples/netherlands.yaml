# nl-a, nl-b and nl-c: the fictitious firms in CEER, Regulatory Frameworks for European Energy
# Networks 2019, Annex 4.19. The dates, and nl-a's revenue, are invented.
- &firm {type: operator, operator: nl-a, decided_on: 2015-01-02, rulebook: nl-acm-yardstick, currency: EUR,
         group: nl-gas, name: CEER's Dutch DSO A}
- {<<: *firm, operator: nl-b, name: CEER's Dutch DSO B}
- {<<: *firm, operator: nl-c, name: CEER's Dutch DSO C}
- &tariff {type: tariff, operator: nl-a, decided_on: 2015-12-01, year: 2016, source: &ceer "CEER 2019, Annex 4.19",
           values: {PRICE: {g4: 100, g6: 150, g10: 200}, ONE_OFFS: 0}}
- {<<: *tariff, operator: nl-b, values: {PRICE: {g4: 80, g6: 100, g10: 110}, ONE_OFFS: 0}}
- {<<: *tariff, operator: nl-c, values: {PRICE: {g4: 80, g6: 120, g10: 140}, ONE_OFFS: 0}}
- &audit {type: base-year-audit, operator: nl-a, decided_on: 2016-06-30, ref: audit-nl-a, year: 2015, source: *ceer,
          values: {OPEX: 60k, RAB: 900k, LIFE: 40, VOLUME: {g4: 1000, g6: 200, g10: 100}}}
- {<<: *audit, operator: nl-b, ref: audit-nl-b,
   values: {OPEX: 180k, RAB: 1m, LIFE: 39, VOLUME: {g4: 2000, g6: 300, g10: 300}}}
- {<<: *audit, operator: nl-c, ref: audit-nl-c,
   values: {OPEX: 200k, RAB: 4m, LIFE: 42, VOLUME: {g4: 5000, g6: 1000, g10: 500}}}
- &period {type: period, operator: nl-a, decided_on: 2016-09-15, year: 2017, years: 5, base_year: 2015, source: *ceer,
           values: {WACC: 3%, CPI: 1%}}
- {<<: *period, operator: nl-b}
- {<<: *period, operator: nl-c}
- &cpi {type: annual-update, operator: nl-a, decided_on: 2016-09-15, year: 2016, values: {CPI: 1%}}
- {<<: *cpi, operator: nl-b}
- {<<: *cpi, operator: nl-c}
- {type: revenue-report, operator: nl-a, decided_on: 2018-05-31, year: 2017, basis: actual, values: {REVENUE: 136k}}
- &printed {type: publication, operator: nl-a, decided_on: 2020-01-28, year: 2017, source: *ceer,
            values: {INCOME: 150000, CAPITAL_RETURN: 45000, COST: 128775, SECTOR_COST: 866962, UNIT_COST: 0.921, X: 5.90%}}
- {<<: *printed, operator: nl-b, values: {INCOME: 223000, CAPITAL_RETURN: 30000, COST: 237997, X: 0.01%}}
- {<<: *printed, operator: nl-c, values: {INCOME: 590000, CAPITAL_RETURN: 200000, COST: 500190, X: 1.27%}}
- {<<: *printed, source: "CEER 2019, Annex 4.19, line 12", values: {SECTOR_COST: 886962}}
