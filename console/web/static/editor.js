// Editing the personality's files. The text is checked as it is typed, and sent whole, so its comments are kept.
import { $, element, setText } from "./dom.js";

const CHECKS_AFTER = 500; // ms with no typing
const LINE = 19; // px, as in the style sheet

export function offerEditing(link) {
  const source = $("source");
  const opened = new Map(); // by name: the text and version as opened, and the draft
  let [name, problems, timer, said] = [null, [], 0, ""];
  const file = () => link.latest.session?.files?.find((one) => one.name === name);
  const changed = (one = opened.get(name)) => Boolean(one) && one.draft !== one.text;

  function draw() {
    const marked = new Map(problems.filter((one) => one.file === name).map((one) => [one.line, one.level]));
    const number = (_, index) => element("div", { className: marked.get(index + 1) ?? "" }, `${marked.has(index + 1) ? "! " : ""}${index + 1}`);
    $("gutter").replaceChildren(...source.value.split("\n").map(number));
    $("gutter").scrollTop = source.scrollTop;
    $("problems").replaceChildren(...problems.map(problemItem));
    $("apply").disabled = $("revert").disabled = !changed();
    setText($("apply"), file()?.own ? "Save" : "Try it");
    const lent = "This file is not the personality's own, so an edit lasts until the run ends. “thymos new” makes your own.";
    setText($("standing"), said || (file()?.own ? "A sound edit is saved, and takes effect at once." : lent));
  }

  function problemItem({ file: where, line, level, message }) {
    const place = [where === name ? "" : where, line ? `line ${line}` : ""].filter(Boolean).join(", ");
    const button = element("button", { className: level }, element("b", {}, `${level}${place && `, ${place}`}: `), message);
    button.onclick = async () => {
      if (where !== name && link.latest.session.files.some((one) => one.name === where)) await open(where);
      if (where !== name || !line) return;
      const lines = source.value.split("\n");
      const start = lines.slice(0, line - 1).reduce((total, one) => total + one.length + 1, 0);
      source.focus();
      source.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
      source.scrollTop = LINE * (line - 4);
    };
    return element("li", {}, button);
  }

  async function open(wanted, afresh = false) {
    if (afresh || !changed(opened.get(wanted) ?? null)) {
      const answer = await link.ask({ do: "open", name: wanted });
      if (!answer) return;
      if (afresh || !changed(opened.get(wanted) ?? null)) opened.set(wanted, { ...answer, draft: answer.text });
    }
    $("file").value = name = wanted;
    source.value = opened.get(name).draft;
    [problems, said] = [link.latest.session.problems, ""];
    draw();
    if (changed()) check();
  }

  async function check() {
    const [asked, text] = [name, source.value];
    const answer = await link.ask({ do: "check", name, text });
    if (answer && asked === name && text === source.value) problems = answer.problems;
    draw();
  }

  async function apply() {
    const one = opened.get(name);
    if (!changed()) return;
    const answer = await link.ask({ do: "apply", name, text: one.draft, version: one.version });
    if (!answer) return;
    problems = answer.problems;
    const refused = problems.some(({ level }) => level === "error");
    if (!refused) Object.assign(one, { text: answer.text, version: answer.version });
    said = refused ? "Not used: nothing has changed." : file()?.own ? "Saved, and running." : "Running, until the run ends.";
    draw();
  }

  source.oninput = () => {
    if (!opened.has(name)) return;
    [opened.get(name).draft, said] = [source.value, ""];
    draw();
    clearTimeout(timer);
    timer = setTimeout(check, CHECKS_AFTER);
  };
  source.onscroll = () => ($("gutter").scrollTop = source.scrollTop);
  source.onkeydown = (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    apply();
  };
  $("file").onchange = () => open($("file").value);
  $("apply").onclick = apply;
  $("revert").onclick = () => open(name, true);
  addEventListener("beforeunload", (event) => [...opened.values()].some(changed) && event.preventDefault());

  link.on("session", ({ files = [] }) => {
    $("file").replaceChildren(...files.map((one) => element("option", { value: one.name, selected: one.name === name }, one.name + (one.tried ? " (being tried)" : ""))));
    if (!file() && files.length) open((files.find((one) => one.name.endsWith("personality.yaml")) ?? files[0]).name);
    else if (file() && !changed() && file().version !== opened.get(name).version) open(name);
    else if (file() && !changed()) {
      problems = link.latest.session.problems;
      draw();
    }
  });
}
