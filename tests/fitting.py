"""Whether a page fits its width, in fonts that differ on any machine."""

PHONE, TABLET, A4_TEXT = 340, 720, 669  # pixels; the last is between the paper's margins

# Scaled by the width of a digit, they differ even where one font stands for every family. Verdana's is 0.64 em.
FONTS = {
    "narrow": "font-family: serif !important; font-size-adjust: ch-width 0.45 !important",
    "wide": "font-family: monospace !important; font-size-adjust: ch-width 0.75 !important",
    "own": "",
}

_SET_FONT = """(font) => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`* { ${font} }`);
  document.adoptedStyleSheets = [sheet];
  document.querySelectorAll("details").forEach((node) => (node.open = true));
  const sample = document.body.appendChild(document.createElement("span"));
  sample.textContent = "Катет 0123456789";
  sample.style.cssText = "position: absolute; white-space: nowrap";
  const width = sample.offsetWidth;
  sample.remove();
  return width;
}"""

# Text counts if it leaves its own block, since it then lies over its neighbour. A box that scrolls holds its text.
_STICKING_OUT = """(onPaper) => {
  const root = document.documentElement, found = new Set(), range = document.createRange();
  const unseen = (node) => node && (getComputedStyle(node).clipPath !== "none" || unseen(node.parentElement));
  if (root.scrollWidth > root.clientWidth) found.add(`the page, by ${root.scrollWidth - root.clientWidth} px`);
  for (const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT); texts.nextNode(); ) {
    const text = texts.currentNode;
    if (!text.data.trim() || !text.parentElement.checkVisibility() || unseen(text.parentElement)) continue;
    range.selectNode(text);
    const { left, right, width } = range.getBoundingClientRect();
    for (let box = text.parentElement; box && width; box = box.parentElement) {
      const style = getComputedStyle(box);
      if (box instanceof SVGElement || (style.overflowX !== "visible" && !onPaper)) break;
      if (box instanceof MathMLElement || ["inline", "contents"].includes(style.display)) continue;
      const edges = box.getBoundingClientRect();
      if (right > edges.right + 1 || left < edges.left - 1) {
        found.add(`${box.localName}.${box.className}: ${text.data.trim().slice(0, 30)}`);
        break;
      }
      if (style.position === "fixed") break;
    }
  }
  return [...found];
}"""


def set_font(page, name):
    """Unfolds the page too. Gives the width of a sample of text."""
    return page.evaluate(_SET_FONT, FONTS[name])


def sticking_out(page, places):
    """What is too wide, for each font and each medium and width where something is."""
    found, samples = {}, {}
    for font in FONTS:
        samples[font] = set_font(page, font)
        for media, width in places:
            page.set_viewport_size({"width": width, "height": 800})
            if media == "print":
                page.evaluate("dispatchEvent(new Event('beforeprint'))")
            page.emulate_media(media=media)
            if faults := page.evaluate(_STICKING_OUT, media == "print"):
                found[font, media, width] = faults
            page.emulate_media(media="screen")
    assert samples["wide"] > 1.3 * samples["narrow"], "the fonts do not differ"
    return found
