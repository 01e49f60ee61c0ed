"""Models that predict M, cu, Cc and σc from whatever is known at a depth: their data, fitting and validation."""
