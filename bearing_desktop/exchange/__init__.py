"""Reading people's tables and writing workbooks."""
