name: xk-ero-pes-2011
title: Kosovo, public electricity supplier, before the amendments
source: Energy Regulatory Office, PES Pricing Rule of 2011, as quoted in the 2014 review of circularities
extends: xk-ero-pes

inputs:
  LOSSES_IN_WHPC:
    default: 1

# Sales of losses and the retail margin both sit inside the wholesale cost. With linked networks that
# is a circle: the price of losses depends on the revenue from selling them.
figures:
  WHEC:
    formula: GENC + IMPC - EXPR * EXPF + IMBC * IMBF - LOSS_SALES
    source: Article 13.5 of 2011; circularities review, section 3.1
  WHPC_FORECAST:
    formula: (WHCC + WHEC) * ENERGY_SHARE * (1 + RETM)
    source: Schedule 1 of 2011; circularities review, section 3.1.1
  MARGIN:
    formula: 0
    source: Circularities review, section 3.1.1; the margin is inside WHPC
  NTFR:
    formula: OTHER_NON_TARIFF + DISPOSAL_GAIN + LOSS_SALES_TRUE_UP
    source: Article 9
