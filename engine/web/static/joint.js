// The form for one joint. Fields are shown and marked in place, never moved, so typing is never disturbed.
import { ask, byId, download, Latest, parsePage } from "./requests.js";
import { followPick, followText } from "./series.js";

const PAUSE = 120; // ms without a keystroke before the joint is checked

const latest = new Latest();
const touched = new Set(); // fields that the user has been at stay in sight while they matter
const unfolded = new Set();
let states = {};

function query() {
  const cells = [...new FormData(byId("joint"))].filter(([, text]) => text.trim());
  return new URLSearchParams([["lang", document.documentElement.lang], ...cells]);
}

// Another code, or other units, need other fields.
const isRebuilt = () => ["code", "units"].some((name) => byId(name).value !== byId("sections").dataset[name]);

// Numbers keep the units that they were typed in.
function fullQuery() {
  const asked = query();
  if (byId("units").value !== byId("sections").dataset.units) asked.set("typed_in", byId("sections").dataset.units);
  return asked;
}

function arrange() {
  const every = byId("every").checked;
  for (const topic of document.querySelectorAll(".topic")) {
    let folded = 0;
    for (const field of topic.querySelectorAll("[data-field]")) {
      const name = field.dataset.field;
      const place = states[name]?.place ?? "other";
      const control = field.querySelector("[name]");
      const stays = place === "main" || control.value !== "" || field.contains(document.activeElement)
        || (place === "more" && touched.has(name));
      const optional = !stays && place === "more";
      field.hidden = !(stays || every || (optional && unfolded.has(topic.id)));
      folded += optional;
      const listed = field.querySelector(".listed");
      if (listed && !field.hidden && !listed.querySelector("select:focus")) followText(listed);
    }
    const button = topic.querySelector(".unfold");
    button.hidden = every || !folded;
    button.ariaExpanded = String(unfolded.has(topic.id));
    button.textContent = unfolded.has(topic.id) ? button.dataset.fewer : `${button.dataset.more} (${folded})`;
    topic.hidden = button.hidden && !topic.querySelector("[data-field]:not([hidden])");
  }
}

function mark(field) {
  const { missing = false, problem = "", blank = "" } = states[field.dataset.field] ?? {};
  const control = field.querySelector("[name]");
  field.classList.toggle("missing", missing);
  field.querySelector(".problem").textContent = problem;
  control.ariaInvalid = problem ? "true" : null;
  control.ariaRequired = missing ? "true" : null;
  if (control.options) control.options[0].textContent = blank && `(${blank})`;
  else control.placeholder = blank && `(${blank})`;
}

// By the heading of a fold, or of the check or value that it belongs to, less the numbers that typing changes.
const foldName = (fold) => (fold.closest(".check, .value") ?? fold).querySelector(".name, summary").textContent.replace(/\d+/g, "");

function show(answer) {
  states = answer.fields;
  document.querySelectorAll("[data-field]").forEach(mark);
  arrange();
  byId("verdict").innerHTML = answer.verdict;
  settle("");
  const question = async (signal) => (await ask(`/parts/reasons?${query()}`, { signal })).text();
  latest.run(question, { answered: showReasons, failed: fail });
}

function showReasons(html) {
  const open = new Set([...byId("result").querySelectorAll("details[open]")].map(foldName));
  byId("result").innerHTML = html;
  for (const fold of byId("result").querySelectorAll("details")) fold.open ||= open.has(foldName(fold));
  byId("result").ariaBusy = null;
}

function settle(error) {
  byId("error").textContent = error;
  byId("verdict").ariaBusy = null;
  history.replaceState(null, "", `?${fullQuery()}`);
  pointLanguages();
}

function pointLanguages() {
  const asked = fullQuery();
  for (const link of document.querySelectorAll(".languages a")) {
    asked.set("lang", link.hreflang);
    link.search = asked;
  }
}

function fail(error) {
  byId("verdict").replaceChildren();
  showReasons("");
  settle(error.message);
}

function rebuild(page) {
  const focused = document.activeElement.id;
  byId("sections").replaceWith(page.getElementById("sections"));
  document.title = page.title;
  show(JSON.parse(byId("sections").dataset.answer));
  byId(focused)?.focus();
}

function check() {
  byId("verdict").ariaBusy = byId("result").ariaBusy = "true"; // the old verdict is hidden from this moment
  byId("copied").textContent = "";
  pointLanguages();
  const [question, answered] = isRebuilt()
    ? [async (signal) => parsePage(await (await ask(`/joint?${fullQuery()}`, { signal })).text()), rebuild]
    : [async (signal) => (await ask(`/parts/joint?${query()}`, { signal })).json(), show];
  latest.run(question, { answered, failed: fail, delay: PAUSE });
}

async function copyAddress() {
  try {
    await navigator.clipboard.writeText(`${location.origin}/joint?${fullQuery()}`);
    byId("copied").textContent = byId("copy").dataset.done;
  } catch {
    byId("copied").textContent = location.href;
  }
}

export function startJoint() {
  const form = byId("joint");
  show(JSON.parse(byId("sections").dataset.answer));
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", async ({ target }) => {
    if (target.id === "every") return arrange();
    if (target.matches(".listed select") && !(await followPick(target))) return;
    touched.add(target.closest("[data-field]")?.dataset.field);
    check();
  });
  document.addEventListener("click", (event) => {
    const { target } = event;
    if (target.matches(".unfold")) {
      const { id } = target.closest(".topic");
      if (!unfolded.delete(id)) unfolded.add(id);
      arrange();
    } else if (target.matches("#verdict a")) {
      event.preventDefault();
      event.stopPropagation();
      byId(target.hash.slice(1))?.focus();
    } else if (target.dataset.download) {
      download(target, `${target.dataset.download}?${fullQuery()}`);
    } else if (target.id === "copy") {
      copyAddress();
    }
  });
}
