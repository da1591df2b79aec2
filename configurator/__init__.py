"""Check, select and interchange order codes for mounted bearings.

>>> import configurator
>>> configurator.check("za 2207").code
'ZA-2207'

Each name is imported on first use, so that one command does not pay for the others. The names
are listed in `__init__.pyi`, which editors and mypy read too.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
