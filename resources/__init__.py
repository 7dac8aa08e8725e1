"""Icons, translations and the example plant."""
