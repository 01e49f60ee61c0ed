"""Files become records. A reader for each format, then shared steps: headings, units, checks, duplicates, qd."""
