"""The pages of `revledger serve`. They get every figure from `Ledger`, and do no arithmetic."""
