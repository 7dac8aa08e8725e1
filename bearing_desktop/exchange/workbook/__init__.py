"""The Excel workbook, and the helpers that write sheets safely."""
