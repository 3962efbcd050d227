"""The product's name and version, as reports and stored files state them."""

PRODUCT = "GALP Desktop"
__version__ = "1.1.0"
