# Norway's 83 grid companies, each named by its number with the regulator, RME. Every figure is RME's own, in
# NOK, from the calculation behind its notice of revenue caps for 2026 (NVE/IRiR, run of 28 November 2025).
# Each event bears the date of that run.
- &series {type: index, series: no-wages, decided_on: &day 2025-11-28, source: &rme "RME, notice of revenue caps for 2026",
           values: {2024: 129.9, 2026: 141.7}}
- {<<: *series, series: no-cpi, values: {2024: 133.6, 2026: 140.6}}
- {<<: *series, series: no-reference-rate, values: {2024: 7.67%, 2025: 7.31%, 2026: 7.15%}}
- {<<: *series, series: no-cost-forecast, values: {2024: 12183703977.620283}}

- {<<: &firm {type: operator, decided_on: *day, source: *rme, rulebook: no-rme, currency: NOK, group: norway},
   operator: no-7, name: ALUT AS}
- {<<: &audit {type: base-year-audit, decided_on: *day, source: *rme, year: 2024},
   operator: no-7, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 48043422.44243, regional: 3145979.06643}, CENS: {local: 4885000, regional: 0},
   DEPRECIATION: {local: 11362000, regional: 2562000}, RAB: {local: 373083900, regional: 65197520},
   RAB_WITH_GRANTS: {local: 455478690, regional: 65197520}, LOSSES: {local: 19539, regional: 7215}}}
- {<<: &period {type: period, decided_on: *day, source: *rme, year: 2026, years: 1, base_year: 2024},
   operator: no-7, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.90346192119713, regional: 1.13110423833323}}}
- {<<: &printed {type: publication, decided_on: *day, source: *rme, year: 2026},
   operator: no-7, values: {COST_BASE: 112290454, COST_NORM: 112331234, REVENUE_CAP: 112858605}}

- {<<: *firm, operator: no-9, name: NORANETT ANDØY AS}
- {<<: *audit, operator: no-9, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 19766128.38786, regional: 9089454.37819}, CENS: {local: 5723000, regional: 11897000},
   DEPRECIATION: {local: 4136000, regional: 1847000}, RAB: {local: 114157270, regional: 63438100},
   RAB_WITH_GRANTS: {local: 124335040, regional: 74144100}, LOSSES: {local: 2432, regional: 4936}}}
- {<<: *period, operator: no-9, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.74048072512871, regional: 0.63279189226711}}}
- {<<: *printed, operator: no-9, values: {COST_BASE: 70366948, COST_NORM: 52714304, REVENUE_CAP: 58228750}}

- {<<: *firm, operator: no-16, name: HAVNETT AS}
- {<<: *audit, operator: no-16, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 24074115.86015}, CENS: {local: 341000}, DEPRECIATION: {local: 3688000},
   RAB: {local: 108500260}, RAB_WITH_GRANTS: {local: 176140970}, LOSSES: {local: 5880}}}
- {<<: *period, operator: no-16, values: {POWER_PRICE: 670.65185, SCORE: {local: 0.81263556042899}}}
- {<<: *printed, operator: no-16, values: {COST_BASE: 42009055, COST_NORM: 36829055, REVENUE_CAP: 38516639}}

- {<<: *firm, operator: no-22, name: BINDAL KRAFTLAG SA}
- {<<: *audit, operator: no-22, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 9207067.76497}, CENS: {local: 817000}, DEPRECIATION: {local: 3173000},
   RAB: {local: 42193760}, RAB_WITH_GRANTS: {local: 58818360}, LOSSES: {local: 2582}}}
- {<<: *period, operator: no-22, values: {POWER_PRICE: 226.09631, SCORE: {local: 0.69020193670928}}}
- {<<: *printed, operator: no-22, values: {COST_BASE: 17676871, COST_NORM: 13099211, REVENUE_CAP: 14524457}}

- {<<: *firm, operator: no-32, name: NORGESNETT AS}
- {<<: *audit, operator: no-32, values: {BASE_POWER_PRICE: 550.37, STUDY_COST: 0,
   OPEX: {local: 154642730.59743, regional: 14208055.3218}, CENS: {local: 14747000, regional: 0},
   DEPRECIATION: {local: 71789000, regional: 6801000}, RAB: {local: 1544656630, regional: 165581420},
   RAB_WITH_GRANTS: {local: 2128034650, regional: 207387340}, LOSSES: {local: 95677, regional: 4508}}}
- {<<: *period, operator: no-32, values: {POWER_PRICE: 613.6220069397,
   SCORE: {local: 0.96177988120839}, OWN_SCORE: {regional: 0.81654120530196}}}
- {<<: *printed, operator: no-32, values: {COST_BASE: 462056454, COST_NORM: 472055219, REVENUE_CAP: 471161207}}

- {<<: *firm, operator: no-35, name: DE NETT AS}
- {<<: *audit, operator: no-35, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 18123098.45532, regional: 1148537.23422}, CENS: {local: 679000, regional: 0},
   DEPRECIATION: {local: 3409000, regional: 49000}, RAB: {local: 87273090, regional: 1506920},
   RAB_WITH_GRANTS: {local: 114860230, regional: 1506920}, LOSSES: {local: 3912, regional: 0}}}
- {<<: *period, operator: no-35, values: {POWER_PRICE: 670.65185, SCORE: {local: 0.92905229402411}}}
- {<<: *printed, operator: no-35, values: {COST_BASE: 34166191, COST_NORM: 33596970, REVENUE_CAP: 33877041}}

- {<<: *firm, operator: no-37, name: FJELLNETT AS}
- {<<: *audit, operator: no-37, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 0,
   OPEX: {local: 46310132.69484, regional: 15990753.23816}, CENS: {local: 3717000, regional: 0},
   DEPRECIATION: {local: 12039000, regional: 4870000}, RAB: {local: 309310480, regional: 148608370},
   RAB_WITH_GRANTS: {local: 442951660, regional: 203403900}, LOSSES: {local: 21461, regional: 27496}}}
- {<<: *period, operator: no-37, values: {POWER_PRICE: 381.07685,
   SCORE: {local: 0.92852248120958, regional: 0.99485832381431}}}
- {<<: *printed, operator: no-37, values: {COST_BASE: 140178573, COST_NORM: 144038786, REVENUE_CAP: 143444504}}

- {<<: *firm, operator: no-42, name: STRAM AS}
- {<<: *audit, operator: no-42, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 24704785.78333, regional: 0}, CENS: {local: 1712000, regional: 0},
   DEPRECIATION: {local: 7525000, regional: 0}, RAB: {local: 216628840, regional: 0},
   RAB_WITH_GRANTS: {local: 355496770, regional: 13948100}, LOSSES: {local: 9339, regional: 0}}}
- {<<: *period, operator: no-42, values: {POWER_PRICE: 226.09631, SCORE: {local: 0.7908997870596}}}
- {<<: *printed, operator: no-42, values: {COST_BASE: 53876123, COST_NORM: 48041735, REVENUE_CAP: 50058761}}

- {<<: *firm, operator: no-43, name: BØMLO KRAFTNETT AS}
- {<<: *audit, operator: no-43, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 23892773.00872, regional: 249633.72908}, CENS: {local: 481000, regional: 0},
   DEPRECIATION: {local: 9423000, regional: 50000}, RAB: {local: 256560200, regional: 1334210},
   RAB_WITH_GRANTS: {local: 298180280, regional: 1334210}, LOSSES: {local: 6787, regional: 0}}}
- {<<: *period, operator: no-43, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 1.0011231059113}, OWN_SCORE: {regional: 0.74443276149268}}}
- {<<: *printed, operator: no-43, values: {COST_BASE: 59305848, COST_NORM: 63820699, REVENUE_CAP: 62783759}}

- {<<: *firm, operator: no-55, name: LYSNA AS}
- {<<: *audit, operator: no-55, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 22484169.23341}, CENS: {local: 426000}, DEPRECIATION: {local: 4526000},
   RAB: {local: 86393380}, RAB_WITH_GRANTS: {local: 107536720}, LOSSES: {local: 6577}}}
- {<<: *period, operator: no-55, values: {POWER_PRICE: 670.65185, SCORE: {local: 0.82039401835271}}}
- {<<: *printed, operator: no-55, values: {COST_BASE: 40088935, COST_NORM: 34531621, REVENUE_CAP: 36305181}}

- {<<: *firm, operator: no-63, name: NORANETT HADSEL AS}
- {<<: *audit, operator: no-63, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 24820535.86394, regional: 3259123.58003}, CENS: {local: 2900000, regional: 0},
   DEPRECIATION: {local: 10003000, regional: 1896000}, RAB: {local: 284716980, regional: 70121270},
   RAB_WITH_GRANTS: {local: 332610170, regional: 70121270}, LOSSES: {local: 7946, regional: 883}}}
- {<<: *period, operator: no-63, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.79334275570834}, OWN_SCORE: {regional: 0.97654611880055}}}
- {<<: *printed, operator: no-63, values: {COST_BASE: 72948476, COST_NORM: 64913068, REVENUE_CAP: 67760561}}

- {<<: *firm, operator: no-65, name: LUCERNA AS}
- {<<: *audit, operator: no-65, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 25506672.30544, regional: 25102938.76697}, CENS: {local: 8861000, regional: 4251000},
   DEPRECIATION: {local: 10310000, regional: 3958000}, RAB: {local: 206024850, regional: 115110710},
   RAB_WITH_GRANTS: {local: 292279860, regional: 251478890}, LOSSES: {local: 12615, regional: 19485}}}
- {<<: *period, operator: no-65, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.94459300364124, regional: 0.64469614539023}}}
- {<<: *printed, operator: no-65, values: {COST_BASE: 113492833, COST_NORM: 103871140, REVENUE_CAP: 107153025}}

- {<<: *firm, operator: no-71, name: LINEA AS}
- {<<: *audit, operator: no-71, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 289000,
   OPEX: {local: 183158905.6269, regional: 48011285.20396}, CENS: {local: 40341000, regional: 4425000},
   DEPRECIATION: {local: 54976000, regional: 27245000}, RAB: {local: 1334189800, regional: 708348350},
   RAB_WITH_GRANTS: {local: 1687422150, regional: 797926260}, LOSSES: {local: 75506, regional: 35536}}}
- {<<: *period, operator: no-71, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.83482458558626, regional: 0.8619614868188}}}
- {<<: *printed, operator: no-71, values: {COST_BASE: 552964925, COST_NORM: 508841167, REVENUE_CAP: 524593034}}

- {<<: *firm, operator: no-82, name: ASKER NETT AS}
- {<<: *audit, operator: no-82, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 21403373.67741}, CENS: {local: 1138000}, DEPRECIATION: {local: 5228000},
   RAB: {local: 122755400}, RAB_WITH_GRANTS: {local: 148955810}, LOSSES: {local: 8961}}}
- {<<: *period, operator: no-82, values: {POWER_PRICE: 624.31985, SCORE: {local: 0.94132024832544}}}
- {<<: *printed, operator: no-82, values: {COST_BASE: 44144804, COST_NORM: 43830078, REVENUE_CAP: 44075630}}

- {<<: *firm, operator: no-84, name: HØLAND OG SETSKOG ELVERK AS}
- {<<: *audit, operator: no-84, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 18338957.89861}, CENS: {local: 539000}, DEPRECIATION: {local: 8258000},
   RAB: {local: 100281890}, RAB_WITH_GRANTS: {local: 131105070}, LOSSES: {local: 10302}}}
- {<<: *period, operator: no-84, values: {POWER_PRICE: 624.31985, SCORE: {local: 0.82493503234596}}}
- {<<: *printed, operator: no-84, values: {COST_BASE: 42431992, COST_NORM: 37006601, REVENUE_CAP: 38757684}}

- {<<: *firm, operator: no-86, name: ELINETT AS}
- {<<: *audit, operator: no-86, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 872000,
   OPEX: {local: 82072078.06393, regional: 7930323.02345}, CENS: {local: 5494000, regional: 721000},
   DEPRECIATION: {local: 39910000, regional: 9749000}, RAB: {local: 1033559260, regional: 194939090},
   RAB_WITH_GRANTS: {local: 1252511100, regional: 248806430}, LOSSES: {local: 29732, regional: 15159}}}
- {<<: *period, operator: no-86, values: {POWER_PRICE: 381.07685,
   SCORE: {local: 0.90221027861729, regional: 0.91367926305867}}}
- {<<: *printed, operator: no-86, values: {COST_BASE: 260273540, COST_NORM: 260105646, REVENUE_CAP: 261668521}}

- {<<: *firm, operator: no-88, name: JÆREN EVERK AS}
- {<<: *audit, operator: no-88, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 25488241.36065, regional: 829364.83634}, CENS: {local: 524000, regional: 0},
   DEPRECIATION: {local: 8077000, regional: 2237000}, RAB: {local: 193451360, regional: 91167650},
   RAB_WITH_GRANTS: {local: 224306860, regional: 91791830}, LOSSES: {local: 7948, regional: 1522}}}
- {<<: *period, operator: no-88, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 0.79033459317341}, OWN_SCORE: {regional: 0.9399581556097}}}
- {<<: *printed, operator: no-88, values: {COST_BASE: 66275061, COST_NORM: 57465738, REVENUE_CAP: 60458953}}

- {<<: *firm, operator: no-91, name: KE NETT AS}
- {<<: *audit, operator: no-91, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 17092118.74815, regional: 1516464.20908}, CENS: {local: 625000, regional: 0},
   DEPRECIATION: {local: 5589000, regional: 190000}, RAB: {local: 192922120, regional: 10531270},
   RAB_WITH_GRANTS: {local: 259132670, regional: 10531270}, LOSSES: {local: 11200, regional: 3030}}}
- {<<: *period, operator: no-91, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 0.8105717608777}, OWN_SCORE: {regional: 0.96291848718649}}}
- {<<: *printed, operator: no-91, values: {COST_BASE: 50826010, COST_NORM: 45937650, REVENUE_CAP: 47654646}}

- {<<: *firm, operator: no-93, name: VESTMAR NETT AS}
- {<<: *audit, operator: no-93, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 22325042.46918, regional: 2375274.03739}, CENS: {local: 875000, regional: 108000},
   DEPRECIATION: {local: 8383000, regional: 1002000}, RAB: {local: 207469150, regional: 33947110},
   RAB_WITH_GRANTS: {local: 300944650, regional: 33947110}, LOSSES: {local: 8062, regional: 1315}}}
- {<<: *period, operator: no-93, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 1.01208286145264, regional: 0.79717523402858}}}
- {<<: *printed, operator: no-93, values: {COST_BASE: 60913541, COST_NORM: 65615761, REVENUE_CAP: 64502323}}

- {<<: *firm, operator: no-95, name: NOREFJELL NETT AS}
- {<<: *audit, operator: no-95, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 10167887.39911}, CENS: {local: 1468000}, DEPRECIATION: {local: 2656000},
   RAB: {local: 37150830}, RAB_WITH_GRANTS: {local: 83595680}, LOSSES: {local: 3477}}}
- {<<: *period, operator: no-95, values: {POWER_PRICE: 624.31985, SCORE: {local: 1.00193652421091}}}
- {<<: *printed, operator: no-95, values: {COST_BASE: 20119490, COST_NORM: 21435589, REVENUE_CAP: 21086499}}

- {<<: *firm, operator: no-96, name: HARINGNETT AS}
- {<<: *audit, operator: no-96, values: {BASE_POWER_PRICE: 536.36, STUDY_COST: 0,
   OPEX: {local: 34268731.43181}, CENS: {local: 676000}, DEPRECIATION: {local: 9200000},
   RAB: {local: 239897220}, RAB_WITH_GRANTS: {local: 277203590}, LOSSES: {local: 7132}}}
- {<<: *period, operator: no-96, values: {POWER_PRICE: 557.7176, SCORE: {local: 0.76105434758819}}}
- {<<: *printed, operator: no-96, values: {COST_BASE: 68423385, COST_NORM: 56308907, REVENUE_CAP: 60238608}}

- {<<: *firm, operator: no-98, name: YMBER PRODUKSJON AS}
- {<<: *audit, operator: no-98, values: {BASE_POWER_PRICE: 0, STUDY_COST: 0,
   OPEX: {regional: 128000}, CENS: {regional: 0}, DEPRECIATION: {regional: 681000},
   RAB: {regional: 5692360}, RAB_WITH_GRANTS: {regional: 5692360}, LOSSES: {regional: 0}}}
- {<<: *period, operator: no-98, values: {POWER_PRICE: 0, OWN_SCORE: {regional: 1.19913490960662}}}
- {<<: *printed, operator: no-98, values: {COST_BASE: 1227631, COST_NORM: 1472095, REVENUE_CAP: 1405764}}

- {<<: *firm, operator: no-104, name: BREHEIM NETT AS}
- {<<: *audit, operator: no-104, values: {BASE_POWER_PRICE: 536.36, STUDY_COST: 0,
   OPEX: {local: 18952498.9727, regional: 536674.93464}, CENS: {local: 1754000, regional: 0},
   DEPRECIATION: {local: 3889000, regional: 163000}, RAB: {local: 67298320, regional: 7273010},
   RAB_WITH_GRANTS: {local: 116096470, regional: 115394520}, LOSSES: {local: 10080, regional: 0}}}
- {<<: *period, operator: no-104, values: {POWER_PRICE: 557.7176,
   SCORE: {local: 0.85124269344428, regional: 0.33975247977082}}}
- {<<: *printed, operator: no-104, values: {COST_BASE: 38111098, COST_NORM: 35937279, REVENUE_CAP: 36681236}}

- {<<: *firm, operator: no-116, name: MELØY ENERGI AS}
- {<<: *audit, operator: no-116, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 28081164.55288, regional: 0}, CENS: {local: 2555000, regional: 0},
   DEPRECIATION: {local: 6545000, regional: 0}, RAB: {local: 106046970, regional: 0},
   RAB_WITH_GRANTS: {local: 137135780, regional: 0}, LOSSES: {local: 7181, regional: 528}}}
- {<<: *period, operator: no-116, values: {POWER_PRICE: 226.09631, SCORE: {local: 0.79380361913986}}}
- {<<: *printed, operator: no-116, values: {COST_BASE: 49191237, COST_NORM: 41167897, REVENUE_CAP: 43705462}}

- {<<: *firm, operator: no-121, name: MOSTRAUM NETT AS}
- {<<: *audit, operator: no-121, values: {BASE_POWER_PRICE: 536.36, STUDY_COST: 0,
   OPEX: {local: 5135018.72226}, CENS: {local: 365000}, DEPRECIATION: {local: 1018000},
   RAB: {local: 13548140}, RAB_WITH_GRANTS: {local: 14328870}, LOSSES: {local: 1149}}}
- {<<: *period, operator: no-121, values: {POWER_PRICE: 557.7176, OWN_SCORE: {local: 0.81149811785692}}}
- {<<: *printed, operator: no-121, values: {COST_BASE: 8613113, COST_NORM: 6989525, REVENUE_CAP: 7493282}}

- {<<: *firm, operator: no-132, name: KYSTNETT AS}
- {<<: *audit, operator: no-132, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 43965422.66563, regional: 11035772.52901}, CENS: {local: 2676000, regional: 917000},
   DEPRECIATION: {local: 8565000, regional: 7733000}, RAB: {local: 165009760, regional: 193972520},
   RAB_WITH_GRANTS: {local: 273126220, regional: 389970090}, LOSSES: {local: 10756, regional: 8872}}}
- {<<: *period, operator: no-132, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.79182113159006, regional: 0.73273361080892}}}
- {<<: *printed, operator: no-132, values: {COST_BASE: 110181762, COST_NORM: 97801167, REVENUE_CAP: 101957319}}

- {<<: *firm, operator: no-133, name: VISSI AS}
- {<<: *audit, operator: no-133, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 44779215.71126, regional: 8246069.80838}, CENS: {local: 5537000, regional: 964000},
   DEPRECIATION: {local: 8360000, regional: 3309000}, RAB: {local: 202630240, regional: 84721830},
   RAB_WITH_GRANTS: {local: 268664040, regional: 84810710}, LOSSES: {local: 15978, regional: 4208}}}
- {<<: *period, operator: no-133, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.93696345087951, regional: 1.04698339289468}}}
- {<<: *printed, operator: no-133, values: {COST_BASE: 101462329, COST_NORM: 103105085, REVENUE_CAP: 102966042}}

- {<<: *firm, operator: no-135, name: KLIVE AS}
- {<<: *audit, operator: no-135, values: {BASE_POWER_PRICE: 551.96, STUDY_COST: 0,
   OPEX: {local: 41692341.57085, regional: 0}, CENS: {local: 3025000, regional: 0},
   DEPRECIATION: {local: 16709000, regional: 5000}, RAB: {local: 268788270, regional: 19190},
   RAB_WITH_GRANTS: {local: 363715140, regional: 19190}, LOSSES: {local: 14748, regional: 126}}}
- {<<: *period, operator: no-135, values: {POWER_PRICE: 622.2593001815, SCORE: {local: 0.93391588840769}}}
- {<<: *printed, operator: no-135, values: {COST_BASE: 93852350, COST_NORM: 93212481, REVENUE_CAP: 93735393}}

- {<<: *firm, operator: no-157, name: RAKKESTAD ENERGI AS}
- {<<: *audit, operator: no-157, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 15976873.05024, regional: 88000}, CENS: {local: 377000, regional: 0},
   DEPRECIATION: {local: 5494000, regional: 258000}, RAB: {local: 120440480, regional: 3147160},
   RAB_WITH_GRANTS: {local: 160497080, regional: 3147160}, LOSSES: {local: 5706, regional: 300}}}
- {<<: *period, operator: no-157, values: {POWER_PRICE: 624.31985,
   SCORE: {local: 0.90624065552993}, OWN_SCORE: {regional: 2.22629323234673}}}
- {<<: *printed, operator: no-157, values: {COST_BASE: 36259126, COST_NORM: 36093389, REVENUE_CAP: 36295269}}

- {<<: *firm, operator: no-161, name: RK NETT AS}
- {<<: *audit, operator: no-161, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 18152068.50923, regional: 230921.22633}, CENS: {local: 461000, regional: 318000},
   DEPRECIATION: {local: 3481000, regional: 155000}, RAB: {local: 54235990, regional: 9622270},
   RAB_WITH_GRANTS: {local: 152324160, regional: 9622270}, LOSSES: {local: 3555, regional: 1840}}}
- {<<: *period, operator: no-161, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 0.88427446115565}, OWN_SCORE: {regional: 1.17342473807932}}}
- {<<: *printed, operator: no-161, values: {COST_BASE: 32692732, COST_NORM: 31792649, REVENUE_CAP: 32141295}}

- {<<: *firm, operator: no-162, name: ROMSDALSNETT AS}
- {<<: *audit, operator: no-162, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 0,
   OPEX: {local: 18493707.30734, regional: 2150007.80468}, CENS: {local: 1861000, regional: 0},
   DEPRECIATION: {local: 7598000, regional: 979000}, RAB: {local: 193797790, regional: 26634710},
   RAB_WITH_GRANTS: {local: 250758760, regional: 34713700}, LOSSES: {local: 9115, regional: 229}}}
- {<<: *period, operator: no-162, values: {POWER_PRICE: 381.07685,
   SCORE: {local: 0.88823803036765}, OWN_SCORE: {regional: 0.94872193492746}}}
- {<<: *printed, operator: no-162, values: {COST_BASE: 52376185, COST_NORM: 50679505, REVENUE_CAP: 51459902}}

- {<<: *firm, operator: no-164, name: AREA NETT AS}
- {<<: *audit, operator: no-164, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 63086037.25725, regional: 29395961.18493}, CENS: {local: 6659000, regional: 3904000},
   DEPRECIATION: {local: 15759000, regional: 8702000}, RAB: {local: 356690590, regional: 158929560},
   RAB_WITH_GRANTS: {local: 431624510, regional: 165562230}, LOSSES: {local: 14412, regional: 11788}}}
- {<<: *period, operator: no-164, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.84250449963598, regional: 0.80353500007699}}}
- {<<: *printed, operator: no-164, values: {COST_BASE: 179250995, COST_NORM: 159243278, REVENUE_CAP: 165880416}}

- {<<: *firm, operator: no-167, name: HYDRO ENERGI AS}
- {<<: *audit, operator: no-167, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 1232332.26272}, CENS: {local: 9000}, DEPRECIATION: {local: 398000},
   RAB: {local: 10164640}, RAB_WITH_GRANTS: {local: 34149110}, LOSSES: {local: 275}}}
- {<<: *period, operator: no-167, values: {POWER_PRICE: 670.65185, OWN_SCORE: {local: 0.52103970937962}}}
- {<<: *printed, operator: no-167, values: {COST_BASE: 2662949, COST_NORM: 1387502, REVENUE_CAP: 1782651}}

- {<<: *firm, operator: no-168, name: R-NETT AS}
- {<<: *audit, operator: no-168, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 9570314.20356}, CENS: {local: 193000}, DEPRECIATION: {local: 1681000},
   RAB: {local: 43395660}, RAB_WITH_GRANTS: {local: 89378940}, LOSSES: {local: 1453}}}
- {<<: *period, operator: no-168, values: {POWER_PRICE: 624.31985, SCORE: {local: 0.95412839900146}}}
- {<<: *printed, operator: no-168, values: {COST_BASE: 16333712, COST_NORM: 16949950, REVENUE_CAP: 16818506}}

- {<<: *firm, operator: no-173, name: RØROS E-VERK NETT AS}
- {<<: *audit, operator: no-173, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 28110996.50813, regional: 998924.42624}, CENS: {local: 651000, regional: 0},
   DEPRECIATION: {local: 4413000, regional: 2048000}, RAB: {local: 108807300, regional: 85028870},
   RAB_WITH_GRANTS: {local: 142737240, regional: 85028870}, LOSSES: {local: 7048, regional: 728}}}
- {<<: *period, operator: no-173, values: {POWER_PRICE: 624.31985,
   SCORE: {local: 0.82147162502483, regional: 0.93228132511234}}}
- {<<: *printed, operator: no-173, values: {COST_BASE: 57614347, COST_NORM: 52358522, REVENUE_CAP: 54173918}}

- {<<: *firm, operator: no-194, name: SKIAKERNETT AS}
- {<<: *audit, operator: no-194, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 0,
   OPEX: {local: 12481482.39357}, CENS: {local: 175000}, DEPRECIATION: {local: 2118000},
   RAB: {local: 36217590}, RAB_WITH_GRANTS: {local: 59283970}, LOSSES: {local: 2187}}}
- {<<: *period, operator: no-194, values: {POWER_PRICE: 381.07685, SCORE: {local: 0.94827808916276}}}
- {<<: *printed, operator: no-194, values: {COST_BASE: 19340431, COST_NORM: 19245821, REVENUE_CAP: 19318795}}

- {<<: *firm, operator: no-197, name: SYGNIR AS}
- {<<: *audit, operator: no-197, values: {BASE_POWER_PRICE: 536.36, STUDY_COST: 698000,
   OPEX: {local: 46985429.84455, regional: 9296129.5816}, CENS: {local: 4347000, regional: 367000},
   DEPRECIATION: {local: 23568000, regional: 9868000}, RAB: {local: 646069730, regional: 493073920},
   RAB_WITH_GRANTS: {local: 791374390, regional: 541535740}, LOSSES: {local: 13281, regional: 23128}}}
- {<<: *period, operator: no-197, values: {POWER_PRICE: 557.7176,
   SCORE: {local: 0.816945033262, regional: 0.54745248850394}}}
- {<<: *printed, operator: no-197, values: {COST_BASE: 202307234, COST_NORM: 175992656, REVENUE_CAP: 185289525}}

- {<<: *firm, operator: no-213, name: STRAUMEN NETT AS}
- {<<: *audit, operator: no-213, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 0,
   OPEX: {local: 16042178.98624, regional: 439000}, CENS: {local: 1399000, regional: 0},
   DEPRECIATION: {local: 3393000, regional: 217000}, RAB: {local: 81621130, regional: 9374820},
   RAB_WITH_GRANTS: {local: 146491410, regional: 10514100}, LOSSES: {local: 5952, regional: 0}}}
- {<<: *period, operator: no-213, values: {POWER_PRICE: 381.07685,
   SCORE: {local: 0.84479839823418}, OWN_SCORE: {regional: 1.04113283963163}}}
- {<<: *printed, operator: no-213, values: {COST_BASE: 31834995, COST_NORM: 29400411, REVENUE_CAP: 30242819}}

- {<<: *firm, operator: no-214, name: SØR AURDAL ENERGI AS}
- {<<: *audit, operator: no-214, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 19389214.96253}, CENS: {local: 434000}, DEPRECIATION: {local: 8684000},
   RAB: {local: 132606940}, RAB_WITH_GRANTS: {local: 189770920}, LOSSES: {local: 4115}}}
- {<<: *period, operator: no-214, values: {POWER_PRICE: 624.31985, SCORE: {local: 0.77153232720016}}}
- {<<: *printed, operator: no-214, values: {COST_BASE: 42341726, COST_NORM: 35567246, REVENUE_CAP: 37762853}}

- {<<: *firm, operator: no-215, name: TENSIO TS AS}
- {<<: *audit, operator: no-215, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 12005000,
   OPEX: {local: 366573168.57461, regional: 41019942.50078}, CENS: {local: 39204000, regional: 4332000},
   DEPRECIATION: {local: 130932000, regional: 65261000}, RAB: {local: 3420899290, regional: 2196128850},
   RAB_WITH_GRANTS: {local: 4193103880, regional: 2359316570}, LOSSES: {local: 180648, regional: 118255}}}
- {<<: *period, operator: no-215, values: {POWER_PRICE: 381.07685,
   SCORE: {local: 0.95056500221707, regional: 1.1374909567451}}}
- {<<: *printed, operator: no-215, values: {COST_BASE: 1215246632, COST_NORM: 1321342255, REVENUE_CAP: 1296429162}}

- {<<: *firm, operator: no-222, name: TINFOS AS}
- {<<: *audit, operator: no-222, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 981739.98422, regional: 0}, CENS: {local: 0, regional: 0},
   DEPRECIATION: {local: 388000, regional: 241000}, RAB: {local: 3337040, regional: 243410},
   RAB_WITH_GRANTS: {local: 3337040, regional: 243410}, LOSSES: {local: 242, regional: 891}}}
- {<<: *period, operator: no-222, values: {POWER_PRICE: 670.65185,
   OWN_SCORE: {local: 1.06609689832527, regional: 1.13993268498893}}}
- {<<: *printed, operator: no-222, values: {COST_BASE: 2715771, COST_NORM: 2874858, REVENUE_CAP: 2831540}}

- {<<: *firm, operator: no-223, name: STANNUM AS}
- {<<: *audit, operator: no-223, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 24913759.12975, regional: 1688558.19734}, CENS: {local: 1014000, regional: 0},
   DEPRECIATION: {local: 5849000, regional: 521000}, RAB: {local: 170742520, regional: 32118000},
   RAB_WITH_GRANTS: {local: 245479490, regional: 36246880}, LOSSES: {local: 14102, regional: 0}}}
- {<<: *period, operator: no-223, values: {POWER_PRICE: 670.65185, SCORE: {local: 0.85332747492959}}}
- {<<: *printed, operator: no-223, values: {COST_BASE: 60418036, COST_NORM: 55990100, REVENUE_CAP: 57568239}}

- {<<: *firm, operator: no-227, name: ARVA AS}
- {<<: *audit, operator: no-227, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 4951000,
   OPEX: {local: 271915630.81897, regional: 135805893.76835}, CENS: {local: 61901000, regional: 13552000},
   DEPRECIATION: {local: 142057000, regional: 60957000}, RAB: {local: 3934164120, regional: 2173513940},
   RAB_WITH_GRANTS: {local: 4943306630, regional: 2383836340}, LOSSES: {local: 137746, regional: 171762}}}
- {<<: *period, operator: no-227, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.89749639042428, regional: 0.70164313798706}}}
- {<<: *printed, operator: no-227, values: {COST_BASE: 1239257302, COST_NORM: 1167074468, REVENUE_CAP: 1196248992}}

- {<<: *firm, operator: no-238, name: INDRE HORDALAND KRAFTNETT AS}
- {<<: *audit, operator: no-238, values: {BASE_POWER_PRICE: 536.36, STUDY_COST: 0,
   OPEX: {local: 32150783.20013, regional: 983167.77949}, CENS: {local: 1357000, regional: 129000},
   DEPRECIATION: {local: 8885000, regional: 2619000}, RAB: {local: 154927940, regional: 108390170},
   RAB_WITH_GRANTS: {local: 221917200, regional: 112254430}, LOSSES: {local: 12392, regional: 1377}}}
- {<<: *period, operator: no-238, values: {POWER_PRICE: 557.7176,
   SCORE: {local: 0.9359768264206, regional: 0.6661089633127}}}
- {<<: *printed, operator: no-238, values: {COST_BASE: 75718127, COST_NORM: 73491741, REVENUE_CAP: 74483850}}

- {<<: *firm, operator: no-242, name: UVDAL KRAFTFORSYNING SA}
- {<<: *audit, operator: no-242, values: {BASE_POWER_PRICE: 536.36, STUDY_COST: 0,
   OPEX: {local: 12225371.79372}, CENS: {local: 284000}, DEPRECIATION: {local: 1887000},
   RAB: {local: 43636040}, RAB_WITH_GRANTS: {local: 74797570}, LOSSES: {local: 2229}}}
- {<<: *period, operator: no-242, values: {POWER_PRICE: 557.7176, SCORE: {local: 0.72922980891644}}}
- {<<: *printed, operator: no-242, values: {COST_BASE: 19884923, COST_NORM: 15643403, REVENUE_CAP: 16969583}}

- {<<: *firm, operator: no-248, name: VANG ENERGIVERK AS}
- {<<: *audit, operator: no-248, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 12895334.00732}, CENS: {local: 306000}, DEPRECIATION: {local: 4399000},
   RAB: {local: 104761240}, RAB_WITH_GRANTS: {local: 161800990}, LOSSES: {local: 3402}}}
- {<<: *period, operator: no-248, values: {POWER_PRICE: 624.31985, SCORE: {local: 0.8088313199747}}}
- {<<: *printed, operator: no-248, values: {COST_BASE: 28402132, COST_NORM: 25444458, REVENUE_CAP: 26460740}}

- {<<: *firm, operator: no-249, name: BARENTS NETT AS}
- {<<: *audit, operator: no-249, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 796000,
   OPEX: {local: 53522018.9129, regional: 27014720.05713}, CENS: {local: 5601000, regional: 0},
   DEPRECIATION: {local: 25591000, regional: 20196000}, RAB: {local: 651065190, regional: 725745600},
   RAB_WITH_GRANTS: {local: 791913730, regional: 778822110}, LOSSES: {local: 27162, regional: 29086}}}
- {<<: *period, operator: no-249, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.84003850646957, regional: 0.63597656811719}}}
- {<<: *printed, operator: no-249, values: {COST_BASE: 251561835, COST_NORM: 219887128, REVENUE_CAP: 231084647}}

- {<<: *firm, operator: no-251, name: TELEMARK NETT AS}
- {<<: *audit, operator: no-251, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 62371906.42232, regional: 6363609.5118}, CENS: {local: 4952000, regional: 1835000},
   DEPRECIATION: {local: 14314000, regional: 2396000}, RAB: {local: 562168020, regional: 80226320},
   RAB_WITH_GRANTS: {local: 764581110, regional: 86202490}, LOSSES: {local: 18540, regional: 10371}}}
- {<<: *period, operator: no-251, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 0.80625330341457, regional: 0.92650143920073}}}
- {<<: *printed, operator: no-251, values: {COST_BASE: 164152406, COST_NORM: 149192646, REVENUE_CAP: 154471479}}

- {<<: *firm, operator: no-257, name: ENIDA AS}
- {<<: *audit, operator: no-257, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 36860231.45082, regional: 12308644.87192}, CENS: {local: 3787000, regional: 6478000},
   DEPRECIATION: {local: 11604000, regional: 3480000}, RAB: {local: 345400810, regional: 122048400},
   RAB_WITH_GRANTS: {local: 437276470, regional: 157030760}, LOSSES: {local: 16299, regional: 2876}}}
- {<<: *period, operator: no-257, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 0.9949316953181, regional: 0.51376786564693}}}
- {<<: *printed, operator: no-257, values: {COST_BASE: 125804538, COST_NORM: 119469114, REVENUE_CAP: 121945257}}

- {<<: *firm, operator: no-264, name: ELVENETT AS}
- {<<: *audit, operator: no-264, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 25431126.79926}, CENS: {local: 132000}, DEPRECIATION: {local: 11089000},
   RAB: {local: 169149750}, RAB_WITH_GRANTS: {local: 212132320}, LOSSES: {local: 17452}}}
- {<<: *period, operator: no-264, values: {POWER_PRICE: 624.31985, SCORE: {local: 0.97933959014452}}}
- {<<: *printed, operator: no-264, values: {COST_BASE: 61959021, COST_NORM: 63919785, REVENUE_CAP: 63539810}}

- {<<: *firm, operator: no-267, name: STRAUMNETT AS}
- {<<: *audit, operator: no-267, values: {BASE_POWER_PRICE: 536.36, STUDY_COST: 0,
   OPEX: {local: 15879228.6022, regional: 185823.7568}, CENS: {local: 274000, regional: 0},
   DEPRECIATION: {local: 5185000, regional: 127000}, RAB: {local: 89145630, regional: 2517930},
   RAB_WITH_GRANTS: {local: 115752060, regional: 2517930}, LOSSES: {local: 3582, regional: 0}}}
- {<<: *period, operator: no-267, values: {POWER_PRICE: 557.7176,
   SCORE: {local: 0.71373082437474}, OWN_SCORE: {regional: 1.03191535460548}}}
- {<<: *printed, operator: no-267, values: {COST_BASE: 31676433, COST_NORM: 24539045, REVENUE_CAP: 26793116}}

- {<<: *firm, operator: no-269, name: LINJA AS}
- {<<: *audit, operator: no-269, values: {BASE_POWER_PRICE: 383.7, STUDY_COST: 2159000,
   OPEX: {local: 301691002.64944, regional: 92934396.75639}, CENS: {local: 36569000, regional: 8410000},
   DEPRECIATION: {local: 130784000, regional: 77201000}, RAB: {local: 3259344740, regional: 2766779860},
   RAB_WITH_GRANTS: {local: 4083538070, regional: 2969206080}, LOSSES: {local: 130390, regional: 168119}}}
- {<<: *period, operator: no-269, values: {POWER_PRICE: 394.8023396712,
   SCORE: {local: 0.83980038911316, regional: 0.99792041083203}}}
- {<<: *printed, operator: no-269, values: {COST_BASE: 1236868585, COST_NORM: 1234033766, REVENUE_CAP: 1242303478}}

- {<<: *firm, operator: no-274, name: S-NETT AS}
- {<<: *audit, operator: no-274, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 0,
   OPEX: {local: 26462071.32891, regional: 2362717.19231}, CENS: {local: 3726000, regional: 0},
   DEPRECIATION: {local: 12594000, regional: 613000}, RAB: {local: 243307990, regional: 15000520},
   RAB_WITH_GRANTS: {local: 297536910, regional: 15000520}, LOSSES: {local: 11119, regional: 1129}}}
- {<<: *period, operator: no-274, values: {POWER_PRICE: 381.07685,
   SCORE: {local: 0.86575294882703}, OWN_SCORE: {regional: 0.84655132673682}}}
- {<<: *printed, operator: no-274, values: {COST_BASE: 71707919, COST_NORM: 66602882, REVENUE_CAP: 68452418}}

- {<<: *firm, operator: no-275, name: FØIE AS}
- {<<: *audit, operator: no-275, values: {BASE_POWER_PRICE: 544.24, STUDY_COST: 0,
   OPEX: {local: 188195292.46631, regional: 6872554.38549}, CENS: {local: 13784000, regional: 733000},
   DEPRECIATION: {local: 48210000, regional: 5058000}, RAB: {local: 1056296380, regional: 137065080},
   RAB_WITH_GRANTS: {local: 1782372250, regional: 137537760}, LOSSES: {local: 76143, regional: 4576}}}
- {<<: *period, operator: no-275, values: {POWER_PRICE: 583.1920134497,
   SCORE: {local: 0.93008037197066, regional: 0.93530255290348}}}
- {<<: *printed, operator: no-275, values: {COST_BASE: 413733278, COST_NORM: 415168366, REVENUE_CAP: 416207087}}

- {<<: *firm, operator: no-287, name: USTEKVEIKJA KRAFTVERK DA}
- {<<: *audit, operator: no-287, values: {BASE_POWER_PRICE: 0, STUDY_COST: 0,
   OPEX: {local: 0, regional: 0}, CENS: {local: 0, regional: 0},
   DEPRECIATION: {local: 0, regional: 0}, RAB: {local: 0, regional: 0},
   RAB_WITH_GRANTS: {local: 0, regional: 0}, LOSSES: {local: 0, regional: 0}}}
- {<<: *period, operator: no-287, values: {POWER_PRICE: 0}}
- {<<: *printed, operator: no-287, values: {COST_BASE: 0, COST_NORM: 0, REVENUE_CAP: 0}}

- {<<: *firm, operator: no-294, name: HYDRO ALUMINIUM AS}
- {<<: *audit, operator: no-294, values: {BASE_POWER_PRICE: 461.73, STUDY_COST: 0,
   OPEX: {local: 15890550.78342}, CENS: {local: 576000}, DEPRECIATION: {local: 10077000},
   RAB: {local: 58601210}, RAB_WITH_GRANTS: {local: 58601210}, LOSSES: {local: 5951}}}
- {<<: *period, operator: no-294, values: {POWER_PRICE: 519.4188610906, OWN_SCORE: {local: 0.73982740524624}}}
- {<<: *printed, operator: no-294, values: {COST_BASE: 35298262, COST_NORM: 26114622, REVENUE_CAP: 28941863}}

- {<<: *firm, operator: no-295, name: VEVIG AS}
- {<<: *audit, operator: no-295, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 1000,
   OPEX: {local: 70314732.58045, regional: 7921132.92868}, CENS: {local: 3373000, regional: 1109000},
   DEPRECIATION: {local: 17588000, regional: 3747000}, RAB: {local: 466727060, regional: 109116360},
   RAB_WITH_GRANTS: {local: 742307580, regional: 109116360}, LOSSES: {local: 21349, regional: 4776}}}
- {<<: *period, operator: no-295, values: {POWER_PRICE: 624.31985,
   SCORE: {local: 0.81851560224242, regional: 0.83430954330609}}}
- {<<: *printed, operator: no-295, values: {COST_BASE: 168878828, COST_NORM: 152690882, REVENUE_CAP: 158256235}}

- {<<: *firm, operator: no-306, name: GRIUG AS}
- {<<: *audit, operator: no-306, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 46334466.50688}, CENS: {local: 2660000}, DEPRECIATION: {local: 11150000},
   RAB: {local: 302305120}, RAB_WITH_GRANTS: {local: 577326100}, LOSSES: {local: 15487}}}
- {<<: *period, operator: no-306, values: {POWER_PRICE: 624.31985, SCORE: {local: 0.88506549344206}}}
- {<<: *printed, operator: no-306, values: {COST_BASE: 95776477, COST_NORM: 93588585, REVENUE_CAP: 94617146}}

- {<<: *firm, operator: no-311, name: MELLOM AS}
- {<<: *audit, operator: no-311, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 0,
   OPEX: {local: 72891707.4854, regional: 31896979.83641}, CENS: {local: 5827000, regional: 97000},
   DEPRECIATION: {local: 26268000, regional: 9629000}, RAB: {local: 638988620, regional: 441934590},
   RAB_WITH_GRANTS: {local: 846398180, regional: 450204470}, LOSSES: {local: 31381, regional: 23307}}}
- {<<: *period, operator: no-311, values: {POWER_PRICE: 381.07685,
   SCORE: {local: 0.99762705280565, regional: 0.87450163320694}}}
- {<<: *printed, operator: no-311, values: {COST_BASE: 254565328, COST_NORM: 266789241, REVENUE_CAP: 264452882}}

- {<<: *firm, operator: no-349, name: EVERKET AS}
- {<<: *audit, operator: no-349, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 35512522.4528, regional: 2090457.16768}, CENS: {local: 892000, regional: 0},
   DEPRECIATION: {local: 8234000, regional: 142000}, RAB: {local: 313424210, regional: 7459860},
   RAB_WITH_GRANTS: {local: 376972400, regional: 7459860}, LOSSES: {local: 9500, regional: 2496}}}
- {<<: *period, operator: no-349, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 0.62139372917417}, OWN_SCORE: {regional: 0.94583500685059}}}
- {<<: *printed, operator: no-349, values: {COST_BASE: 81321888, COST_NORM: 57884856, REVENUE_CAP: 65311033}}

- {<<: *firm, operator: no-354, name: ELMEA AS}
- {<<: *audit, operator: no-354, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 59645772.36094, regional: 39732920.12175}, CENS: {local: 26813000, regional: 9164000},
   DEPRECIATION: {local: 34148000, regional: 18540000}, RAB: {local: 1135288480, regional: 842753090},
   RAB_WITH_GRANTS: {local: 1266404660, regional: 874658990}, LOSSES: {local: 21633, regional: 8500}}}
- {<<: *period, operator: no-354, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.77738761777103, regional: 0.42853203502428}}}
- {<<: *printed, operator: no-354, values: {COST_BASE: 347199119, COST_NORM: 261678973, REVENUE_CAP: 289770349}}

- {<<: *firm, operator: no-433, name: NORANETT AS}
- {<<: *audit, operator: no-433, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 3180000,
   OPEX: {local: 133600445.23472, regional: 17824285.27376}, CENS: {local: 22530000, regional: 10483000},
   DEPRECIATION: {local: 47003000, regional: 9059000}, RAB: {local: 1002824960, regional: 284201880},
   RAB_WITH_GRANTS: {local: 1291199150, regional: 319436740}, LOSSES: {local: 52824, regional: 18693}}}
- {<<: *period, operator: no-433, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.85166730287691, regional: 0.85984019545212}}}
- {<<: *printed, operator: no-433, values: {COST_BASE: 367645758, COST_NORM: 341031253, REVENUE_CAP: 350600171}}

- {<<: *firm, operator: no-447, name: HAFSLUND KRAFT AS}
- {<<: *audit, operator: no-447, values: {BASE_POWER_PRICE: 536.36, STUDY_COST: 0,
   OPEX: {regional: 35761.84262}, CENS: {regional: 4405000}, DEPRECIATION: {regional: 98000},
   RAB: {regional: 1824060}, RAB_WITH_GRANTS: {regional: 1824060}, LOSSES: {regional: 530}}}
- {<<: *period, operator: no-447, values: {POWER_PRICE: 557.7176, OWN_SCORE: {regional: 0.75103327960879}}}
- {<<: *printed, operator: no-447, values: {COST_BASE: 5198822, COST_NORM: 3978080, REVENUE_CAP: 4346549}}

- {<<: *firm, operator: no-464, name: VESTALL AS}
- {<<: *audit, operator: no-464, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 522000,
   OPEX: {local: 47928235.93836, regional: 5427857.78841}, CENS: {local: 5564000, regional: 4693000},
   DEPRECIATION: {local: 16447000, regional: 5547000}, RAB: {local: 457699680, regional: 87403380},
   RAB_WITH_GRANTS: {local: 563945620, regional: 88691130}, LOSSES: {local: 12659, regional: 10250}}}
- {<<: *period, operator: no-464, values: {POWER_PRICE: 226.09631,
   SCORE: {local: 0.81946464593091, regional: 0.7195372531948}}}
- {<<: *printed, operator: no-464, values: {COST_BASE: 135715258, COST_NORM: 119908815, REVENUE_CAP: 125321870}}

- {<<: *firm, operator: no-503, name: FAGNE AS}
- {<<: *audit, operator: no-503, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 4814000,
   OPEX: {local: 163002170.96002, regional: 68631144.52887}, CENS: {local: 13069000, regional: 3282000},
   DEPRECIATION: {local: 127762000, regional: 41892000}, RAB: {local: 2855562900, regional: 1554167800},
   RAB_WITH_GRANTS: {local: 3481834610, regional: 1662026710}, LOSSES: {local: 53783, regional: 99803}}}
- {<<: *period, operator: no-503, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 0.92428699085188, regional: 0.66383610999987}}}
- {<<: *printed, operator: no-503, values: {COST_BASE: 863086173, COST_NORM: 830291191, REVENUE_CAP: 845558874}}

- {<<: *firm, operator: no-511, name: LNETT AS}
- {<<: *audit, operator: no-511, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 13871000,
   OPEX: {local: 213823408.4774, regional: 108140059.30741}, CENS: {local: 14213000, regional: 3752000},
   DEPRECIATION: {local: 191495000, regional: 97510000}, RAB: {local: 3704845640, regional: 2836987990},
   RAB_WITH_GRANTS: {local: 4325414890, regional: 3011212990}, LOSSES: {local: 132421, regional: 88280}}}
- {<<: *period, operator: no-511, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 0.90405290124811, regional: 0.76205686955612}}}
- {<<: *printed, operator: no-511, values: {COST_BASE: 1290007289, COST_NORM: 1241349755, REVENUE_CAP: 1264001214}}

- {<<: *firm, operator: no-542, name: ETNA NETT AS}
- {<<: *audit, operator: no-542, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 43098510.17138, regional: 357414.65148}, CENS: {local: 2159000, regional: 0},
   DEPRECIATION: {local: 13906000, regional: 13000}, RAB: {local: 357298610, regional: 358550},
   RAB_WITH_GRANTS: {local: 432378980, regional: 358550}, LOSSES: {local: 14763, regional: 0}}}
- {<<: *period, operator: no-542, values: {POWER_PRICE: 624.31985,
   SCORE: {local: 0.99344025585958}, OWN_SCORE: {regional: 1.97764688552393}}}
- {<<: *printed, operator: no-542, values: {COST_BASE: 98383864, COST_NORM: 104765935, REVENUE_CAP: 103291655}}

- {<<: *firm, operator: no-566, name: BKK AS}
- {<<: *audit, operator: no-566, values: {BASE_POWER_PRICE: 524.97, STUDY_COST: 8818000,
   OPEX: {local: 544439116.216, regional: 85325898.68257}, CENS: {local: 34383000, regional: 2998000},
   DEPRECIATION: {local: 277709000, regional: 80870000}, RAB: {local: 5542168960, regional: 2042523000},
   RAB_WITH_GRANTS: {local: 6747022200, regional: 2373563630}, LOSSES: {local: 287806, regional: 95000}}}
- {<<: *period, operator: no-566, values: {POWER_PRICE: 549.1057079137,
   SCORE: {local: 0.98492804821085, regional: 0.96230947355634}}}
- {<<: *printed, operator: no-566, values: {COST_BASE: 1847016346, COST_NORM: 1964639814, REVENUE_CAP: 1938690922}}

- {<<: *firm, operator: no-591, name: MIDTNETT AS}
- {<<: *audit, operator: no-591, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 0,
   OPEX: {local: 59764317.8694, regional: 7563931.64258}, CENS: {local: 4230000, regional: 0},
   DEPRECIATION: {local: 17838000, regional: 1233000}, RAB: {local: 462464860, regional: 39107200},
   RAB_WITH_GRANTS: {local: 632575120, regional: 39530390}, LOSSES: {local: 13994, regional: 2821}}}
- {<<: *period, operator: no-591, values: {POWER_PRICE: 624.31985,
   SCORE: {local: 0.83306858027608, regional: 0.74354212392369}}}
- {<<: *printed, operator: no-591, values: {COST_BASE: 143327260, COST_NORM: 129072330, REVENUE_CAP: 133966336}}

- {<<: *firm, operator: no-599, name: NETERA AS}
- {<<: *audit, operator: no-599, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 0,
   OPEX: {local: 23296097.40631, regional: 29160.03475}, CENS: {local: 1029000, regional: 0},
   DEPRECIATION: {local: 6701000, regional: 67000}, RAB: {local: 91879700, regional: 2015960},
   RAB_WITH_GRANTS: {local: 136043970, regional: 2015960}, LOSSES: {local: 6481, regional: 0}}}
- {<<: *period, operator: no-599, values: {POWER_PRICE: 381.07685,
   SCORE: {local: 0.8219808545805}, OWN_SCORE: {regional: 1.17163804570704}}}
- {<<: *printed, operator: no-599, values: {COST_BASE: 42478316, COST_NORM: 37079731, REVENUE_CAP: 38814910}}

- {<<: *firm, operator: no-611, name: LEDE AS}
- {<<: *audit, operator: no-611, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 3586000,
   OPEX: {local: 389487627.99756, regional: 178951386.3974}, CENS: {local: 39962000, regional: 1344000},
   DEPRECIATION: {local: 177553000, regional: 76111000}, RAB: {local: 4105779280, regional: 2296470330},
   RAB_WITH_GRANTS: {local: 4705899060, regional: 2440674090}, LOSSES: {local: 191422, regional: 140748}}}
- {<<: *period, operator: no-611, values: {POWER_PRICE: 670.65185,
   SCORE: {local: 0.95241650450655, regional: 0.90165819813728}}}
- {<<: *printed, operator: no-611, values: {COST_BASE: 1601652765, COST_NORM: 1629975109, REVENUE_CAP: 1629360751}}

- {<<: *firm, operator: no-613, name: NORDVEST NETT AS}
- {<<: *audit, operator: no-613, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 0,
   OPEX: {local: 42214483.05601}, CENS: {local: 4952000}, DEPRECIATION: {local: 23602000},
   RAB: {local: 415352400}, RAB_WITH_GRANTS: {local: 507821940}, LOSSES: {local: 22491}}}
- {<<: *period, operator: no-613, values: {POWER_PRICE: 381.07685, SCORE: {local: 1.00211288380132}}}
- {<<: *printed, operator: no-613, values: {COST_BASE: 113131166, COST_NORM: 121128476, REVENUE_CAP: 119240658}}

- {<<: *firm, operator: no-624, name: GLITRE NETT AS}
- {<<: *audit, operator: no-624, values: {BASE_POWER_PRICE: 599.74, STUDY_COST: 5797000,
   OPEX: {local: 583300570.41806, regional: 135325045.2735}, CENS: {local: 78579000, regional: 5941000},
   DEPRECIATION: {local: 285894000, regional: 119196000}, RAB: {local: 6092048310, regional: 3464293940},
   RAB_WITH_GRANTS: {local: 8126889250, regional: 3632869000}, LOSSES: {local: 292474, regional: 220805}}}
- {<<: *period, operator: no-624, values: {POWER_PRICE: 651.0981313996,
   SCORE: {local: 0.9270033325817, regional: 0.95616728202506}}}
- {<<: *printed, operator: no-624, values: {COST_BASE: 2301740431, COST_NORM: 2358655600, REVENUE_CAP: 2353346662}}

- {<<: *firm, operator: no-625, name: TENDRANETT AS}
- {<<: *audit, operator: no-625, values: {BASE_POWER_PRICE: 536.36, STUDY_COST: 0,
   OPEX: {local: 50221528.26775, regional: 2007340.94166}, CENS: {local: 1087000, regional: 0},
   DEPRECIATION: {local: 15042000, regional: 3586000}, RAB: {local: 345782590, regional: 136486350},
   RAB_WITH_GRANTS: {local: 432954680, regional: 138765920}, LOSSES: {local: 10971, regional: 6944}}}
- {<<: *period, operator: no-625, values: {POWER_PRICE: 557.7176,
   SCORE: {local: 0.80732382609598, regional: 0.9719066245423}}}
- {<<: *printed, operator: no-625, values: {COST_BASE: 121218987, COST_NORM: 110631109, REVENUE_CAP: 114401234}}

- {<<: *firm, operator: no-659, name: FØRE AS}
- {<<: *audit, operator: no-659, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 32244284.96242}, CENS: {local: 3178000}, DEPRECIATION: {local: 9991000},
   RAB: {local: 308604490}, RAB_WITH_GRANTS: {local: 333284850}, LOSSES: {local: 11337}}}
- {<<: *period, operator: no-659, values: {POWER_PRICE: 670.65185, SCORE: {local: 0.89830791731753}}}
- {<<: *printed, operator: no-659, values: {COST_BASE: 78177240, COST_NORM: 75319011, REVENUE_CAP: 76556428}}

- {<<: *firm, operator: no-675, name: ELVIA AS}
- {<<: *audit, operator: no-675, values: {BASE_POWER_PRICE: 553.37, STUDY_COST: 13117000,
   OPEX: {local: 1602033365.54382, regional: 470838863.70341}, CENS: {local: 167531000, regional: 27300000},
   DEPRECIATION: {local: 710766000, regional: 276590000}, RAB: {local: 14563157680, regional: 8049526280},
   RAB_WITH_GRANTS: {local: 18559758990, regional: 8331072870}, LOSSES: {local: 852158, regional: 568569}}}
- {<<: *period, operator: no-675, values: {POWER_PRICE: 624.31985,
   SCORE: {local: 0.97728006993817, regional: 0.91082059844856}}}
- {<<: *printed, operator: no-675, values: {COST_BASE: 5971668810, COST_NORM: 6206404608, REVENUE_CAP: 6163824236}}

- {<<: *firm, operator: no-685, name: STATKRAFT ENERGI AS}
- {<<: *audit, operator: no-685, values: {BASE_POWER_PRICE: 536.36, STUDY_COST: 0,
   OPEX: {regional: 2045065.02504}, CENS: {regional: 0}, DEPRECIATION: {regional: 497000},
   RAB: {regional: 16456940}, RAB_WITH_GRANTS: {regional: 16456940}, LOSSES: {regional: 1154}}}
- {<<: *period, operator: no-685, values: {POWER_PRICE: 557.7176, OWN_SCORE: {regional: 0.99522975667894}}}
- {<<: *printed, operator: no-685, values: {COST_BASE: 4548114, COST_NORM: 4529489, REVENUE_CAP: 4555338}}

- {<<: *firm, operator: no-699, name: TENSIO TN AS}
- {<<: *audit, operator: no-699, values: {BASE_POWER_PRICE: 358.56, STUDY_COST: 7216000,
   OPEX: {local: 276979028.59998, regional: 59755958.20052}, CENS: {local: 39575000, regional: 4221000},
   DEPRECIATION: {local: 103108000, regional: 41068000}, RAB: {local: 2233217060, regional: 1086894330},
   RAB_WITH_GRANTS: {local: 2939788820, regional: 1119119390}, LOSSES: {local: 101093, regional: 59284}}}
- {<<: *period, operator: no-699, values: {POWER_PRICE: 359.2759622019,
   SCORE: {local: 1.00894975999974, regional: 0.88038341219269}}}
- {<<: *printed, operator: no-699, values: {COST_BASE: 860469453, COST_NORM: 911590014, REVENUE_CAP: 900341513}}

- {<<: *firm, operator: no-743, name: SVABO INDUSTRINETT AS}
- {<<: *audit, operator: no-743, values: {BASE_POWER_PRICE: 297.77, STUDY_COST: 0,
   OPEX: {local: 25687038.61912, regional: 9679482.37196}, CENS: {local: 26412000, regional: 0},
   DEPRECIATION: {local: 4084000, regional: 2677000}, RAB: {local: 50445460, regional: 58173980},
   RAB_WITH_GRANTS: {local: 73694650, regional: 89832430}, LOSSES: {local: 1711, regional: 11450}}}
- {<<: *period, operator: no-743, values: {POWER_PRICE: 226.09631,
   SCORE: {regional: 1.20923782326981}, OWN_SCORE: {local: 0.8681535914978}}}
- {<<: *printed, operator: no-743, values: {COST_BASE: 83877990, COST_NORM: 80939007, REVENUE_CAP: 81954433}}

- {<<: *firm, operator: no-753, name: Aktieselskabet Saudefaldene}
- {<<: *audit, operator: no-753, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 1055149.8818, regional: 17983998.03496}, CENS: {local: 347000, regional: 19000},
   DEPRECIATION: {local: 0, regional: 3814000}, RAB: {local: 0, regional: 34320810},
   RAB_WITH_GRANTS: {local: 7221500, regional: 34320810}, LOSSES: {local: 0, regional: 10529}}}
- {<<: *period, operator: no-753, values: {POWER_PRICE: 670.65185, SCORE: {regional: 0.37922496378118}}}
- {<<: *printed, operator: no-753, values: {COST_BASE: 34483055, COST_NORM: 19106588, REVENUE_CAP: 23761783}}

- {<<: *firm, operator: no-852, name: HERØYA NETT AS}
- {<<: *audit, operator: no-852, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 28936272.58397, regional: 20897180.91755}, CENS: {local: 0, regional: 0},
   DEPRECIATION: {local: 2121000, regional: 3835000}, RAB: {local: 45938840, regional: 106829720},
   RAB_WITH_GRANTS: {local: 158870980, regional: 106829720}, LOSSES: {local: 3542, regional: 2502}}}
- {<<: *period, operator: no-852, values: {POWER_PRICE: 670.65185,
   SCORE: {regional: 0.84153738223276}, OWN_SCORE: {local: 0.91331794071071}}}
- {<<: *printed, operator: no-852, values: {COST_BASE: 75292652, COST_NORM: 68646409, REVENUE_CAP: 70828368}}

- {<<: *firm, operator: no-873, name: SØR-NORGE ALUMINIUM AS}
- {<<: *audit, operator: no-873, values: {BASE_POWER_PRICE: 628.15, STUDY_COST: 0,
   OPEX: {local: 11223031.22726}, CENS: {local: 0}, DEPRECIATION: {local: 1061000},
   RAB: {local: 5956980}, RAB_WITH_GRANTS: {local: 5956980}, LOSSES: {local: 6960}}}
- {<<: *period, operator: no-873, values: {POWER_PRICE: 670.65185, OWN_SCORE: {local: 0.85442218582532}}}
- {<<: *printed, operator: no-873, values: {COST_BASE: 18397182, COST_NORM: 15718961, REVENUE_CAP: 16529761}}

- {<<: *firm, operator: no-903, name: NETTSELSKAPET AS}
- {<<: *audit, operator: no-903, values: {BASE_POWER_PRICE: 368.78, STUDY_COST: 0,
   OPEX: {local: 48477346.33296}, CENS: {local: 10810000}, DEPRECIATION: {local: 26360000},
   RAB: {local: 536236270}, RAB_WITH_GRANTS: {local: 707800930}, LOSSES: {local: 32315}}}
- {<<: *period, operator: no-903, values: {POWER_PRICE: 381.07685, SCORE: {local: 1.01451321360338}}}
- {<<: *printed, operator: no-903, values: {COST_BASE: 141272769, COST_NORM: 154136558, REVENUE_CAP: 150937626}}
