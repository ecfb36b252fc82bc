"""Reads a CSV file's text, and prints random chains of typed steps with what Python makes of each.

    python3 chain_model.py <seed> <count> < table.csv
"""

import csv
import json
import random
import re
import sys
from decimal import Decimal, getcontext

getcontext().prec = 100
NUMBER = re.compile(r"-?(?:0|[1-9]\d*)(?:\.\d+)?")


def typed(text):
    return text if re.fullmatch(r"[A-Za-z]\w*", text) else json.dumps(text, ensure_ascii=False)


def in_order(header, rows, order):
    return [header[at] for at in order], [[row[at] for at in order] for row in rows]


def groups_by(rows, at):
    groups = {}
    for row in rows:
        groups.setdefault(row[at], []).append(row)
    return groups


def numbers_in(rows, at):
    return [Decimal(row[at]) for row in rows if row[at]]


def steps_for(header, rows, draw):
    """Each step that suits the table, as its line and a function that gives the new header and rows, or an answer."""
    columns = range(len(header))
    filled = [at for at in columns if any(row[at] for row in rows)]
    numeric = [at for at in filled if all(not row[at] or NUMBER.fullmatch(row[at]) for row in rows)]
    worded = [at for at in columns if all(re.match(r"[A-Za-z][^\d]*$", row[at]) for row in rows)]
    name = lambda at: typed(header[at])
    kept = lambda holds: lambda: (header, [row for row in rows if holds(row)])
    changed = lambda at, change: lambda: (header, [row[:at] + [change(row[at])] + row[at + 1 :] for row in rows])

    yield "reverse", lambda: (header, rows[::-1])
    yield "keep first 20", lambda: (header, rows[:20])
    yield "count rows", lambda: str(len(rows))
    yield "fill empty cells with 0", lambda: (header, [[cell or "0" for cell in row] for row in rows])
    for to in ["tsv", "json", "jsonl", "csv"]:
        yield f"to {to}", lambda: (header, rows)
    if len(header) > 1:
        one, other = draw.sample(columns, 2)
        swapped = [other if at == one else one if at == other else at for at in columns]
        yield f"delete column {name(one)}", lambda: in_order(header, rows, [at for at in columns if at != one])
        yield f"swap columns {name(one)} and {name(other)}", lambda: in_order(header, rows, swapped)
        yield f"keep columns {name(one)} and {name(other)}", lambda: in_order(header, rows, [one, other])
        if "renamed" not in header:
            yield f"rename column {name(one)} to renamed", lambda: (header[:one] + ["renamed"] + header[one + 1 :], rows)
    if numeric:
        n = draw.choice(numeric)
        bound = draw.choice(numbers_in(rows, n))
        with_value, without = [row for row in rows if row[n]], [row for row in rows if not row[n]]
        by_value = lambda sign: lambda: (header, sorted(with_value, key=lambda row: sign * Decimal(row[n])) + without)
        yield f"keep {name(n)} >= {bound:f}", kept(lambda row: row[n] and Decimal(row[n]) >= bound)
        yield f"delete {name(n)} = {bound:f}", kept(lambda row: not row[n] or Decimal(row[n]) != bound)
        yield f"sort {name(n)}", by_value(1)
        yield f"sort {name(n)} desc", by_value(-1)
        yield f"add 1 to {name(n)}", changed(n, lambda cell: cell and f"{Decimal(cell) + 1:f}")
        for word, compute in [("sum", sum), ("min", min), ("max", max)]:
            yield f"{word} {name(n)}", lambda compute=compute: f"{compute(numbers_in(rows, n)):f}"
    if worded:
        w = draw.choice(worded)
        word, groups = draw.choice(rows)[w], groups_by(rows, w)
        yield f"delete {name(w)} = {json.dumps(word, ensure_ascii=False)}", kept(lambda row: row[w] != word)
        yield f"upper in column {name(w)}", changed(w, str.upper)
        yield f"remove duplicates by {name(w)}", lambda: (header, [group[0] for group in groups.values()])
        if header[w] != "count":
            yield f"count by {name(w)}", lambda: ([header[w], "count"], [[key, str(len(group))] for key, group in groups.items()])
        if numeric:
            total = lambda group: f"{sum(numbers_in(group, n)):f}" if numbers_in(group, n) else ""
            yield f"sum {name(n)} by {name(w)}", lambda: ([header[w], header[n]], [[key, total(group)] for key, group in groups.items()])


def chain_on(header, rows, draw):
    lines, length = [], draw.randint(3, 5)
    while len(lines) < length and rows:
        line, work = draw.choice(list(steps_for(header, rows, draw)))
        result = work()
        if isinstance(result, str):
            if len(lines) < length - 1:
                continue
            return {"line": ", ".join(lines + [line]), "answer": result}
        lines.append(line)
        header, rows = result
    return {"line": ", ".join(lines), "grid": [header] + rows}


def main():
    draw = random.Random(sys.argv[1])
    sys.stdin.reconfigure(encoding="utf-8-sig", newline="")
    header, *rows = [[cell.strip() for cell in row] for row in csv.reader(sys.stdin) if any(row)] or [[]]
    names = {name.lower() for name in header if re.search(r"[^\d\W]", name)}
    is_table = len(names) == len(header) > 1 and len(rows) > 2 and all(len(row) == len(header) for row in rows)
    json.dump([chain_on(header, rows, draw) for _ in range(int(sys.argv[2]))] if is_table else [], sys.stdout)


main()
