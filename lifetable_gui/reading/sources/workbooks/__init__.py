"""Spreadsheets, one file a format.

The workbook library fills a sheet's whole rectangle, and reads an error cell as empty. So each format is looked over
first, and the library is given only what it can read rightly and in little memory.
"""
