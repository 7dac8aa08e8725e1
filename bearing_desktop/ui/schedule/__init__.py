"""The Schedule page: tasks, the year, spares, the log and the routines."""
