"""The frame of the app: its window, menus, project files and help."""
