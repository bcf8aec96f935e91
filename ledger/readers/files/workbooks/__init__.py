"""The cells of a workbook, in each format that spreadsheets save."""
