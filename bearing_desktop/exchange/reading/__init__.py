"""Reading people's own tables. `reader.read_table` is the way in."""
