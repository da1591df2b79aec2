"""Choosing units: `select` for an application, and `options` for a code in the making."""
