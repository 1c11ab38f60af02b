"""Declaring correlations, and resolving them by name and validity range."""
