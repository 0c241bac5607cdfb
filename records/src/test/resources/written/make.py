"""Writes the test files in this folder with other programs: openpyxl, XlsxWriter, pandas and LibreOffice."""
import datetime
import re
import subprocess
import tempfile
import zipfile
from pathlib import Path

import openpyxl
import pandas
import xlsxwriter

HERE = Path(__file__).parent
PROFITS = [12.5, -4, 0, 7.25, -1200.5, 3]
DAYS = [datetime.datetime(2026, 1, 5 + i, 9, 30) for i in range(len(PROFITS))]
ACCOUNTING = '_-* #,##0.00\\ [$USD]_-;\\-* #,##0.00\\ "d.m"_-;_-* "-"??_s_-;_-@_-'


def with_openpyxl(name, rows, change=lambda book: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book)
    book.save(HERE / name)


def rewritten(source, name, change):
    with zipfile.ZipFile(HERE / source) as old, zipfile.ZipFile(HERE / name, "w", zipfile.ZIP_DEFLATED) as new:
        for part in old.namelist():
            text = change(part, old.read(part).decode())
            if text is not None:
                new.writestr(part, text)


def with_libreoffice(source, name, kind="xlsx"):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["soffice", "--headless", "--convert-to", kind, "--outdir", folder, HERE / source], check=True)
        (HERE / name).write_bytes(next(Path(folder).iterdir()).read_bytes())


def iso_dates(book):
    book.iso_dates = True


def accounting(book):
    for cell in book.active["B"]:
        cell.number_format = ACCOUNTING


def last_of_many(book):
    for number in range(200):
        book.create_sheet(f"Empty {number}", 0)


def strict(part, text):
    text = text.replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
    return text.replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument")


trades = [["Closed", "Profit"]] + list(zip(DAYS, PROFITS))
formulas = [["Bought", "Sold", "Profit"]] + [[10, 10 + p, f"=B{i + 2}-A{i + 2}"] for i, p in enumerate(PROFITS)]
with_openpyxl("openpyxl-iso-dates.xlsx", trades[:1] + trades[:0:-1], iso_dates)
with_openpyxl("openpyxl-accounting.xlsx", trades, accounting)
with_openpyxl("openpyxl-201-sheets.xlsx", trades, last_of_many)
with_openpyxl("openpyxl-residue.xlsx", [["Profit"]] + [[p or 0.1 + 0.2 - 0.3] for p in PROFITS])
with_openpyxl("openpyxl-serial-days.xlsx", [["Date", "Profit"]] + [[46027 + i, PROFITS[i]] for i in (3, 0, 5, 1, 4, 2)])
with_openpyxl("openpyxl-uncalculated.xlsx", formulas)
with_libreoffice("openpyxl-uncalculated.xlsx", "libreoffice-calculated.xlsx")
with_libreoffice("openpyxl-uncalculated.xlsx", "libreoffice-page.html", "html")
page = HERE / "libreoffice-page.html"
page.write_text(re.sub(r"\t<meta name=.*\n", "", page.read_text()))

with xlsxwriter.Workbook(HERE / "xlsxwriter-uncalculated.xlsx") as book:
    sheet = book.add_worksheet()
    for number, row in enumerate(formulas):
        sheet.write_row(number, 0, row)
with xlsxwriter.Workbook(HERE / "xlsxwriter-merged.xlsx") as book:
    sheet = book.add_worksheet()
    sheet.merge_range("A1:B1", "Club games")
    sheet.write_row(1, 0, ["Player", "Result"])
    sheet.merge_range("A3:A6", "Ann")
    sheet.merge_range("A7:A8", "Bob")
    sheet.write_column(2, 1, ["W\r", "L", "T", "W", "L\r\n", "W"])
rewritten("xlsxwriter-merged.xlsx", "edited-strict.xlsx", strict)
rewritten("xlsxwriter-merged.xlsx", "edited-no-styles.xlsx", lambda part, text: None if "styles" in part else text)

frame = pandas.DataFrame({"closed": DAYS + DAYS[-1:], "profit": PROFITS + [float("nan")]})
frame.to_excel(HERE / "pandas.xlsx")
frame.set_index("closed").iloc[::-1].to_html(HERE / "pandas.html", na_rep="")
frame.to_json(HERE / "pandas-lines.json", orient="records", lines=True)
for orient in ("columns", "index", "records", "split", "table", "values"):
    frame.to_json(HERE / f"pandas-{orient}.json", orient=orient)
for orient in ("index", "records", "split", "table"):
    frame.profit.to_json(HERE / f"pandas-series-{orient}.json", orient=orient)
