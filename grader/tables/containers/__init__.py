"""Tables inside files other than CSV, XLSX and ODS: Excel's older and binary formats, Word and web pages."""
