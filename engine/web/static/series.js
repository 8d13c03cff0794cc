// Picking a name from a catalogue: its series, then its size. The text box holds the answer, and takes sizes too.
import { ask, byId } from "./requests.js";

const catalogues = new Map(); // by address; each is fetched once, when its field is first in sight

const bare = (name) => name.replace(/ \(.*/, "");
const folded = (name) => name.toLowerCase().replace(/\s/g, "").replace(/[×х*]/g, "x");
const partsOf = (control) => ["input", ".series", ".names"].map((part) => control.querySelector(part));

function catalogueOf(control) {
  const address = `/parts/series/${control.querySelector("input").name}?code=${encodeURIComponent(byId("sections").dataset.code)}`;
  if (!catalogues.has(address)) {
    const failed = () => catalogues.delete(address) && new Map(); // typing still works, and the next check asks again
    catalogues.set(address, ask(address, {}).then(async (answer) => new Map(await answer.json())).catch(failed));
  }
  return catalogues.get(address);
}

const named = (catalogue, typed) => [...catalogue].flatMap(([title, all]) =>
  all.filter((name) => [name, bare(name)].map(folded).includes(typed)).map((name) => [title, name]));

function offer(select, values, label) {
  select.replaceChildren(select.options[0], ...values.map((value) => new Option(label(value), value)));
  select.disabled = !values.length;
}

// The lists show the name that is typed, if it is one and only one of theirs.
export async function followText(control) {
  const catalogue = await catalogueOf(control);
  const [input, series, names] = partsOf(control);
  if (series.options.length === 1) offer(series, [...catalogue.keys()], String);
  const single = named(catalogue, folded(input.value));
  const found = single.length ? single : named(catalogue, folded(input.value).replace(/^2x?/, ""));
  control.dataset.count = found.length && !single.length ? "2×" : ""; // a pair stays a pair in another size
  const [title, name] = found.length === 1 ? found[0] : [series.value, ""];
  if (title !== series.value) offer(names, catalogue.get(title), bare);
  series.value = title;
  names.value = name;
}

// True if the pick changed the text.
export async function followPick(select) {
  const control = select.closest(".listed");
  const [input, series, names] = partsOf(control);
  if (select === series) {
    control.dataset.count = "";
    offer(names, (await catalogueOf(control)).get(series.value) ?? [], bare);
  }
  if (select !== names || !names.value) return false;
  input.value = control.dataset.count + names.value;
  return true;
}
