"""Files written for other people: the form, the workbook and the report.

They are here rather than in `cli`, so that `Ledger` can do all that the command line does.
"""
