"""SVG figures, drawn from solved machines.

Private: programs use the names that `grader` itself exports.
"""
