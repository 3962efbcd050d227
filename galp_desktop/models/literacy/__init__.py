"""The literacy model of Lutz and Scherbov (2006)."""
