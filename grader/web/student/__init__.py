"""The pages that students use: their own sheet, and practice."""
