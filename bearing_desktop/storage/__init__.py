"""The plant file: tables, migrations and backups."""
