"""Automatic differentiation: arithmetic on truncated Taylor series, with real or complex terms."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np


@dataclass(frozen=True)
class TaylorSeries:
    """A truncated Taylor series. Term k is the k-th derivative over k!, as a number or an array."""

    terms: tuple[Any, ...]

    @classmethod
    def line(cls, value: Any, slope: Any, order: int) -> "TaylorSeries":
        """The series of a straight line, with terms up to `order`."""
        return cls((value, slope, *[0.0] * (order - 1)))

    def derivative(self, order: int) -> Any:
        """The value of that derivative."""
        return self.terms[order] * math.factorial(order)

    def differentiated(self) -> "TaylorSeries":
        """The series of the first derivative, which is one term shorter."""
        return TaylorSeries(tuple(power * term for power, term in enumerate(self.terms) if power))

    def __add__(self, other: Any) -> "TaylorSeries":
        if isinstance(other, TaylorSeries):
            return TaylorSeries(tuple(a + b for a, b in zip(self.terms, other.terms, strict=False)))
        return TaylorSeries((self.terms[0] + other, *self.terms[1:]))

    def __mul__(self, other: Any) -> "TaylorSeries":
        if not isinstance(other, TaylorSeries):
            return TaylorSeries(tuple(term * other for term in self.terms))
        powers = range(min(len(self.terms), len(other.terms)))
        return TaylorSeries(
            tuple(sum(self.terms[j] * other.terms[k - j] for j in range(k + 1)) for k in powers)
        )

    def turn(self) -> "TaylorSeries":
        """cos + i sin of this angle, from y' = i x' y."""
        terms = [np.exp(1j * self.terms[0])]
        for k in range(1, len(self.terms)):
            terms.append(sum(j * self.terms[j] * terms[k - j] for j in range(1, k + 1)) * (1j / k))
        return TaylorSeries(tuple(terms))

    def cos(self) -> "TaylorSeries":
        """The cosine of this angle."""
        return TaylorSeries(tuple(term.real for term in self.turn().terms))

    def sin(self) -> "TaylorSeries":
        """The sine of this angle."""
        return TaylorSeries(tuple(term.imag for term in self.turn().terms))
