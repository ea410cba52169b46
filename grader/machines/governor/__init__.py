"""Centrifugal governors: Watt's, Porter's and Hartnell's."""
