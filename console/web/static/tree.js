// The live tree. Each node's state shows as a mark and a colour, and only the rows that change are touched.
import { $, element, formatTime, setText } from "./dom.js";

const STATES = { R: ["▶", "running"], S: ["✓", "succeeded"], F: ["✕", "failed"], H: ["■", "halted"], K: ["»", "skipped"], ".": ["·", "idle"] };
const CALL = /^\w+\(.*\)$/; // the name of a plan's step, which has its values already

export function showTree(link) {
  let rows = [];
  let shown = "";

  function showStatuses() {
    const { statuses = "" } = link.latest["/thymos/statuses"] ?? {};
    if (statuses.length !== rows.length) return;
    let began;
    rows.forEach(({ box, mark }, index) => {
      const letter = statuses[index];
      if (letter === shown[index]) return;
      [mark.textContent, mark.ariaLabel] = STATES[letter];
      box.className = letter === "." ? "" : letter;
      if ($("follow").checked) box.open = letter === "R" || index === 0;
      if (letter === "R") began = mark;
    });
    shown = statuses;
    if (began && $("follow").checked) {
      const [row, frame] = [began, $("tree")].map((one) => one.getBoundingClientRect());
      if (row.top < frame.top || row.bottom > frame.bottom - 40) $("tree").scrollTop += row.top - frame.top - frame.height / 2;
    }
  }

  function showBlackboard() {
    const { entries = [] } = link.latest["/thymos/blackboard"] ?? {};
    const pairs = entries.flatMap(({ key, value, owner }) => [element("dt", { title: owner }, owner ? `${owner.split("/").at(-1).replace(/\(.*\)$/, "")}: ${key}` : key), element("dd", {}, value)]);
    $("entries").replaceChildren(...(pairs.length ? pairs : [element("dt", {}, "Nothing is written on it yet.")]));
    const values = rows.map(() => []);
    for (const { key, value, nodes } of entries.filter(({ value }) => value)) for (const index of nodes) values[index]?.push(`${key} = ${value}`);
    rows.forEach((row, index) => setText(row.values, values[index].join(", ")));
  }

  link.on("/thymos/tree", ({ nodes }) => {
    const parents = new Set(nodes.map((node) => node.parent));
    // Each step of a task grafts a tree. The rest stays folded, scrolled and focused as it was.
    const before = new Map(rows.map(({ path, box }) => [path, box]));
    const focused = rows.find(({ box }) => box.firstChild === document.activeElement)?.path;
    const scrolled = $("tree").scrollTop;
    $("tree").replaceChildren();
    [rows, shown] = [[], ""];
    nodes.forEach(({ parent, name, type, where, ports }, index) => {
      const [mark, values] = [element("span", { className: "mark", role: "img" }), element("small", { className: "value" })];
      const wires = ports.map((port) => `${port.name}="${port.wire}"`).join(" ");
      const isCall = CALL.test(name);
      const about = `${name === type ? "" : type} ${isCall ? "" : wires}`.trim();
      values.hidden = isCall;
      const folds = parents.has(index);
      const row = element(folds ? "summary" : "span", { className: "row", title: isCall ? `${where} ${wires}` : where }, element("span", { className: "title" }, mark, name), element("small", {}, about), values);
      const path = `${rows[parent]?.path ?? ""}/${rows[parent]?.box.children.length ?? 0} ${name}`;
      const box = element(folds ? "details" : "div", { open: before.get(path)?.open ?? true }, row);
      if (folds) row.onclick = () => void ($("follow").checked = false);
      (rows[parent]?.box ?? $("tree")).append(box);
      rows.push({ path, box, mark, values });
      if (path === focused) row.focus({ preventScroll: true });
    });
    $("tree").scrollTop = scrolled;
    showStatuses();
    showBlackboard();
  });
  link.on("/thymos/statuses", showStatuses);
  link.on("/thymos/blackboard", showBlackboard);
  $("follow").onchange = () => {
    shown = "";
    for (const { box } of rows) box.open = true;
    showStatuses();
  };

  link.on("afresh", () => ($("failure").hidden = true));
  link.on("/log", ({ timestamp, level, message, details }) => {
    if (!details.trouble && level < 4) return;
    $("failure").replaceChildren(element("b", {}, `Last failure, at ${formatTime(timestamp.sec)}: `), message);
    $("failure").hidden = false;
  });
}
