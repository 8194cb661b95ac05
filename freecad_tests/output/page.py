"""Reads a report as a second engineer would: its words, its tables, and its formulas by calculator."""

import ast
import operator
import re
from collections import namedtuple
from xml.etree import ElementTree

Formula = namedtuple("Formula", "name numbers value result")
_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}


def words(element):
    return "".join(element.itertext())


def number(text):
    return float(text.replace("−", "-").replace(",", "") or 0)


def calculate(node):
    if isinstance(node, ast.BinOp):
        return _OPERATORS[type(node.op)](calculate(node.left), calculate(node.right))
    if isinstance(node, ast.UnaryOp):
        return -calculate(node.operand)
    if isinstance(node, ast.Call):
        return {"max": max, "min": min, "abs": abs}[node.func.id](*map(calculate, node.args))
    return node.value


def formulas(element):
    found = []
    for line in element.iterfind(".//div[@class='formula']"):
        name, put, got = (line.find(f".//span[@class='{part}']") for part in ("name", "put", "got"))
        typed = (put.text or "") + "".join(f"**({power.text}){power.tail or ''}" for power in put)
        typed = re.sub(r"\|(.*)\|", r"abs(\1)", typed.replace("×", "*").replace("−", "-"))
        typed = typed.replace(",", "").replace(";", ",")
        value = calculate(ast.parse(typed, mode="eval").body)
        found.append(Formula(words(name), typed, value, number(got.text)))
    return found


def rows(element, style):
    """The first table of that class, with its headings."""
    table = next(t for t in element.iter("table") if style in t.get("class", "").split())
    return [[words(cell) for cell in line] for line in table.iter("tr")]


class Page:
    def __init__(self, path):
        self.source = path.read_text(encoding="utf-8")
        self.body = ElementTree.fromstring(re.search("<body>.*</body>", self.source, re.DOTALL)[0])
        self.text = words(self.body)
        self.verdicts = [words(strong) for strong in self.body.iter("strong")]

    def section(self, title):
        return next(part for part in self.body.iter("section") if words(part[0]).startswith(title))

    def facts(self, title):
        return {words(line[0]): words(line[1]) for line in self.section(title).iter("tr")}
