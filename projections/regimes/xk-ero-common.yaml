name: xk-ero-common
title: Kosovo, what every licensee's pricing rule shares
source: Energy Regulatory Office, ETR10 consultation paper (February 2016) and PES Pricing Rule
part: true
extends: [tariffs, asset-base]
drop: [DISPOSAL_WITHIN_VALUE]
year_starts: 04-01
holidays: XK
cap: MAR
revenue: ARR
discount_rate: I

inputs:
  HICP:
    label: Eurozone inflation in the year
    unit: rate
    set_by: [annual-update]
    min: -10%
    max: 20%
    default: >
      series('ea-hicp-rate', t) if published('ea-hicp-rate', t)
      else series('ea-hicp', t) / series('ea-hicp', t-1) - 1
    source: ETR10, section 5.2
  EURIBOR:
    label: Euribor
    unit: rate
    set_by: [annual-update]
    min: -5%
    max: 12%
    default: series('euribor', t) if published('euribor', t) else series('euribor', t, '02')
    source: ETR10, section 5.5
    ours: From a monthly series we take the February before the year starts, when the annual update is made.
  S:
    label: Premium over Euribor
    unit: rate
    set_by: [annual-update, period]
    min: 0
    source: ETR10, section 5.5
  ARR:
    label: Actual regulated revenue
    unit: money
    set_by: [revenue-report]
    min: 0
    default: assumed(MAR)
    source: ETR10, section 5.7
    ours: With no report, revenue is taken to equal the MAR.
  ASSET_INDEXATION:
    default: HICP[t-1] if t > start else 0
    default_when: ever(INVESTMENT)
    source: PES Pricing Rule, Schedule 2
    ours: The opening asset base is already in the prices of the first year.
  SALE_PROCEEDS:
    label: Price fetched by assets disposed of
    unit: money
    set_by: [investment]
    items: items(DISPOSAL)
    min: 0
    default: DISPOSAL[i]
    default_when: ever(DISPOSAL)
    source: PES Pricing Rule, Article 9
    ours: Unless recorded, it is the amount of the disposal.
  REVIEW_REQUESTED:
    label: Extraordinary review requested
    unit: flag
    set_by: [extraordinary-event]
    source: PES Pricing Rule, Schedule 5; the event is dated on the request
  IMPACT_STATED:
    label: Financial impact stated
    unit: money
    set_by: [extraordinary-event]
    default: 0
    source: PES Pricing Rule, Schedule 5; the event is dated on the statement, and moves no MAR
  IMPACT:
    label: Financial impact of an event
    unit: money
    set_by: [extraordinary-event]
    default: 0
    source: PES Pricing Rule, Schedule 5, 7.5; revenues are positive and costs negative
  IMPACT_TRUED_UP:
    label: Part of the impact that is also trued up
    unit: money
    set_by: [extraordinary-event]
    default: 0
    source: PES Pricing Rule, Schedule 6; lost revenue, wholesale costs and losses return at the annual update
  MATERIALITY:
    label: Materiality threshold
    unit: share
    set_by: [period]
    default: 5%
    source: PES Pricing Rule, Article 6

figures:
  I:
    label: Interest rate
    unit: rate
    formula: EURIBOR + S
    source: ETR10, section 5.5
  KREV:
    label: Revenue correction factor
    unit: money
    formula: 0 if t == start else (MAR[t-1] - ARR[t-1]) * (1 + I)
    source: ETR10, section 5.7; PES Pricing Rule, Schedule 1
    ours: It is zero in the first year of the operator's first period.
  LATE_CORRECTION:
    source: PES Pricing Rule, Schedule 4
    ours: Whatever KREV leaves on the account, such as what a determined MAR missed, enters the next MAR.

  DISPOSAL_GAIN:
    label: Less gain on disposals
    unit: money
    formula: sum(SALE_PROCEEDS[j] - ASSET_REMOVED[j] for j in items(DISPOSAL)) if recorded(DISPOSAL) else 0
    source: PES Pricing Rule, Article 9
    ours: It counts in the year of the sale, and a loss is recovered. The supplier's article is applied to all.

  # An extraordinary event's item is "date decided/date occurred". Those decided on one day are one review.
  REVIEW_IMPACT:
    label: Impact under review
    unit: money
    <<: &each_review
      when: recorded(IMPACT)
      items: items(IMPACT, depth=1)
      source: PES Pricing Rule, Schedule 5
    formula: sum(IMPACT[i])
  REVIEW_THRESHOLD:
    label: Threshold for the review
    unit: money
    <<: *each_review
    formula: MATERIALITY * ARR[t-1] * (last_day + 1 - min(day(j) for j in items(IMPACT[i]))) / days
    ours: The share of the year left counts from the review's earliest event, that day included.
  REVIEW_LAUNCHED:
    label: Review launched
    unit: date
    <<: *each_review
    formula: >
      min(day(i), min(day(prefix(r, 1)) if day(r) == day(j) else day(i)
                      for j in items(IMPACT[i]) for r in items(REVIEW_REQUESTED)))
      if recorded(REVIEW_REQUESTED) else day(i)
    ours: With no request on record, a review is launched on the day it is decided.
  REVIEW_BARRED:
    label: Review barred for three months
    unit: flag
    <<: *each_review
    formula: >
      sum(1 for y in periods() if period_decided[y] <= REVIEW_LAUNCHED[i] < add_months(period_decided[y], 3))
      + sum(1 for y in years(max(start, t-1), t+1) for j in items(IMPACT[y], depth=1)
            if day(j) < day(i) and day(j) <= REVIEW_LAUNCHED[i] < add_months(day(j), 3) and not REVIEW_BARRED[y, j]) > 0
    ours: A review, periodic or extraordinary, is completed on the day it is decided.
  REVIEW_UPHELD:
    label: Review adjusts the MAR
    unit: flag
    <<: *each_review
    formula: not REVIEW_BARRED[i] and abs(REVIEW_IMPACT[i]) > REVIEW_THRESHOLD[i]
  EXTRAORDINARY_ADJUSTMENT:
    label: Extraordinary adjustment
    unit: money
    formula: >
      sum(-REVIEW_IMPACT[j] for j in items(IMPACT, depth=1) if REVIEW_UPHELD[j])
      + sum(IMPACT_TRUED_UP[t-1, j] * (1 + I) for j in items(IMPACT_TRUED_UP[t-1])
            if t > start and recorded(IMPACT[t-1, prefix(j, 1)]) and not REVIEW_BARRED[t-1, prefix(j, 1)]
            and abs(REVIEW_IMPACT[t-1, prefix(j, 1)]) > REVIEW_THRESHOLD[t-1, prefix(j, 1)])
    source: PES Pricing Rule, Schedule 5, 7.7
    ours: >
      The supplier's schedule is applied to every licensee. What the annual update also recovers was an
      advance, which the next year returns.

accounts:
  SHORTFALL:
    label: Revenue shortfall
    cap: MAR
    settled_by: [KREV]
    remainder: LATE_CORRECTION
    flow_label: Shortfall of the year
    rate: I
    convention: year-end
    positive: owed-to-operator
    source: ETR10, section 5.7
    ours: The rules keep no account. This one shows what KREV and the late correction will settle.

checks:
  WITHIN_CAP:
    at_most: MAR
    source: PES Pricing Rule, Article 3
  MATERIAL:
    label: Extraordinary impact is material
    unit: money
    when: recorded(IMPACT)
    items: items(IMPACT, depth=1)
    value: abs(REVIEW_IMPACT[i])
    above: REVIEW_THRESHOLD[i]
    binding: false
    source: PES Pricing Rule, Schedule 5, 7.6
  REVIEW_IN_TIME:
    label: Review outside the three-month bar
    unit: flag
    when: recorded(IMPACT)
    items: items(IMPACT, depth=1)
    value: not REVIEW_BARRED[i]
    at_least: 1
    source: PES Pricing Rule, Schedule 5
  IMPACT_PAID_ONCE:
    label: Part of the impact that is trued up is recorded
    unit: flag
    when: recorded(IMPACT)
    items: "[j for j in items(IMPACT, depth=1) if REVIEW_UPHELD[j]]"
    value: recorded(IMPACT_TRUED_UP[i])
    at_least: 1
    warning: >
      lost revenue, wholesale costs and losses are trued up next year, so an adjustment for them pays twice.
      Record that part of the IMPACT as IMPACT_TRUED_UP, with the same dates, or 0 if there is none.
    source: PES Pricing Rule, Schedule 6

deadlines:
  IMPACT_STATEMENT:
    label: State the financial impact of an extraordinary event
    when: recorded(REVIEW_REQUESTED)
    items: "[j for j in items(REVIEW_REQUESTED) if REVIEW_REQUESTED[j]]"
    day: day(prefix(i, 1))
    business_days_after: 20
    met: sum(1 for j in items(IMPACT_STATED, IMPACT) if day(j) == day(i)) > 0
    source: PES Pricing Rule, Schedule 5
  EXTRAORDINARY_DECISION:
    label: Regulator decides the extraordinary adjustment
    when: recorded(IMPACT_STATED)
    items: items(IMPACT_STATED)
    day: day(prefix(i, 1))
    business_days_after: 20
    met: sum(1 for j in items(IMPACT) if day(j) == day(i)) > 0
    source: PES Pricing Rule, Schedule 5
  MAR_PROPOSAL:
    label: Propose the MAR and tariff
    business_days_before: 20
    met: recorded(MAR) or recorded(PRICE)
    source: PES Pricing Rule, Schedule 4, 6.10

statement:
  - title: Revenue shortfall
    lines: [ARR, SHORTFALL_OPENING, SHORTFALL_ADJUSTMENT, SHORTFALL_OPENING_INTEREST, SHORTFALL_SETTLEMENT,
            SHORTFALL_FLOW, SHORTFALL_CLOSING]
  - title: Extraordinary reviews
    when: recorded(IMPACT)
    lines: [REVIEW_IMPACT, REVIEW_THRESHOLD, REVIEW_BARRED, REVIEW_UPHELD]
