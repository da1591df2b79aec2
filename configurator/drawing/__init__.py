"""Mounting drawings: one model of a unit's geometry, written as SVG or as DXF."""
