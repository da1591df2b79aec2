"""`select`: choosing the units that suit an application."""
