"""Physical constants that several models share."""

ATMOSPHERE = 101325.0
"""The standard atmosphere, Pa."""

FREEZING = 273.15
"""Where water freezes, K."""
