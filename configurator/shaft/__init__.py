"""The mechanics of a solid steel shaft on two bearings: its reactions, strength and bending."""
