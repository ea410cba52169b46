"""Sheets and figures, as HTML and PDF."""
