"""From rows to observations, accounting for every row."""
