// Each need against its desired range, and the goals and tasks that it has worked on.
import { $, element, formatTime, setText, spoken } from "./dom.js";

const KEPT = 200;
const percent = (share) => `${100 * share}%`;

function needRow(link, name) {
  const slider = (end) => element("input", { type: "range", min: 0, max: 1, step: 0.01, className: "live-only", ariaLabel: `${spoken(name)}: ${end} of the desired range` });
  const [low, high] = [slider("bottom"), slider("top")];
  const [band, level, value] = [element("i", { className: "band" }), element("i", { className: "level" }), element("output", { ariaLive: "off" })];
  const track = element("div", { className: "track" }, element("i", { className: "rail" }), band, level, low, high);
  const row = element("div", { className: "need" }, element("span", {}, spoken(name)), track, value);
  const drawBand = () => Object.assign(band.style, { left: percent(low.value), width: percent(high.value - low.value) });
  let [movedAt, timer] = [-Infinity, 0];

  low.oninput = high.oninput = ({ target }) => {
    if (target === low) low.value = Math.min(low.value, high.value - 0.02);
    else high.value = Math.max(high.value, Number(low.value) + 0.02);
    movedAt = performance.now();
    drawBand();
    timer ||= setTimeout(() => {
      timer = 0;
      link.ask({ do: "range", need: name, low: Number(low.value), high: Number(high.value) });
    }, 100);
  };
  const show = (need) => {
    if (performance.now() - movedAt > 1000) [low.value, high.value] = [need.low, need.high];
    drawBand();
    level.style.width = percent(need.motivation);
    const outside = need.motivation > need.high ? " ▲" : need.motivation < need.low ? " ▼" : "";
    row.classList.toggle("outside", Boolean(outside));
    setText(value, need.motivation.toFixed(2) + outside);
  };
  return { row, show };
}

export function showNeeds(link) {
  let rows = new Map();
  link.on("/thymos/state", ({ needs, battery, charging }) => {
    if (needs.map((need) => need.name).join() !== [...rows.keys()].join()) {
      rows = new Map(needs.map(({ name }) => [name, needRow(link, name)]));
      $("needs").replaceChildren(...[...rows.values()].map(({ row }) => row));
    }
    for (const need of needs) rows.get(need.name).show(need);
    setText($("battery"), `Battery ${Math.round(100 * battery)}%${charging ? ", charging" : ""}`);
  });
}

export function showTimeline(link) {
  const list = $("timeline");
  link.on("afresh", () => list.replaceChildren());
  link.on("/log", ({ timestamp, details: { goal, duty, why, ending } }) => {
    const name = goal ?? duty;
    if (!name) return;
    let item = [...list.children].find((one) => one.dataset.name === name && one.className === "now");
    const again = list.firstChild?.dataset.name === name && list.firstChild.lastChild.textContent === `because ${why}`;
    if (why && again) item = list.firstChild; // standing by, again and again, is told once
    else if (why || (!item && ending === "missed")) {
      const parts = [element("time", {}, formatTime(timestamp.sec)), element("b", {}, spoken(name)), element("small")];
      list.prepend((item = element("li", {}, ...parts, element("p", {}, why ? `because ${why}` : ""))));
      item.dataset.name = name;
      if (list.children.length > KEPT) list.lastChild.remove();
    }
    if (item) item.className = item.querySelector("small").textContent = ending ?? "now";
  });
  link.on("/log", ({ timestamp, details: { task, words, by, status, reason } }) => {
    if (!status || by === "duty" || ["scheduled", "queued"].includes(status)) return; // a duty has events of its own
    let item = [...list.children].find((one) => one.dataset.task === task);
    if (!item || (status === "running" && item.className !== "now")) {
      list.prepend((item = element("li", {}, element("time", {}, formatTime(timestamp.sec)), element("b", { title: words }, words), element("small"), element("p"))));
      item.dataset.task = task;
      if (list.children.length > KEPT) list.lastChild.remove();
    }
    item.className = item.querySelector("small").textContent = status === "running" ? "now" : status;
    item.lastChild.textContent = `because ${by === "operator" ? "the operator" : by} asked${reason && status !== "done" ? `; ${reason}` : ""}`;
  });
}
