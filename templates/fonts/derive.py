"""Make the bundled fonts from Source Serif 4.005 and STIX Two Math 2.11.

    python derive.py FOLDER_OF_SOURCE_SERIF_TTFS STIXTwoMath-Regular.ttf

They are cut to the letters in use, mended for phasors, and renamed, as the licence asks of a changed font.
"""

import copy
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

# Latin with Central European and Turkish, accents, Greek, Cyrillic, punctuation, letter-like signs
TEXT = "20-17F,18F,218-21B,259,2BB-2DD,300-328,370-3FF,400-4FF,1E9E,2000-20BF,2100-214F,2190-22FF,25A0-25CF,2713"
# Browsers set MathML in one font, and take its italic letters from the mathematical alphabets.
MATHS = (
    "20-7E,A0-BF,D7,F7,2C6-2DD,300-332,391-3F5,400-45F,2000-2044,2061,207B,20D7,210E,2113,2126,2190-2194,21D0-21D4,"
    "2200-226B,22A5,22C5,22EF,2308-230B,2713,27E8-27E9,1D434-1D467,1D6E2-1D71B"
)
FEATURES = ["ccmp", "locl", "kern", "mark", "mkmk", "liga", "tnum", "pnum", "ssty"]
ADOBE_STYLES = {"Regular": "Regular", "Italic": "It", "Semibold": "Semibold"}


def let_greek_carry_dots(font: TTFont) -> None:
    """Source Serif has no anchors on Greek letters, so the dot of a phasor would slide off Γ."""
    names, widths = font.getBestCmap(), font["hmtx"]
    for lookup in font["GPOS"].table.LookupList.Lookup:
        table = lookup.SubTable[0]
        if lookup.LookupType != 4 or names[0x307] not in table.MarkCoverage.glyphs:
            continue
        records = dict(zip(table.BaseCoverage.glyphs, table.BaseArray.BaseRecord, strict=True))
        for code in filter(names.__contains__, range(0x391, 0x3CA)):
            letter = chr(code)
            model = names[ord("H" if letter.isupper() or letter in "βδζθλξ" else "o")]
            record = records[names[code]] = copy.deepcopy(records[model])
            for anchor in record.BaseAnchor:
                anchor.XCoordinate += (widths[names[code]][0] - widths[model][0]) // 2
        table.BaseCoverage.glyphs = sorted(records, key=font.getGlyphID)
        table.BaseArray.BaseRecord = [records[name] for name in table.BaseCoverage.glyphs]


def add_superscript_minus(font: TTFont) -> None:
    """For 10⁻⁹ in plain text."""
    glyph = next(name for name in font.getGlyphOrder() if name.startswith(("minus.sup", "endash.sup")))
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap[0x207B] = glyph


def save(font: TTFont, characters: str, family: str, style: str) -> None:
    options = subset.Options(layout_features=FEATURES, hinting=False, notdef_outline=True, name_IDs=[0, 2, 5, 13, 14])
    options.drop_tables += ["BASE"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(characters))
    subsetter.subset(font)
    file_name = f"{family.replace(' ', '')}-{style}"
    for key, name in {1: family, 2: style, 3: file_name, 4: f"{family} {style}", 6: file_name}.items():
        font["name"].setName(name, key, 3, 1, 0x409)
    font.save(Path(__file__).with_name(f"{file_name}.ttf"))


if __name__ == "__main__":
    for style, suffix in ADOBE_STYLES.items():
        serif = TTFont(Path(sys.argv[1], f"SourceSerif4-{suffix}.ttf"), recalcTimestamp=False)
        let_greek_carry_dots(serif)
        add_superscript_minus(serif)
        save(serif, TEXT, "Sbornik Serif", style)
    save(TTFont(sys.argv[2], recalcTimestamp=False), MATHS, "Sbornik Math", "Regular")
