// The form for a new task, in words or by steps. The steps' fields are made from the actions' declarations.
import { $, capitalised, element, setText, spoken } from "./dom.js";
import { furnitureOf } from "./household.js";
import { REPEATS } from "./task_words.js";

const SPOT_KEYS = ["from", "to", "in"]; // text that may name a place or a person
const option = (value, text = value) => element("option", { value }, text);
const newId = () => `page-${[...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("")}`;

/** What was chosen stays chosen, even if it is no longer offered. The robot then says what is wrong with it. */
function offer(select, values, blank) {
  const chosen = select.value;
  const all = [...new Set([...values, chosen])].filter(Boolean);
  select.replaceChildren(option("", blank), ...all.map((value) => option(value, spoken(value))));
  select.value = chosen;
}

function field(parameter, places, value = "") {
  const { name, type, about, required, choices } = parameter;
  const fallback = String(parameter.default);
  const listed = { place: places, bool: ["true", "false"] }[type] ?? (choices.length ? choices : null);
  const input = listed ? element("select", {}, option(value)) : element("input", { value, placeholder: required ? about : fallback || "optional" });
  if (listed) offer(input, listed, required ? "Choose…" : `(${fallback || "none"})`);
  if (type === "person" || (type === "text" && SPOT_KEYS.includes(name))) input.setAttribute("list", "place-names");
  if (type === "thing") input.setAttribute("list", "thing-names");
  Object.assign(input, { title: about, ariaRequired: String(required) });
  Object.assign(input.dataset, { key: name, type });
  return element("label", {}, element("span", {}, spoken(name)), input);
}

export function offerTaskForm(link) {
  const form = $("task-form");
  const actions = () => link.latest.actions ?? [];
  const namesOf = (all = []) => [...new Set(all.map(({ name }) => name))].filter(Boolean);
  const world = () => link.latest["/thymos/world"] ?? { places: [] };
  const places = () => namesOf([...world().places, ...furnitureOf(world())]);
  const valuesOf = (step) => Object.fromEntries([...step.querySelectorAll("[data-key]")].map((one) => [one.dataset.key, one.value]));
  let sent = { draft: "", id: "" };
  let busy = false;

  function drawFields(step) {
    const action = actions().find(({ name }) => name === step.querySelector(".action").value);
    const declared = JSON.stringify(action ?? null);
    if (declared === step.dataset.declared) return;
    step.dataset.declared = declared;
    const [values, fields] = [valuesOf(step), step.querySelector(".fields")];
    const hadFocus = fields.contains(document.activeElement);
    fields.replaceChildren(...(action?.parameters ?? []).map((one) => field(one, places(), values[one.name])));
    setText(step.querySelector(".hint"), action?.about ?? "");
    if (hadFocus) step.querySelector(".action").focus();
  }

  function numberSteps() {
    [...$("steps").children].forEach((step, index) => {
      step.querySelector(".action").ariaLabel = `Step ${index + 1}`;
      step.querySelector("button").ariaLabel = `Remove step ${index + 1}`;
      step.querySelector("button").hidden = $("steps").children.length === 1;
    });
  }

  function offerActions(step) {
    offer(step.querySelector(".action"), actions().map(({ name }) => name), "Action…");
    drawFields(step);
  }

  function addStep() {
    const choice = element("select", { className: "action" });
    const remove = element("button", { type: "button", title: "Remove this step" }, "✕");
    const head = element("div", { className: "bar" }, choice, element("span", { className: "hint" }), remove);
    const step = element("li", {}, head, element("div", { className: "fields" }));
    choice.onchange = () => drawFields(step);
    remove.onclick = () => {
      $("add-step").focus();
      step.remove();
      numberSteps();
    };
    $("steps").append(step);
    offerActions(step);
    numberSteps();
    return choice;
  }

  /** A field that is left empty is left out. The robot reads numbers from text, and checks everything. */
  function read() {
    const filled = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value.trim()));
    const steps = [...$("steps").children].map((step) => filled({ do: step.querySelector(".action").value, ...valuesOf(step) }));
    const what = $("by-steps").hidden ? { say: $("task-words").value.trim() } : { steps };
    return { ...what, ...filled({ due: $("due").value, repeats: $("repeats").value }), priority: Number($("priority").value) };
  }

  function whatIsMissing({ say, steps = [] }) {
    const unchosen = steps.findIndex((step) => !step.do);
    if (unchosen >= 0) return `choose an action for step ${unchosen + 1}.`;
    return say === "" ? "say what the task is." : "";
  }

  function tell(className, text) {
    Object.assign($("task-outcome"), { className, textContent: text.split("\n").map(capitalised).join("\n") });
  }

  function clear({ steps }) {
    $("due").value = $("repeats").value = $("priority").value = "";
    if (!steps) return void ($("task-words").value = "");
    const hadFocus = $("steps").contains(document.activeElement);
    $("steps").replaceChildren();
    const choice = addStep();
    if (hadFocus) choice.focus();
  }

  form.onsubmit = async (event) => {
    event.preventDefault();
    if (busy) return;
    const task = read();
    if (whatIsMissing(task)) return tell("refused", whatIsMissing(task));
    // Sent again after a lost answer, it has the same id, and so is the same task.
    const draft = JSON.stringify(task);
    if (draft !== sent.draft) sent = { draft, id: newId() };
    busy = true;
    tell("", "");
    const { refusal, words } = await link.request({ do: "add_task", task: { ...task, id: sent.id } });
    busy = false;
    if (refusal) return tell("refused", refusal);
    tell("added", `Added: ${words.length > 80 ? `${words.slice(0, 80)}…` : words}`);
    sent = { draft: "", id: "" };
    if (JSON.stringify(read()) === draft) clear(task); // or else the next is being typed already
  };

  $("new-task").onclick = () => {
    form.hidden = !form.hidden;
    $("new-task").ariaExpanded = String(!form.hidden);
    setText($("new-task"), form.hidden ? "New task" : "Close");
    if (!form.hidden) ($("by-steps").hidden ? $("task-words") : $("steps").querySelector("select")).focus();
  };
  $("add-step").onclick = () => addStep().focus();
  $("repeats").append(option("", "never"), ...Object.entries(REPEATS).map(([rule, words]) => option(rule, words)));
  addStep();

  // They are filled on focus, since a list that changed under the pointer would close.
  form.addEventListener("focusin", () => {
    const { people = [], remembered = [] } = link.latest["/thymos/names"] ?? {};
    $("place-names").replaceChildren(...[...namesOf([...people, ...remembered]), ...places()].map((name) => option(name)));
    $("thing-names").replaceChildren(...namesOf(link.latest["/thymos/things"]?.things).map((name) => option(spoken(name))));
  });
  link.on("actions", () => [...$("steps").children].forEach(offerActions));
  link.on("/thymos/world", () => {
    for (const select of form.querySelectorAll("[data-type=place]")) offer(select, places(), select.firstChild.textContent);
  });
}
