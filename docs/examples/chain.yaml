# One of the chains that the problem "mobility" draws from. A sheet prints its number beside the figure.
kind: chain
number: 301
