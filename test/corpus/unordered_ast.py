"""Prints a digest of the Python on standard input that does not depend on the order of any list in it."""
import ast
import hashlib
import sys


def alternatives(node):
    is_union = isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitOr)
    return alternatives(node.left) + alternatives(node.right) if is_union else [node]


def digest(value):
    if isinstance(value, (list, tuple)):
        parts = [digest(each) for each in value]
        text = str(sorted(parts) if isinstance(value, list) else parts)
    elif isinstance(value, ast.Dict):
        text = "dict" + digest(list(zip(value.keys, value.values)))
    elif len(alternatives(value)) > 1:
        text = "union" + digest(alternatives(value))
    elif isinstance(value, ast.AST):
        text = type(value).__name__ + digest(tuple(field for _, field in ast.iter_fields(value)))
    else:
        text = ascii(value)
    return hashlib.md5(text.encode()).hexdigest()


print(digest(ast.parse(sys.stdin.buffer.read())))
