"""The way in for a sheet that was typed in as a PDF."""
