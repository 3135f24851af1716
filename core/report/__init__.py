"""What people look at: HTML reports, plots and map styles."""
