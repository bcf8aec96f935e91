name: xk-ero-pes
title: Kosovo, public electricity supplier, with the amendments proposed in 2014
source: Energy Regulatory Office, Rule on Public Electricity Supplier Pricing, as amended in the 2014 review
extends: xk-ero-common
cap_parts: [RETAIL_ALLOWED, WHPC, MARGIN, PASS_THROUGH_COSTS, -NTFR, KREV, LATE_CORRECTION, BAD_DEBT,
            EXTRAORDINARY_ADJUSTMENT, -EXPORT_PENALTY]

links:
  dso: The distribution operator, which buys losses and levies DUOS
  tso: The transmission operator, which buys losses and levies TUOS, SO and MO charges
  generator: The regulated generator, whose MAR is the cost of its energy

inputs:
  RETM:
    label: Retail margin
    unit: rate
    set_by: [period, annual-update]
    min: 0
    max: 20%
    source: Article 15
  BDTA:
    label: Bad debt allowance
    unit: share
    set_by: [period, annual-update]
    max: 40%
    source: Article 12
  EXPF:
    label: Export sharing factor
    unit: share
    set_by: [period, annual-update]
    source: Article 13.9
  IMBF:
    label: Imbalance sharing factor
    unit: share
    set_by: [period, annual-update]
    source: Article 13.11
  RETAIL_OPEX:
    label: Retail costs before depreciation
    unit: money
    set_by: [annual-update]
    min: 0
    source: Article 10
  RETR:
    label: Retail costs
    unit: money
    set_by: [annual-update]
    min: 0
    default: RETAIL_OPEX + DEPRECIATION
    source: Article 10
  WHCC:
    label: Wholesale capacity costs
    unit: money
    set_by: [annual-update]
    min: 0
    source: Article 13.3
  OTHER_GENERATION:
    label: Purchases from other generators
    unit: money
    set_by: [annual-update]
    min: 0
    default: 0
    source: Article 13.5
  GENC:
    label: Domestic generation costs
    unit: money
    set_by: [annual-update]
    min: 0
    default: generator.MAR + OTHER_GENERATION - WHCC
    source: Article 13.5
    ours: Unless recorded, the supplier pays the linked generator's whole MAR, capacity charges included.
  IMPC:
    label: Import costs
    unit: money
    set_by: [annual-update]
    source: Article 13.7
  EXPR:
    label: Export revenues
    unit: money
    set_by: [annual-update]
    min: 0
    source: Article 13.8
  IMBC:
    label: Net imbalance costs
    unit: money
    set_by: [annual-update]
    source: Article 13.10
  ENERGY_PURCHASED:
    label: Energy bought, net of exports
    unit: MWh
    set_by: [annual-update]
    source: Circularities review, Figure 1
  LOSS_SALES:
    label: Revenue from sales of losses
    unit: money
    set_by: [annual-update]
    min: 0
    default: dso.LSSC_FORECAST + tso.LSSC_FORECAST
    source: Article 14
    ours: Unless recorded, it is the linked networks' forecast cost of losses, without true-ups.
  OTHER_NON_TARIFF:
    label: Other non-tariff revenues
    unit: money
    set_by: [annual-update]
    default: 0
    source: Article 9
  EXPORT_PENALTY:
    label: Less export penalty
    unit: money
    set_by: [annual-update]
    min: 0
    default: 0
    source: Article 13.13
  PSTC:
    label: Pass-through costs recorded
    unit: money
    set_by: [pass-through]
    items: optional
    default: 0
    default_when: linked(dso) and linked(tso)
    source: Article 16
    ours: The items duos, tuos, so and mo replace the charge that a link would supply.
  WHPC_ACTUAL:
    label: Actual wholesale power costs
    unit: money
    set_by: [revenue-report]
    min: 0
    default: >
      assumed(WHPC_FORECAST)
      + ((generator.ARR - generator.MAR) * ENERGY_SHARE
         if linked(generator) and recorded(generator.ARR) and not recorded(GENC) else 0)
    source: Schedule 1, WHPCa
    ours: >
      Report the regulated customers' share. With no report it is the forecast, moved by what a linked
      generator reports that it invoiced.
  PSTC_ACTUAL:
    label: Pass-through costs invoiced
    unit: money
    set_by: [revenue-report]
    items: optional
    source: Articles 5.3.3 and 16; the regulated customers' share
    ours: An item that a report leaves out follows its linked network's ARR, or else came in as allowed.
  LOSS_SALES_ACTUAL:
    label: Sales of losses invoiced
    unit: money
    set_by: [revenue-report]
    min: 0
    default: >
      assumed(LOSS_SALES)
      if not (linked(dso) and (recorded(dso.LSAC) or recorded(dso.LSSC_OUTTURN))
              or linked(tso) and (recorded(tso.LSAC) or recorded(tso.LSSC_OUTTURN)))
      else dso.LSAC + tso.LSAC if linked(dso) and linked(tso)
      else LOSS_SALES + (dso.LSAC - dso.LSSC_FORECAST if linked(dso) else tso.LSAC - tso.LSSC_FORECAST)
    default_when: linked(dso) or linked(tso)
    source: Article 14
    ours: Unless reported, it is what the linked networks report that losses cost them.
  LOSSES_IN_WHPC:
    label: Wholesale costs are net of sales of losses
    unit: flag
    set_by: [period]
    # An older ledger's text of the 2011 rule lacks this input. It shows itself by leaving the sales out of NTFR.
    default: LOSS_SALES != 0 and NTFR == OTHER_NON_TARIFF
    source: Article 14; Article 13.5 of 2011
  CUSTOMERS:
    label: Regulated customers
    unit: quantity
    set_by: [annual-update]
    items: required
    source: Article 17.1.1; items are customer categories
  UNREGULATED_CUSTOMERS:
    label: Unregulated customers
    unit: quantity
    set_by: [annual-update]
    items: required
    default: 0
    source: Article 17.1.1
  CUSTOMER_WEIGHT:
    label: Relative cost of serving a customer
    unit: factor
    set_by: [annual-update, period]
    items: items_ever(CUSTOMERS, UNREGULATED_CUSTOMERS)
    min: 0
    default: 1
    source: Article 17.1.1
  SALES:
    label: Forecast regulated sales
    unit: MWh
    set_by: [annual-update]
    items: required
    source: Retail tariff review, section 4; items are customer categories
  UNREGULATED_SALES:
    label: Forecast unregulated sales
    unit: MWh
    set_by: [annual-update]
    default: 0
    source: Schedule 8, 9.1
  SUPPLY_WEIGHT:
    label: Relative cost of supplying a MWh
    unit: factor
    set_by: [annual-update, period]
    items: items_ever(SALES)
    min: 0
    default: 1
    source: Article 18.8
    ours: The rule asks for cost-reflective tariffs and gives no formula; this weight stands for voltage and profile.

figures:
  CUSTOMER_SHARE:
    label: Regulated share of customers
    unit: share
    formula: >
      sum(CUSTOMERS[j] * CUSTOMER_WEIGHT[j] for j in items(CUSTOMERS))
      / (sum(CUSTOMERS[j] * CUSTOMER_WEIGHT[j] for j in items(CUSTOMERS))
         + sum(UNREGULATED_CUSTOMERS[j] * CUSTOMER_WEIGHT[j] for j in items(UNREGULATED_CUSTOMERS)))
      if recorded(UNREGULATED_CUSTOMERS) else 1
    source: Article 17.1.1
  ENERGY_SHARE:
    label: Regulated share of sales
    unit: share
    formula: sum(SALES) / (sum(SALES) + UNREGULATED_SALES) if recorded(UNREGULATED_SALES) else 1
    source: Article 17.1.2; Schedule 8, 9.1
    ours: Wholesale costs, sales of losses and linked network charges are all shared by consumption.
  WHEC:
    label: Wholesale energy costs
    unit: money
    formula: GENC + IMPC - EXPR * EXPF + IMBC * IMBF
    source: Schedule 1
  WHEA:
    label: Average wholesale cost per MWh
    unit: price
    formula: WHEC / ENERGY_PURCHASED
    source: Circularities review, section 3.1
    ours: The networks' rule names the energy cost, so capacity costs and true-ups are left out.
  WHPC_FORECAST:
    label: Forecast wholesale power costs
    unit: money
    formula: (WHCC + WHEC) * ENERGY_SHARE
    source: Schedule 1, WHPCf
  WHPC_TRUE_UP:
    label: True-up of wholesale costs
    unit: money
    formula: >
      0 if t == start
      else (WHPC_ACTUAL[t-1] - (restated(WHPC_FORECAST[t-1]) if recorded(WHPC_ACTUAL[t-1]) else standing(WHPC_FORECAST[t-1])))
      * (1 + I)
    source: Schedule 1
    ours: The forecast compared with excludes the earlier year's own true-up, and includes what the late correction pays.
  WHPC:
    label: Wholesale power costs
    unit: money
    formula: WHPC_FORECAST + WHPC_TRUE_UP
    source: Schedule 1
  MARGIN:
    label: Retail margin
    unit: money
    formula: WHPC * RETM
    source: Article 15; Schedule 1
  NETWORK_CHARGES:
    label: Charges of linked networks
    unit: money
    formula: >
      ENERGY_SHARE * ((dso.MAR if linked(dso) and not recorded(PSTC['duos']) else 0)
      + (tso.TUOS_REVENUE if linked(tso) and not recorded(PSTC['tuos']) else 0)
      + (tso.SO_CHARGE_SUPPLY * tso.INFLOW if linked(tso) and not recorded(PSTC['so']) else 0)
      + (tso.MO_CHARGE_SUPPLY * tso.INFLOW if linked(tso) and not recorded(PSTC['mo']) else 0))
    source: Article 16
    ours: The supplier pays all that the linked networks charge to demand.
  # These look back only at inputs and at figures that every text of the rule has, so they survive a rule change.
  LINKED_ALLOWED:
    label: Linked network's charge allowed last year
    unit: money
    <<: &each_charge
      items: >
        [j for j in ['duos', 'mo', 'so', 'tuos'] if t > start and (linked(dso) if j == 'duos' else linked(tso))]
      source: Articles 5.3.3 and 16
    formula: >
      sum(PSTC[t-1, i]) if recorded(PSTC[t-1, i]) else ENERGY_SHARE[t-1] * LINKED_LEVIED[i]
  LINKED_LEVIED:
    label: Linked network's charge levied last year
    unit: money
    <<: *each_charge
    formula: >
      dso.MAR[t-1] if i == 'duos' else tso.TUOS_REVENUE[t-1] if i == 'tuos'
      else (tso.SO_COST[t-1] if i == 'so' else tso.MO_COST[t-1]) / 2
  LINKED_INVOICED:
    label: Linked network's charge invoiced last year
    unit: money
    <<: *each_charge
    items: >
      [j for j in items(LINKED_LEVIED)
       if not recorded(PSTC_ACTUAL[t-1, j]) and (recorded(dso.ARR[t-1]) if j == 'duos' else recorded(tso.ARR[t-1]))]
    formula: >
      ENERGY_SHARE[t-1] * (dso.ARR[t-1] if i == 'duos'
                           else LINKED_LEVIED[i] * tso.ARR[t-1] / tso.MAR[t-1] if tso.MAR[t-1] != 0 else 0)
    ours: The TSO's revenue above or below its MAR came from all its charges in proportion.
  PSTC_TRUE_UP:
    label: True-up of pass-through costs
    unit: money
    formula: >
      0 if t == start
      else (sum(PSTC_ACTUAL[t-1]) - sum(PSTC[t-1]) - restated(NETWORK_CHARGES[t-1])) * (1 + I)
      if recorded(PSTC_ACTUAL[t-1])
         and (sum(1 for j in items(PSTC_ACTUAL[t-1]) if j == '') or sum(1 for j in items(PSTC[t-1]) if j == '' and PSTC[t-1, j] != 0))
      else (1 + I) * (sum(LINKED_INVOICED[j] - LINKED_ALLOWED[j] for j in items(LINKED_INVOICED))
                      + (sum(sum(PSTC_ACTUAL[t-1, j])
                             - (sum(PSTC[t-1, j]) if recorded(PSTC[t-1, j]) else sum(LINKED_ALLOWED[j]))
                             for j in items(PSTC_ACTUAL[t-1], depth=1)) if recorded(PSTC_ACTUAL[t-1]) else 0))
    source: Articles 5.3.3 and 16
    ours: Schedule 1 has no formula for it, so it bears interest as the other true-ups do.
  PASS_THROUGH_COSTS:
    label: Pass-through costs
    unit: money
    formula: sum(PSTC) + NETWORK_CHARGES + PSTC_TRUE_UP
    source: Article 16; PSTC in Schedule 1
  LOSS_SALES_TRUE_UP:
    label: True-up of sales of losses
    unit: money
    formula: >
      (LOSS_SALES_ACTUAL[t-1] - LOSS_SALES[t-1]) * ENERGY_SHARE[t-1] * (1 + I)
      if t > start and (recorded(LOSS_SALES_ACTUAL[t-1]) or linked(dso) or linked(tso))
         and not (recorded(WHPC_ACTUAL[t-1]) and LOSSES_IN_WHPC[t-1]) else 0
    source: Article 14
    ours: Under the rule of 2011, a reported WHPC_ACTUAL is already net of the sales invoiced.
  NTFR:
    label: Less non-tariff revenues
    unit: money
    formula: OTHER_NON_TARIFF + DISPOSAL_GAIN + LOSS_SALES * ENERGY_SHARE + LOSS_SALES_TRUE_UP
    source: Articles 9 and 14
  WCLC:
    label: Working capital costs
    unit: money
    formula: >
      I * (RETR - OTHER_NON_TARIFF - DISPOSAL_GAIN
           + (WHPC + PASS_THROUGH_COSTS - NTFR + OTHER_NON_TARIFF + DISPOSAL_GAIN) / ENERGY_SHARE) / 12
      if 0 < ENERGY_SHARE < 1 else I * (RETR + WHPC + PASS_THROUGH_COSTS - NTFR) / 12
    source: Schedule 1; Article 17.1.1
    ours: It is the whole business's, so costs that were shared by consumption are scaled back up.
  RETAIL_ALLOWED:
    label: Regulated retail and working capital
    unit: money
    formula: (RETR + WCLC) * CUSTOMER_SHARE
    source: Article 17.1.1
  BEFORE_BAD_DEBT:
    label: Revenue before bad debts
    unit: money
    formula: RETAIL_ALLOWED + WHPC + MARGIN + PASS_THROUGH_COSTS - NTFR + KREV + LATE_CORRECTION
    source: Schedule 1
  BAD_DEBT:
    label: Allowed bad debts
    unit: money
    formula: BEFORE_BAD_DEBT / (1 - BDTA) - BEFORE_BAD_DEBT
    source: Article 12; Schedule 1
  MAR:
    label: Maximum allowed revenues
    unit: money
    formula: BEFORE_BAD_DEBT + BAD_DEBT + EXTRAORDINARY_ADJUSTMENT - EXPORT_PENALTY
    source: Schedule 1
    ours: An extraordinary adjustment and an export penalty are not grossed up for bad debts.
  CATEGORY_COST:
    label: Costs allocated to a category
    unit: money
    when: recorded(SALES)
    items: items(SALES, CUSTOMERS)
    formula: >
      RETAIL_ALLOWED * CUSTOMERS[i] * CUSTOMER_WEIGHT[i]
        / sum(CUSTOMERS[j] * CUSTOMER_WEIGHT[j] for j in items(CUSTOMERS))
      + (MAR - RETAIL_ALLOWED) * SALES[i] * SUPPLY_WEIGHT[i] / sum(SALES[j] * SUPPLY_WEIGHT[j] for j in items(SALES))
    source: Article 18.8
    ours: Retail and working capital costs go by weighted customers, and the rest by weighted sales.
  AVERAGE_TARIFF:
    label: Average tariff per MWh
    unit: price
    when: recorded(SALES)
    items: "[j for j in items(SALES, CUSTOMERS) if SALES[j] != 0]"
    formula: CATEGORY_COST[i] / SALES[i]
    source: Retail tariff review, section 4

checks:
  PSTC_MATCHED:
    label: Pass-through costs can be matched by item
    unit: flag
    when: recorded(PSTC_ACTUAL)
    value: >
      sum(1 for j in items(PSTC_ACTUAL) if j == '') or not sum(1 for j in items(PSTC) if j == '' and PSTC[j] != 0)
    at_least: 1
    warning: >
      PSTC was allowed as one amount, so the items of PSTC_ACTUAL are taken to be all that was invoiced.
      Check that none is left out.
    source: Article 16

deadlines:
  INPUT_VALUES_REVIEW:
    label: Regulator starts the review of input values, if one is held
    when: k == 1 and t > start
    business_days_before: 120
    met: k == 1
    source: Schedule 3
  IMPORTS_PROPOSAL:
    label: Propose import costs
    business_days_before: 80
    met: recorded(IMPC) or recorded(MAR)
    source: Schedule 4, 6.4
  IMPORTS_DECISION:
    label: Regulator decides import costs
    business_days_before: 60
    met: recorded(IMPC) or recorded(MAR)
    source: Schedule 4, 6.5
  RETAIL_PROPOSAL:
    label: Propose retail costs
    business_days_before: 50
    met: recorded(RETR) or recorded(RETAIL_OPEX) or recorded(MAR)
    source: Schedule 4, 6.7
  RETAIL_DECISION:
    label: Regulator decides retail costs
    business_days_before: 40
    met: recorded(RETR) or recorded(RETAIL_OPEX) or recorded(MAR)
    source: Schedule 4, 6.8

statement:
  - title: Wholesale power
    lines: [GENC, IMPC, EXPR, IMBC, WHEC, WHCC, WHPC_FORECAST, WHPC_TRUE_UP]
  - title: Pass-through costs and non-tariff revenues
    lines: [NETWORK_CHARGES, PSTC_TRUE_UP, LOSS_SALES, LOSS_SALES_TRUE_UP, DISPOSAL_GAIN]
  - title: Maximum allowed revenues
    lines: [I, RETR, WCLC, RETAIL_ALLOWED, WHPC, MARGIN, PASS_THROUGH_COSTS, NTFR, KREV, LATE_CORRECTION, BAD_DEBT,
            EXTRAORDINARY_ADJUSTMENT, EXPORT_PENALTY, MAR]
  - Revenue shortfall
  - title: Retail tariffs
    when: recorded(SALES)
    lines: [CATEGORY_COST, AVERAGE_TARIFF]
  - Extraordinary reviews
  - Regulatory asset base
