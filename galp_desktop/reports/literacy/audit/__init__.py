"""The audit workbook: the model once more, as Excel formulas, with rates in percent.

The value that is stored beside each formula is the engine's. The tests have LibreOffice compute
the formulas, so a change in `model` that is not made here too fails them.
"""
