"""An application as its engineer knows it: a shaft, its drives, a duty and a place."""
