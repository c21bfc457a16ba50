"""Takes from TeX Live what the typesetter needs. The results are in the repository, so a build does not run this.

    pip install fonttools && python scripts/tex-fonts.py && npm run format

It writes the fonts, metrics and hyphenation patterns in public/fonts, LaTeX's table of maths symbols, and xcolor's
further colour names.
"""

import json
import re
import shutil
import subprocess
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.t1Lib import T1Font

ROOT = Path(__file__).resolve().parent.parent
FONTS = ROOT / "public/fonts"
FACES = json.loads((ROOT / "src/typeset/fonts/texFaces.json").read_text())
SLOTS = 128
PRIVATE_USE = 0xE000


def find(name):
    return Path(subprocess.check_output(["kpsewhich", name], text=True).strip())


def source_of(name):
    return re.sub(r"(?<!\\)%.*", "", find(name).read_text(encoding="latin1"))


def copy(name):
    shutil.copyfile(find(name), FONTS / name)


def glyph_names(tex_name, font):
    """By slot. The maths fonts of Latin Modern are not stored in TeX's order, but come with files that give it."""
    if not tex_name.startswith("lm"):
        return font["Encoding"]
    encoding = source_of("lm-mathit.enc" if tex_name.startswith("lmmi") else "lm-mathsy.enc")
    return re.findall(r"/(\S+)", encoding.split("[")[1])


def convert(tex_name, new_name):
    """Type 1 to OpenType, with glyph n + 1 for slot n. The licences ask that a converted font be renamed."""
    source = T1Font(find(f"{tex_name}.pfb"), encoding="latin1")
    glyphs = source.getGlyphSet()
    names = [".notdef"] + [f"slot{slot}" for slot in range(SLOTS)]
    programs, advances = {}, {}
    for name, original in zip(names, [".notdef"] + glyph_names(tex_name, source)[:SLOTS]):
        glyph = glyphs[original]
        glyph.draw(T2CharStringPen(0, glyphs))  # Only drawing reveals the width.
        pen = T2CharStringPen(round(glyph.width), glyphs)
        glyph.draw(pen)
        programs[name], advances[name] = pen.getCharString(), (round(glyph.width), 0)
    notice = source["FontInfo"].get("Notice", "")
    builder = FontBuilder(1000, isTTF=False)
    builder.font.recalcTimestamp = False
    builder.updateHead(created=0x7C259DC0, modified=0x7C259DC0)  # 1970, so that every run gives the same bytes.
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap({PRIVATE_USE + slot: f"slot{slot}" for slot in range(SLOTS)})
    builder.setupCFF(new_name, {"FullName": new_name}, programs, {})
    builder.setupHorizontalMetrics(advances)
    builder.setupHorizontalHeader(ascent=750, descent=-250)
    builder.setupNameTable({"familyName": new_name, "styleName": "Regular", "psName": new_name, "copyright": notice})
    builder.setupOS2(fsType=0)
    builder.setupPost()
    builder.save(FONTS / f"{new_name}.otf")


def write_fonts():
    copy("latinmodern-math.otf")
    copy("hyphen.tex")
    for face in FACES["text"].values():
        for size in face["sizes"]:
            copy(face["file"].replace("#", str(size)) + ".otf")
            for encoding in ["ec", "ts1"] + (["rm"] if face.get("inMaths") else []):
                copy(f"{encoding}-{face['metrics']}{size}.tfm")
    for face in FACES["maths"].values():
        for size in face["sizes"]:
            copy(f"{face['metrics']}{size}.tfm")
            convert(f"{face['metrics']}{size}", face["file"].replace("#", str(size)))


def declarations(source, command, count):
    argument = r"\s*(?:\{([^{}]*)\}|(\\[a-zA-Z]+))"
    for match in re.finditer(r"\\(?:ams@)?" + command + argument * count, source):
        groups = match.groups()
        yield [(braced or bare or "").strip() for braced, bare in zip(groups[::2], groups[1::2])]


def slot_of(code):
    return ord(code[-1]) if code.startswith("`") else int(code.lstrip('"'), 16)


def write_symbols():
    tables = {"symbols": {}, "delimiters": {}, "accents": {}}
    for file in ["fontmath.ltx", "amsfonts.sty", "amssymb.sty", "amsmath.sty"]:
        source = source_of(file)
        for name, kind, family, code, large_family, large in declarations(source, "DeclareMathDelimiter", 6):
            if kind.startswith("\\math") and "@" not in name:
                tables["symbols"][name] = [kind[5:], family, slot_of(code)]
                tables["delimiters"][name] = [family, slot_of(code), large_family, slot_of(large)]
        for table, command in [("symbols", "DeclareMathSymbol"), ("accents", "DeclareMathAccent")]:
            for name, kind, family, code in declarations(source, command, 4):
                if kind.startswith("\\math") and not re.fullmatch(r"#\d|[a-zA-Z0-9]", name):
                    tables[table][name] = [kind[5:], family, slot_of(code)]
    (ROOT / "src/typeset/maths/symbols.json").write_text(json.dumps(tables))


def write_colours():
    def numbers(text):
        return [float(number) for number in text.split(",")]

    dvips = re.findall(r"\\DefineNamedColor\{named\}\{(\w+)\}\s*\{cmyk\}\{(.*?)\}", source_of("dvipsnam.def"))
    sets = {"dvipsnames": {name: numbers(values) for name, values in dvips}}
    for option, file in [("svgnames", "svgnam.def"), ("x11names", "x11nam.def")]:
        found = re.findall(r"([A-Z]\w+),([\d.]+,[\d.]+,[\d.]+)", source_of(file))
        sets[option] = {name: numbers(values) for name, values in found}
    (ROOT / "src/typeset/tex/colourNames.json").write_text(json.dumps(sets))


write_fonts()
write_symbols()
write_colours()
