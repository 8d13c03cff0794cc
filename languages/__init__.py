"""Translations, as gettext catalogues: one file for each language."""
