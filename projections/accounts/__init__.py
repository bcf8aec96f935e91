"""Accounts: their postings, balances and settlement."""
