"""Tools to draw SVG figures: a canvas, labels and plots."""
