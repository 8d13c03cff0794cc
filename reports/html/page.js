// Search, filter, unfolding and fitting to paper. The page reads without any of it.
"use strict";
(() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const byId = (id) => document.getElementById(id);

  function reveal(hash) {
    const target = hash.length > 1 && byId(decodeURIComponent(hash.slice(1)));
    if (!target) return;
    for (let node = target; node; node = node.parentElement) if (node.tagName === "DETAILS") node.open = true;
    all(".reached").forEach((node) => node.classList.remove("reached"));
    target.classList.add("reached");
    if (target.matches(".value")) target.querySelector(".source")?.setAttribute("open", "");
    target.scrollIntoView();
  }
  addEventListener("hashchange", () => reveal(location.hash));
  addEventListener("click", (event) => {
    const hash = event.target.closest?.('a[href^="#"]')?.getAttribute("href");
    if (!hash) return;
    // In a notebook's frame the link would load the notebook itself.
    if (location.protocol === "about:") event.preventDefault();
    reveal(hash);
  });
  reveal(location.hash);

  let unfolded = [];
  addEventListener("beforeprint", () => {
    unfolded = all("details:is(.joint, .printed):not([open])");
    unfolded.forEach((node) => (node.open = true));
  });
  addEventListener("afterprint", () => unfolded.forEach((node) => (node.open = false)));

  // A formula cannot wrap, nor a sheet within its words. Given its least width in ems, the stylesheet fits it to paper.
  addEventListener("beforeprint", () => {
    const rigid = all("math, .sheet");
    document.body.classList.add("measuring");
    const ems = rigid.map((node) => node.getBoundingClientRect().width / parseFloat(getComputedStyle(node).fontSize));
    document.body.classList.remove("measuring");
    rigid.forEach((node, at) => node.style.setProperty("--ems", Math.max(1, ems[at])));
  });

  const unfold = byId("unfold");
  if (unfold) {
    let open = false;
    unfold.hidden = false;
    unfold.addEventListener("click", () => {
      open = !open;
      all("details.joint").forEach((node) => (node.open = open));
      [unfold.textContent, unfold.dataset.other] = [unfold.dataset.other, unfold.textContent];
    });
  }

  const table = byId("lines"), search = byId("search");
  if (!table || !search) return;
  const MOST_ADDED = 200;
  // A mark typed on the other keyboard, Latin C1 for Cyrillic С1, is still found.
  const LATIN = "abcehikmoptx", CYRILLIC = "авсенікмортх";
  const fold = (text) => text.toLowerCase().replace(/[авсенікмортх]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)]);
  const buttons = all(".counts button"), added = table.createTBody();
  const rows = [...table.tBodies[0].rows].map((row) => ({ row, text: fold(row.textContent) }));
  const verdictOf = new Map(buttons.map((button) => [button.dataset.word, button]));
  const withCases = table.tHead.rows[0].cells.length > 4;
  let others;

  function readOthers() {
    const notes = all("#notes li").map((node) => ({ node, text: fold(node.textContent) }));
    const text = byId("others")?.textContent, folded = text ? fold(text).split("\n") : [];
    return (text ? text.split("\n") : []).map((line, at) => {
      const [id, loadCase, word, shown, note] = line.split("\t");
      return { id, loadCase, shown, button: verdictOf.get(word), note: notes[note.slice(1, -1) - 1], text: folded[at] };
    });
  }

  function add(other) {
    const row = added.insertRow(), name = row.appendChild(document.createElement("th"));
    row.className = "found";
    name.scope = "row";
    name.textContent = other.id;
    if (withCases) Object.assign(row.insertCell(), { className: "case", textContent: other.loadCase });
    row.insertCell().append(other.button.querySelector(".badge").cloneNode(true));
    row.insertCell().textContent = other.shown;
    Object.assign(row.insertCell(), { className: "note" }).append(...other.note.node.cloneNode(true).childNodes);
  }

  function update() {
    const words = fold(search.value).split(/\s+/).filter(Boolean);
    const verdicts = buttons.filter((button) => button.getAttribute("aria-pressed") === "true").map((button) => button.value);
    const fits = (verdict, text, more = "") =>
      (!verdicts.length || verdicts.includes(verdict)) && words.every((word) => text.includes(word) || more.includes(word));
    const shown = rows.filter(({ row, text }) => !row.classList.toggle("filtered", !fits(row.dataset.verdict, text))).length;
    const asked = words.length || verdicts.length;
    const found = asked ? (others ??= readOthers()).filter((other) => fits(other.button.value, other.text, other.note.text)) : [];
    // The joint that was named in full comes first, so it is never among those left off.
    const exact = (other) => other.text.startsWith(words.join(" ") + "\t");
    added.replaceChildren();
    [...found.filter(exact), ...found.filter((other) => !exact(other))].slice(0, MOST_ADDED).forEach(add);
    const output = byId("found");
    output.value = asked ? output.dataset.text.replace("{count}", shown + found.length).replace("{shown}", shown + added.rows.length) : "";
  }

  search.parentElement.hidden = false;
  search.addEventListener("input", update);
  for (const button of buttons) {
    button.disabled = false;
    button.addEventListener("click", () => {
      button.setAttribute("aria-pressed", button.getAttribute("aria-pressed") !== "true");
      update();
    });
  }
})();
