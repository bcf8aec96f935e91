name: xk-ero-generator
title: Kosovo, regulated generator
source: Energy Regulatory Office, ETR10 consultation paper (February 2016); review of circularities (2014)
extends: xk-ero-blocks
cap_parts: [OPMC, DEPC, RTNC, LICC, PASS_THROUGH, SYSTEM_CHARGES, -DISPOSAL_GAIN, -UNREGULATED, KREV, LATE_CORRECTION,
            EXTRAORDINARY_ADJUSTMENT]

links:
  tso: The transmission operator, whose SO and MO charges the generator pays

inputs:
  GENERATION:
    label: Energy sent out
    unit: MWh
    set_by: [annual-update]
    source: Circularities review, section 3.2

figures:
  SO_CHARGE:
    label: SO charge paid, per MWh
    unit: price
    when: linked(tso)
    formula: tso.SO_CHARGE_GENERATION_T
    hard_value: true
    source: Circularities review, section 9
  SO_CHARGE_GAP:
    label: SO charge levied less paid
    unit: price
    when: linked(tso)
    formula: tso.SO_CHARGE_GENERATION_T - SO_CHARGE
    source: Circularities review, section 9
    ours: Zero when the hard value agrees with the circle it cuts.
  SYSTEM_CHARGES:
    label: SO and MO charges
    unit: money
    formula: (SO_CHARGE + tso.MO_CHARGE_GENERATION) * GENERATION if linked(tso) else 0
    source: Circularities review, section 3.2
    ours: With no link, record the charges as pass-through costs.
  MAR:
    label: Maximum allowed revenues
    unit: money
    formula: >
      OPMC + DEPC + RTNC + LICC + sum(PASS_THROUGH) + SYSTEM_CHARGES - DISPOSAL_GAIN - UNREGULATED + KREV + LATE_CORRECTION
      + EXTRAORDINARY_ADJUSTMENT
    source: ETR10, section 5
    ours: The generator's own pricing rule is not among our sources, so it reuses the DSO's building blocks.

statement:
  - title: Maximum allowed revenues
    lines: [I, OPMC, DEPC, RTNC, LICC, PASS_THROUGH, SYSTEM_CHARGES, DISPOSAL_GAIN, UNREGULATED, KREV, LATE_CORRECTION,
            EXTRAORDINARY_ADJUSTMENT, MAR]
  - title: System operator charge
    when: linked(tso)
    lines: [SO_CHARGE, SO_CHARGE_GAP]
  - Revenue shortfall
  - Extraordinary reviews
  - Regulatory asset base
