"""Draws speed-ups as an SVG bar chart, on a logarithmic axis through 1x."""

import math
from html import escape

WIDTH, LEFT, RIGHT, TOP, BOTTOM, ROW = 760, 230, 60, 46, 32, 19
COLORS = ["#2b6cb0", "#2c8a7b", "#c0691c", "#7a55b0", "#a33d5c"]


def ratio_text(ratio: float) -> str:
    return f"{ratio:.{1 if ratio >= 1 else 2}f}x"


def text(x: float, y: float, content: str, style: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {style}>{escape(content)}</text>'


def bar_chart(title: str, bars: list[tuple[str, str, float]]) -> str:
    """Each bar is a group, a name and a ratio."""
    octaves = [0, 1, *(math.log2(ratio) for _, _, ratio in bars)]
    lowest, highest = math.floor(min(octaves)), math.ceil(max(octaves))
    bottom = TOP + ROW * len(bars)
    groups = list(dict.fromkeys(group for group, _, _ in bars))

    def place(ratio: float) -> float:
        return LEFT + (WIDTH - LEFT - RIGHT) * (math.log2(ratio) - lowest) / (highest - lowest)

    parts = ['<rect width="100%" height="100%" fill="#fff"/>', text(12, 26, title, 'font-size="15" font-weight="bold"')]
    for ratio in (2.0**octave for octave in range(lowest, highest + 1)):
        parts.append(f'<path d="M{place(ratio):.0f} {TOP}V{bottom}" stroke="{"#333" if ratio == 1 else "#ddd"}"/>')
        label = f"{ratio:g}x" if ratio >= 1 else f"1/{1 / ratio:g}"
        parts.append(text(place(ratio), bottom + 18, label, 'text-anchor="middle"'))
    for index, (group, name, ratio) in enumerate(bars):
        y, color = TOP + ROW * index, COLORS[groups.index(group) % len(COLORS)]
        start, end = sorted((place(1), place(ratio)))
        if index == 0 or bars[index - 1][0] != group:
            parts.append(text(12, y + 14, group, f'font-weight="bold" fill="{color}"'))
        parts.append(text(LEFT - 8, y + 14, name, 'text-anchor="end"'))
        parts.append(f'<rect x="{start:.1f}" y="{y + 3}" width="{end - start:.1f}" height="{ROW - 5}" fill="{color}"/>')
        parts.append(text(end + 5, y + 14, ratio_text(ratio)))
    size = f'width="{WIDTH}" height="{bottom + BOTTOM}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="12" fill="#222">'
    return "\n".join([opening, *parts, "</svg>\n"])
