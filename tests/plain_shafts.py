"""Handbook formulas for a plain steel shaft, worked apart from the product."""

import math


def found(result, rule):
    return [each for each in result.findings if each.rule == f"select.{rule}"]


def per_inch(diameter):
    return 0.283 * math.pi * diameter**2 / 4


def stiffness(diameter):
    return 29e6 * math.pi * diameter**4 / 64


def mid_span_sag(pounds, span, diameter, share_of_own=5 / 8):
    """With 5/8 of the shaft's weight it is the sag. Rayleigh's critical speed takes 17/35."""
    own = share_of_own * per_inch(diameter) * span
    return (pounds + own) * span**3 / (48 * stiffness(diameter))
