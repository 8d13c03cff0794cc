"""Laying a user's edits over a later release."""
