name: tariffs
title: Prices times forecast quantities, tested against the cap
part: true

inputs:
  PRICE:
    label: Price
    unit: price
    set_by: [tariff]
    items: required
    source: The operator's tariff
  QUANTITY:
    label: Forecast quantity
    unit: quantity
    set_by: [tariff]
    items: required
    source: The operator's tariff

figures:
  TARIFF_REVENUE:
    label: Revenue from proposed tariffs
    unit: money
    when: recorded(PRICE) or recorded(QUANTITY)
    formula: sum(PRICE[j] * QUANTITY[j] for j in items(PRICE, QUANTITY) if QUANTITY[j] != 0)
    source: The operator's tariff

checks:
  # A rulebook that builds on this adds `at_most`, naming its cap.
  WITHIN_CAP:
    label: Tariff revenue within the cap
    unit: money
    when: recorded(PRICE) or recorded(QUANTITY)
    value: TARIFF_REVENUE
    judged_on: [PRICE, QUANTITY]
    source: The revenue cap
