name: au-aer-2019
title: Australia, electricity distribution, 2019-24 control mechanisms
source: Australian Energy Regulator, Ausgrid 2019-24 draft decision, Attachment 13 (November 2018)
extends: tariffs
year_starts: 07-01
cap: TAR
cap_parts: [AAR, I, B, C]
revenue: DUOS_REVENUE
discount_rate: WACC

inputs:
  AR:
    label: Smoothed revenue, first year
    unit: money
    set_by: [period]
    min: 0
    source: Figure 13.1
  X:
    label: X factor
    unit: rate
    set_by: [annual-update, period]
    source: Figure 13.1
  S:
    label: S factor
    unit: rate
    set_by: [annual-update, period]
    min: -10%
    max: 10%
    default: 0
    source: Figure 13.1
  I:
    label: Incentive scheme amounts
    unit: money
    set_by: [annual-update]
    default: 0
    source: Figure 13.1
  B_OTHER:
    label: Other annual adjustments
    unit: money
    set_by: [annual-update]
    default: 0
    source: Figure 13.1; Table 13.1, note (b)
  C:
    label: Cost pass-through amounts
    unit: money
    set_by: [pass-through]
    items: optional
    default: 0
    source: Figure 13.1
  WACC:
    label: Nominal WACC
    unit: rate
    set_by: [annual-update, period]
    min: 0
    max: 25%
    source: Appendix A
  DUOS_REVENUE:
    label: Revenue from DUoS charges
    unit: money
    set_by: [revenue-report]
    min: 0
    default: TARIFF_REVENUE if recorded(PRICE) else assumed(TAR - FORGONE)
    source: Table 13.1, line A
    ours: With no report, revenue is the tariff's price times quantity, or else the cap.
  FORGONE:
    label: Deliberately under-recovered
    unit: money
    set_by: [revenue-report]
    min: 0
    default: 0
    source: Section 13.4.2; Table 13.1, line C
  FORFEITS_2014_19:
    label: An under-recovery of 2014-19 is forfeited
    unit: flag
    set_by: [period, annual-update]
    default: 0
    source: Table 13.1, note (a); it is Ausgrid's alone
    ours: If the years of 2014-19 under-recovered in all, their differences are written off at the end of the last.
  PRICE:
    source: Figure 13.1; items are class/tariff/component
  QUANTITY:
    source: Figure 13.1
  CLOSING_TOLERANCE:
    label: Tolerance for a closing balance
    unit: share
    set_by: [period, annual-update]
    default: 0.1%
    source: Appendices A to C
    ours: The decision asks for a balance near zero and sets no figure. We allow this share of the year's revenue.

  DPPC_REVENUE:
    label: Revenue from DPPC
    unit: money
    set_by: [revenue-report]
    min: 0
    default: assumed(DPPC_ALLOWED)
    default_when: &dppc ever(DPPC_PAYMENTS) or ever(DPPC_REVENUE) or ever(DPPC_OPENING)
    source: Table 13.2, line A
    ours: With no report, revenue is taken to cover the payments and the true-up.
  DPPC_PAYMENTS:
    label: DPPC payments
    unit: money
    set_by: [revenue-report]
    items: optional
    source: Table 13.2, line B
  JSA_REVENUE:
    label: Revenue from schemes
    unit: money
    set_by: [revenue-report]
    min: 0
    default: assumed(JSA_ALLOWED)
    default_when: &jsa ever(JSA_PAYMENTS) or ever(JSA_REVENUE) or ever(JSA_OPENING)
    source: Table 13.3, line A
    ours: With no report, revenue is taken to cover the payments and the true-up.
  JSA_PAYMENTS:
    label: Scheme payments
    unit: money
    set_by: [revenue-report]
    items: optional
    source: Table 13.3, line B

  TX_AR_FIRST:
    label: Transmission revenue, first year
    unit: money
    set_by: [period]
    min: 0
    source: Figure 13.3
  TX_X:
    label: Transmission X factor
    unit: rate
    set_by: [annual-update, period]
    source: Figure 13.3
  TX_PT:
    label: Transmission pass-through
    unit: money
    set_by: [pass-through]
    items: optional
    default: 0
    source: Figure 13.3

  CAP_FIRST:
    label: Price cap, first year
    unit: price
    set_by: [period]
    items: required
    min: 0
    source: Figure 13.4
  LABOUR_RATE_FIRST:
    label: Hourly labour rate, first year
    unit: price
    set_by: [period]
    items: required
    min: 0
    source: Figure 13.5
  SERVICE_X:
    label: X factor of a service
    unit: rate
    set_by: [annual-update, period]
    items: items_ever(CAP_FIRST, LABOUR_RATE_FIRST)
    source: Figures 13.4 and 13.5
  SERVICE_ADJUSTMENT:
    label: Adjustment to a price cap
    unit: price
    set_by: [annual-update]
    items: items(CAP_FIRST)
    default: 0
    source: Figure 13.4
  SERVICE_PRICE:
    label: Price of a capped service
    unit: price
    set_by: [tariff]
    items: items(CAP_FIRST)
    source: Figure 13.4
  DAILY_PRICE:
    label: Daily price of a capped service
    unit: price
    set_by: [tariff]
    items: items(CAP_FIRST)
    source: Appendix D; for services whose cap is a yearly amount
  LABOUR_HOURS:
    label: Hours of labour quoted
    unit: quantity
    set_by: [tariff]
    items: required
    source: Figure 13.5; items are labour-rate/job
  CONTRACTOR_SERVICES:
    label: Contractor services quoted
    unit: price
    set_by: [tariff]
    items: items(LABOUR_HOURS)
    default: 0
    source: Figure 13.5
  MATERIALS:
    label: Materials quoted
    unit: price
    set_by: [tariff]
    items: items(LABOUR_HOURS)
    default: 0
    source: Figure 13.5

figures:
  CPI_CHANGE:
    label: Change in CPI
    unit: rate
    when: k > 1
    formula: series('abs-cpi', t-1, 'Q4') / series('abs-cpi', t-2, 'Q4') - 1
    source: Figure 13.1; Appendix D
  AAR:
    label: Adjusted smoothed revenue
    unit: money
    formula: AR * (1 + S) if k == 1 else AAR[t-1] * (1 + CPI_CHANGE) * (1 - X) * (1 + S)
    source: Figure 13.1, formulas 3 and 4
  DUOS_TRUE_UP:
    label: DUoS true-up
    unit: money
    formula: -DUOS_OPENING * (1 + WACC) ** 0.5
    source: Figure 13.1, definition of B
  B:
    label: Annual adjustments
    unit: money
    formula: DUOS_TRUE_UP + DUOS_LATE_CORRECTION + B_OTHER
    source: Figure 13.1, definition of B
  TAR:
    label: Total allowable revenue
    unit: money
    formula: AAR + I + B + sum(C)
    source: Figure 13.1, formula 2
  ACCOUNT_TAR:
    label: TAR without the true-up
    source: Table 13.1, line B and note (b)
  TARIFF_REVENUE:
    source: Figure 13.1, formula 1

  SIDE_PRICE:
    label: Last year's price
    unit: price
    when: &side k > 1 and recorded(PRICE)
    items: >
      [j for j in items(QUANTITY)
       if QUANTITY[j] != 0 and (recorded(PRICE[t-1, prefix(j, 2)]) or not recorded(PRICE[t-1]))]
    formula: PRICE[t-1, i] if recorded(PRICE[t-1, i]) or not recorded(PRICE[t-1]) else 0
    source: Figure 13.2
    ours: A tariff with no price last year is left out of both sides. A new component of an old tariff was free.
  SIDE_BASE:
    label: Revenue at last year's prices
    unit: money
    when: *side
    items: items(QUANTITY, depth=1)
    formula: sum(SIDE_PRICE[j] * QUANTITY[j] for j in items(SIDE_PRICE[i]))
    source: Figure 13.2
  SIDE_RATIO:
    label: Price movement of a class
    unit: factor
    when: *side
    items: "[j for j in items(SIDE_BASE) if SIDE_BASE[j] != 0]"
    formula: sum(PRICE[j] * QUANTITY[j] for j in items(SIDE_PRICE[i])) / SIDE_BASE[i]
    source: Figure 13.2, left side
  SIDE_LIMIT:
    label: Permitted price movement
    unit: factor
    when: k > 1 and recorded(PRICE) and sum(SIDE_BASE) != 0
    formula: >
      (1 + CPI_CHANGE) * (1 - min(X, 0)) * (1 + 2%) + (B - B[t-1] + sum(C) - sum(C[t-1])) / sum(SIDE_BASE)
    source: Figure 13.2, right side
    ours: >
      B' and C' are the changes in B and C since last year, over last year's prices times this year's
      quantities, summed over all classes.

  DPPC_PAID:
    label: Total DPPC payments
    unit: money
    when: *dppc
    formula: sum(DPPC_PAYMENTS)
    source: Table 13.2, line B
  DPPC_TRUE_UP:
    label: DPPC true-up
    unit: money
    when: *dppc
    formula: -DPPC_OPENING * (1 + WACC) ** 0.5
    source: Section 13.4.3; Appendix B
  DPPC_ALLOWED:
    label: DPPC to be recovered
    unit: money
    when: *dppc
    formula: DPPC_PAID + DPPC_TRUE_UP + DPPC_REMAINDER
    source: Appendix B
  JSA_PAID:
    label: Total scheme payments
    unit: money
    when: *jsa
    formula: sum(JSA_PAYMENTS)
    source: Table 13.3, line B
  JSA_TRUE_UP:
    label: Scheme true-up
    unit: money
    when: *jsa
    formula: -JSA_OPENING * (1 + WACC) ** 0.5
    source: Section 13.4.4; Appendix C
  JSA_ALLOWED:
    label: Scheme amounts to be recovered
    unit: money
    when: *jsa
    formula: JSA_PAID + JSA_TRUE_UP + JSA_REMAINDER
    source: Appendix C

  TX_AR:
    label: Smoothed transmission revenue
    unit: money
    when: &transmission ever(TX_AR_FIRST) or ever(TX_AR) or ever(TX_MAR) or ever(TX_PT) or ever(TX_X)
    formula: TX_AR_FIRST if k == 1 else TX_AR[t-1] * (1 + CPI_CHANGE) * (1 - TX_X)
    source: Figure 13.3
  TX_LATE_CORRECTION:
    label: Late correction, transmission
  TX_MAR:
    label: Transmission MAR
    unit: money
    when: *transmission
    formula: TX_AR + sum(TX_PT) + TX_LATE_CORRECTION
    source: Figure 13.3
  TX_BILLED:
    label: Transmission MAR as billed
    unit: money
    when: *transmission
    formula: billed(TX_MAR)
    source: Figure 13.3
    ours: A MAR determined again after its year cannot be billed again.

  PRICE_CAP:
    label: Price cap
    unit: price
    when: recorded(CAP_FIRST)
    items: items(CAP_FIRST)
    formula: >
      CAP_FIRST[i] if k == 1
      else round(PRICE_CAP[t-1, i] * (1 + CPI_CHANGE) * (1 - SERVICE_X[i]) + SERVICE_ADJUSTMENT[i], 2)
    source: Figure 13.4; Appendix D
  DAILY_CAP:
    label: Price cap as a daily rate
    unit: price
    when: recorded(CAP_FIRST)
    items: items(CAP_FIRST)
    formula: PRICE_CAP[i] / days
    source: Appendix D; for services priced by the year
  LABOUR_RATE:
    label: Hourly labour rate
    unit: price
    when: recorded(LABOUR_RATE_FIRST)
    items: items(LABOUR_RATE_FIRST)
    formula: LABOUR_RATE_FIRST[i] if k == 1 else LABOUR_RATE[t-1, i] * (1 + CPI_CHANGE) * (1 - SERVICE_X[i])
    source: Figure 13.5
  QUOTED_PRICE:
    label: Price of a quoted service
    unit: price
    when: recorded(LABOUR_HOURS)
    items: items(LABOUR_HOURS)
    formula: LABOUR_HOURS[i] * LABOUR_RATE[prefix(i, 1)] + CONTRACTOR_SERVICES[i] + MATERIALS[i]
    source: Figure 13.5
    ours: Labour is hours times the escalated rate that the first part of the job's item names.

accounts:
  DUOS:
    label: DUoS unders and overs
    cap: TAR
    settled_by: [DUOS_TRUE_UP]
    remainder: DUOS_LATE_CORRECTION
    due: ACCOUNT_TAR
    written_off: FORGONE
    forfeited: >
      -sum((DUOS_FLOW[y] + DUOS_FLOW_INTEREST[y]) * product(1 + WACC[u] for u in years(y + 1, t))
           for y in years(max(2014, opened(DUOS_CLOSING)), t))
      if t == 2018 and FORFEITS_2014_19 and sum(DUOS_FLOW[y] for y in years(max(2014, opened(DUOS_CLOSING)), t)) < 0
      else 0
    <<: &unders_and_overs
      flow_label: Under/over recovery
      shows_settlement: false
      rate: WACC
      convention: mid-year
      positive: owed-to-customers
    source: Appendix A
  DPPC:
    label: Designated pricing proposal charges unders and overs
    when: *dppc
    cap: DPPC_ALLOWED
    collected: DPPC_REVENUE
    settled_by: [DPPC_TRUE_UP]
    <<: *unders_and_overs
    source: Appendix B
  JSA:
    label: Jurisdictional scheme amounts unders and overs
    when: *jsa
    cap: JSA_ALLOWED
    collected: JSA_REVENUE
    settled_by: [JSA_TRUE_UP]
    <<: *unders_and_overs
    source: Appendix C
  TX:
    label: Transmission late corrections
    when: *transmission
    cap: TX_MAR
    collected: TX_BILLED
    planned: TX_LATE_CORRECTION
    <<: *unders_and_overs
    source: Figure 13.3
    ours: The decision keeps no transmission account. Ours takes the MAR as billed, and holds what it missed.

checks:
  WITHIN_CAP:
    at_most: TAR
    source: Figure 13.1, formula 1
  SIDE_CONSTRAINT:
    label: Side constraint
    unit: factor
    when: *side
    items: items(SIDE_RATIO)
    value: SIDE_RATIO[i]
    at_most: SIDE_LIMIT
    judged_on: [PRICE, QUANTITY]
    source: Figure 13.2
  SIDE_COMPARED:
    label: Compared in the side constraint
    unit: flag
    when: k > 1 and recorded(PRICE) and recorded(PRICE[t-1])
    items: items(QUANTITY, depth=2)
    value: sum(QUANTITY[i]) == 0 or (recorded(PRICE[t-1, i]) and SIDE_BASE[prefix(i, 1)] != 0)
    at_least: 1
    warning: a tariff with no price last year is left out of both sides of the side constraint.
    source: Figure 13.2
  WITHIN_PRICE_CAP:
    label: Price within its cap
    unit: price
    when: recorded(SERVICE_PRICE)
    items: items(SERVICE_PRICE)
    value: SERVICE_PRICE[i]
    at_most: PRICE_CAP[i]
    judged_on: [SERVICE_PRICE]
    source: Figure 13.4
  WITHIN_DAILY_CAP:
    label: Daily price within its cap
    unit: price
    when: recorded(DAILY_PRICE)
    items: items(DAILY_PRICE)
    value: DAILY_PRICE[i]
    at_most: >
      max(DAILY_CAP[i], max(round(DAILY_CAP[i], p) if round(DAILY_PRICE[i], p) == DAILY_PRICE[i] else 0
                            for p in [2, 3, 4, 5, 6, 7, 8, 9, 10]))
    judged_on: [DAILY_PRICE]
    source: Appendix D
    ours: The daily cap may be rounded to the nearest of as many places as the price has, but not beyond cents.
  DUOS_NEAR_ZERO:
    label: Forecast DUoS balance near zero
    unit: money
    when: forecast(DUOS_REVENUE) or (recorded(PRICE) and not recorded(DUOS_REVENUE))
    value: abs(DUOS_CLOSING)
    at_most: CLOSING_TOLERANCE * DUOS_REVENUE
    judged_on: [PRICE, QUANTITY, DUOS_REVENUE]
    source: Appendix A
  DPPC_NEAR_ZERO:
    label: Forecast DPPC balance near zero
    unit: money
    when: forecast(DPPC_REVENUE)
    value: abs(DPPC_CLOSING)
    at_most: CLOSING_TOLERANCE * DPPC_REVENUE
    judged_on: [DPPC_REVENUE]
    source: Appendix B
  JSA_NEAR_ZERO:
    label: Forecast scheme balance near zero
    unit: money
    when: forecast(JSA_REVENUE)
    value: abs(JSA_CLOSING)
    at_most: CLOSING_TOLERANCE * JSA_REVENUE
    judged_on: [JSA_REVENUE]
    source: Appendix C
  AUDITED:
    label: Revenue of t-2 audited
    unit: flag
    when: t - 2 >= start and (recorded(TAR) or recorded(PRICE) or forecast(DUOS_REVENUE))
    value: >
      actual(DUOS_REVENUE[t-2])
      and (actual(DPPC_REVENUE[t-2]) or not recorded(DPPC_REVENUE))
      and (actual(JSA_REVENUE[t-2]) or not recorded(JSA_REVENUE))
    at_least: 1
    judged_on: [PRICE, QUANTITY, DUOS_REVENUE]
    source: Appendices A to C
    ours: A report whose basis is actual counts as audited.

statement:
  - title: Revenue cap
    lines: [CPI_CHANGE, X, S, AAR, I, B, C, TAR]
  - title: DUoS unders and overs account
    lines: [DUOS_REVENUE, ACCOUNT_TAR, FORGONE, WACC, DUOS_OPENING, DUOS_ADJUSTMENT, DUOS_OPENING_INTEREST,
            DUOS_FLOW, DUOS_FLOW_INTEREST, DUOS_FORFEITED, DUOS_CLOSING]
  - title: DPPC unders and overs account
    when: *dppc
    lines: [DPPC_REVENUE, DPPC_PAID, DPPC_OPENING, DPPC_ADJUSTMENT, DPPC_OPENING_INTEREST, DPPC_FLOW,
            DPPC_FLOW_INTEREST, DPPC_CLOSING]
  - title: Jurisdictional scheme unders and overs account
    when: *jsa
    lines: [JSA_REVENUE, JSA_PAID, JSA_OPENING, JSA_ADJUSTMENT, JSA_OPENING_INTEREST, JSA_FLOW,
            JSA_FLOW_INTEREST, JSA_CLOSING]
  - title: Transmission services
    when: *transmission
    lines: [TX_AR, TX_PT, TX_LATE_CORRECTION, TX_MAR]
  - title: Tariffs and side constraints
    when: recorded(PRICE)
    lines: [TARIFF_REVENUE, SIDE_RATIO, SIDE_LIMIT]
  - title: Alternative control services
    when: recorded(CAP_FIRST) or recorded(LABOUR_RATE_FIRST)
    lines: [PRICE_CAP, LABOUR_RATE, QUOTED_PRICE]
