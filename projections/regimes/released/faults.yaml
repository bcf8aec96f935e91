# Every text of a built-in rulebook that has been released, by its SHA-256, with what is wrong with it.
# A ledger keeps the text that it adopted, so `status`, `check` and `show` name these faults to its user.
# A fault is one line that says which figure is wrong, and when. List it under the text that holds it:
# every rulebook that builds on that text inherits it.

- text: asset-base
  hash: 521afd3f9ff75dff03df98d13e15197fb6c197bfc0ca3b302fa8865264f4eb83
  faults: []

- text: at-econtrol-2019
  hash: 560ae530fca1e06efc99aa8c059f95bd72ba995f732c26c219721c94bb336f7c
  faults:
    - The correction of t-2 data refunds what the regulator disallowed in a determined part.
    - Opening assets recorded as an investment of 2017 or 2018 miss CAPEX, or earn the wrong WACC.

- text: au-aer-2019
  hash: afd245807524ae16aca2c69c46f43e0c8280c46af8824e1ff18452915e3aa863
  faults:
    - Money can be lost or paid twice when a cap, settlement or balance is determined at another amount.
    - A cap raised on appeal and collected is taken back, and a transmission correction can be too.
    - Side constraints allow for the levels of B and C, where the law has their changes.
    - A new tariff leaves every class untested, an empty class is refused, and daily prices are not tested.

- text: de-aregv
  hash: 1d5acff4541b10166b242b2b5aef18174d4b68f99225f62911fc379826085a98
  faults:
    - Money can be lost or paid twice when a cap, settlement or balance is determined at another amount.
    - An approved closing balance is never paid, nor are annuities that caps fixed in advance left out.
    - Balances up to 2020 are settled a year late, unless SETTLEMENT_LAG is recorded.
    - Every non-controllable cost reported is trued up, where the law trues up only some.
    - A bonus is paid to an operator that was not found efficient.
    - A base-year CPI on another base than the series moves the cap with no warning.

- text: lt-nerc-gas
  hash: fe3333525b3259727fedea15aabc492da9ace5aadca5aea3afc2da30897e35a7
  faults:
    - A saving on the gas price is returned in full, and then shared again as excess return.

- text: nl-acm-yardstick
  hash: d286e2c20d219c59222cd2cd3c809ce5a70d5b404dae211cde73fc63f202f370
  faults:
    - Pass-throughs and settlements in a period's last prices become the next period's starting income.

- text: regulatory-account
  hash: dec5c6e6fcec67f10d81ef22803582679c3e86e93fa31c703aecb695d4e65051
  faults:
    - Money can be lost or paid twice when a cap, settlement or balance is determined at another amount.

- text: ro-anre-tso
  hash: f5b09299eecf842e5a1cd57bb5c92eb55e94a756e3609b3b3237f3ba3e51e52f
  faults:
    - Investment that is not yet reported counts as zero, so KR_P takes back its return.
    - Overspending makes the next efficiency factor negative, which raises the allowance.

- text: tariffs
  hash: 685bc723a3193dc451ea6bb2bc90f48d8ac0e869ae4fba829d0c4c5383a71131
  faults:
    - A tariff is checked on today's facts, so a later audit can turn it into a breach.

- text: xk-ero-blocks
  hash: a036ce62fa52cb285a3e9040ba3b4a23d97f2df2c12afbc894fbbbdff60856dd
  faults: []

- text: xk-ero-common
  hash: dc2c026c0ad01d25777a495424c038dc19d7af782f5f60ab35ad3a39f208a87f
  faults:
    - Money can be lost or paid twice when a cap, settlement or balance is determined at another amount.
    - A gain or loss on the sale of an asset never reaches the MAR.
    - The three-month bar on extraordinary reviews misses the next period's review.
    - An extraordinary adjustment for lost revenue, wholesale costs or losses is paid again by the true-ups.

- text: xk-ero-dso
  hash: 1cedc4098e1824906fc2dfc0ae19fe0d241b288730c6198b699203bf975f1c21
  faults:
    - A voltage level with no volume is refused, or leaves the other levels' charges missing.

- text: xk-ero-generator
  hash: 9727170740f11ec103b771dd1148e59fc3b48d2feeeb7f3b232e1cab470e4db3
  faults: []

- text: xk-ero-network
  hash: 1408a6a55e51d2d3d6c4c73f1d6e5f2a6700c79ee9b188fe457c11f6ebef69c0
  faults:
    - A restated forecast of losses that was determined is paid twice, and taken back a year later.

- text: xk-ero-pes-2011
  hash: 557206111c534f4d53759aa50162af08144e4fca022c9af3e19f950a768e4b06
  faults: []

- text: xk-ero-pes
  hash: 297338ee0af4c5b685e283815de7d5cc21f25dcc730c393ebf2f52067dbad9fd
  faults:
    - The supplier's network charges, sales of losses and generator's bill are not trued up to the invoices.
    - With unregulated sales, working capital is shared out twice.

- text: xk-ero-tso
  hash: 12cd14e4c8fee5041c633c95b40d48fd4654ba8c9678dbcaa465879af748f8b4
  faults: []
