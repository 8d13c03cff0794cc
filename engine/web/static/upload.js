// The forms that take files. The server keeps nothing, so the files are held here and sent with each request.
import { addAnswers, forgetAnswers, showColumns, startColumns } from "./columns.js";
import { ask, byId, download, fileName, Latest, parsePage } from "./requests.js";

const PAUSE = 600; // ms without a keystroke before a schedule is checked again

const latest = new Latest();
const files = new Map(); // by the name of the input
const readings = new Map();
let reportAddress;

function body({ without, withoutFile } = {}) {
  const data = new FormData(byId("upload"));
  for (const input of byId("upload").querySelectorAll(without ? `[type=file], ${without} [name]` : "[type=file]")) data.delete(input.name);
  for (const [name, held] of files) for (const file of [held].flat()) data.append(name, file);
  if (withoutFile) data.delete(withoutFile);
  addAnswers(data);
  return data;
}

function clear() {
  latest.cancel();
  URL.revokeObjectURL(reportAddress);
  for (const id of ["status", "error", "answer"]) byId(id).replaceChildren();
  byId("status").className = "status";
  for (const input of byId("upload").querySelectorAll("[type=file]")) {
    input.parentElement.querySelector(".file-name").textContent = [files.get(input.name) ?? []].flat().map((file) => file.name).join(", ");
  }
}

function check(delay = 0) {
  clear();
  if (!byId("upload").dataset.needs.split(" ").every((name) => files.has(name))) return;
  byId("status").classList.add("busy");
  byId("status").textContent = byId("status").dataset.busy;
  const question = async (signal) => (await ask(byId("upload").action, { method: "POST", body: body(), signal })).json();
  latest.run(question, { answered: show, failed: fail, delay });
}

function show(answer) {
  byId("status").className = `status ${answer.verdict}`;
  byId("status").innerHTML = answer.status;
  byId("answer").innerHTML = answer.html;
  showColumns(answer.columns);
  if (answer.report) showReport(byId("answer").querySelector("iframe"), answer.report);
}

// The frame grows with the report, so that the page has one scroll bar.
function showReport(frame, html) {
  frame.addEventListener("load", () => {
    const root = frame.contentDocument.documentElement;
    new frame.contentWindow.ResizeObserver(() => (frame.style.height = `${root.offsetHeight + 4}px`)).observe(root);
    // The report measures this margin by its window, which here is as tall as the report.
    frame.contentDocument.head.insertAdjacentHTML("beforeend", "<style>:target, .reached { scroll-margin: 4rem 0 }</style>");
    keepPlace(frame.contentWindow);
    takeDrops(frame.contentDocument);
  });
  frame.src = reportAddress = URL.createObjectURL(new Blob([html], { type: "text/html" }));
}

// The report's links scroll this page, which the Back button would not undo.
function keepPlace(report) {
  report.addEventListener("click", () => report.history.replaceState({ top: scrollY }, ""), { capture: true });
  report.addEventListener("hashchange", () => report.history.state && scrollTo(report.history.state));
}

function fail(error) {
  clear();
  // The panel states an error that it can answer. After any other, it stays, so that the last answer can be taken back.
  if (error.columns) return showColumns(error.columns);
  byId("error").textContent = error.message;
  if (error.sheets?.length) byId("sheets").replaceChildren(...error.sheets.map((sheet) => new Option(sheet)));
  const field = error.option && byId(error.option);
  if (!field) return;
  field.closest("details")?.setAttribute("open", "");
  if (!document.activeElement.matches("input:not([type=file]), textarea, select")) field.focus();
}

// A copy is kept, so that downloads are of what was checked even if the file is saved again meanwhile.
function take(input, source) {
  const earlier = files.get(input.name)?.name;
  files.delete(input.name);
  showColumns(null);
  clear();
  if (!readings.has(input.name)) readings.set(input.name, new Latest());
  async function read() {
    const given = await source();
    return Array.isArray(given) ? Promise.all(given.map(copy)) : copy(given);
  }
  async function copy(file) {
    if (file.size > Number(input.dataset.limit)) throw new Error(`${file.name}: ${input.dataset.tooLarge}`);
    const content = await file.arrayBuffer().catch(() => Promise.reject(new Error(`${file.name}: ${input.dataset.unreadable}`)));
    return new File([content], file.name);
  }
  function answered(file) {
    if (input.name === "schedule" && file.name !== earlier) forgetAnswers();
    files.set(input.name, file);
    input.value = ""; // so that the same file, once corrected, can be chosen again
    check();
    byId("status").scrollIntoView({ block: "nearest" });
  }
  readings.get(input.name).run(read, { answered, failed: fail });
}

// Of several files, the server tells which is the schedule and which the sheet of decisions; the rest are tables of member forces.
async function takeAll(input, given) {
  if (input.name.endsWith("forces")) return take(input, () => given);
  if (given.length === 1 || !byId("decisions")) return take(input, () => given[0]);
  const body = new FormData();
  for (const file of given) body.append("files", file);
  const { schedule, decisions } = await (await ask(byId("member-forces").dataset.sorting, { method: "POST", body })).json();
  if (schedule !== null) take(byId("schedule"), () => given[schedule]);
  if (decisions !== null) take(byId("decisions"), () => given[decisions]);
  const forces = given.filter((_, place) => place !== schedule && place !== decisions);
  if (forces.length) take(byId("forces"), () => forces);
}

async function example(address) {
  const response = await ask(address);
  return new File([await response.blob()], fileName(response));
}

// A file dropped anywhere goes to the nearest field, rather than making the browser leave the page.
function takeDrops(page) {
  const inputOf = (event) => (event.target.closest?.(".drop") ?? document).querySelector("[type=file]");
  const highlight = (input) => {
    for (const zone of document.querySelectorAll(".drop")) zone.classList.toggle("over", zone.contains(input));
  };
  page.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    highlight(inputOf(event));
  });
  page.addEventListener("dragleave", () => highlight(null));
  page.addEventListener("drop", (event) => {
    const own = [...event.dataTransfer.files].map((file) => new File([file], file.name)); // those of the report's frame would go with it
    if (!own.length) return;
    event.preventDefault();
    highlight(null);
    takeAll(inputOf(event), own).catch(fail);
  });
}

async function save(button) {
  const kept = byId("kept");
  const response = await download(button, button.dataset.download, { method: "POST", body: body(button.dataset) });
  const fingerprint = response?.headers.get("Record-Fingerprint");
  if (fingerprint) kept.textContent = kept.dataset.text.replace("{}", fingerprint);
}

// Following the link would lose the files.
async function changeLanguage(link) {
  const page = parsePage(await (await ask(link.href)).text());
  const values = [...new FormData(byId("upload"))].filter(([, value]) => typeof value === "string");
  const open = [...document.querySelectorAll("#upload details[open]")].map((fold) => fold.id);
  document.body.replaceWith(page.body);
  document.documentElement.lang = link.hreflang;
  document.title = page.title;
  history.replaceState(null, "", link.href);
  for (const [name, value] of values) byId(name).value = value;
  for (const id of open) byId(id).open = true;
  byId(link.id).focus();
  check();
}

export function startUpload() {
  takeDrops(document);
  startColumns(check);
  document.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("input", ({ target }) => {
    if (target.closest("#columns")) return;
    if (target.type !== "file") return check(target.options ? 0 : PAUSE);
    if (target.files.length) takeAll(target, [...target.files]).catch(fail);
  });
  document.addEventListener("click", (event) => {
    const { target } = event;
    if (target.dataset.download) {
      save(target);
    } else if (target.dataset.remove) {
      files.delete(target.dataset.remove);
      if (target.dataset.remove === "forces") byId("cases").value = byId("program").value = "";
      check();
    } else if (target.dataset.example) {
      byId("schedule").focus();
      take(byId("schedule"), () => example(target.dataset.example));
    } else if (target.hreflang && files.size) {
      event.preventDefault();
      changeLanguage(target).catch(fail);
    }
  });
}
