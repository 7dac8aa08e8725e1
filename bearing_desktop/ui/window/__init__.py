"""The main window: its menus, its plant file and its start."""
