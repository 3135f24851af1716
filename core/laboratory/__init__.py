"""From a laboratory's export to one row for each sample, with a column for each analyte."""
