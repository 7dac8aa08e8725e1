"""The sentence for each `Note` code, one module a topic. Each module has a `TEXTS` dict.

A float in braces is shown to three significant digits. `{x:whole}` shows it to the unit, `{x:working}`
to five digits and `{x:plain}` as it would be typed.
"""
