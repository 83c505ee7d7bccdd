"""The demography: frozen dataclasses in and out, with no Qt and no user files.

scipy's large parts are reached as `scipy.optimize.NAME`, which loads them only when they are first used.
"""
