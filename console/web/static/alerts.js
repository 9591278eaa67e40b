// The header's banners: the alerts, and the work that the robot will go on with after an emergency stop.
import { $, arrange, element, setText, singleClick } from "./dom.js";
import { formatCount, formatMoment } from "./task_words.js";

export function showAlerts(link) {
  let items = new Map();

  function alertItem({ id, text }) {
    const dismiss = element("button", { className: "live-only", ariaLabel: `Dismiss: ${text}` }, "Dismiss");
    dismiss.onclick = singleClick(() => link.ask({ do: "dismiss", alerts: [id] }));
    return element("li", {}, element("p", {}, element("b", {}, "Alert"), " ", element("time"), " ", text), dismiss);
  }

  function showTimes() {
    const { today } = link.latest["/thymos/tasks"] ?? {};
    for (const { id, time } of link.latest["/thymos/alerts"]?.alerts ?? []) {
      if (items.has(id)) setText(items.get(id).querySelector("time"), formatMoment(time, today));
    }
  }

  link.on("/thymos/alerts", ({ alerts, more }) => {
    const focused = $("alerts").contains(document.activeElement) ? document.activeElement : null;
    items = new Map(alerts.map((alert) => [alert.id, items.get(alert.id) ?? alertItem(alert)]));
    showTimes();
    arrange($("alert-list"), [...items.values()]);
    setText($("alert-count"), `${formatCount(alerts.length + more)} alerts${more ? `, of which these are the latest ${alerts.length}` : ""}`);
    setText($("dismiss-all"), `Dismiss these ${alerts.length}`);
    $("alert-bar").hidden = alerts.length < 3;
    $("alerts").hidden = !alerts.length;
    if (focused && !focused.offsetParent) $("alerts").focus();
  });
  link.on("/thymos/tasks", showTimes);
  $("dismiss-all").onclick = singleClick(() => link.ask({ do: "dismiss", alerts: [...items.keys()] }));
}

export function offerDropping(link) {
  const tasks = () => link.latest["/thymos/tasks"];
  $("drop").onclick = singleClick(() => link.ask({ do: "cancel_task", task: tasks().next_id }));

  link.on("frame", () => {
    const { latched, waiting, held } = link.latest["/thymos/state"] ?? {};
    $("coming").hidden = !(tasks() && (latched || waiting));
    if ($("coming").hidden) return;
    const { next_id, next_words } = tasks();
    const when = held ? "When told to carry on" : latched ? "After the release" : "In a few seconds";
    setText($("coming-words"), next_id ? `${when}, it will go on with “${next_words}”.` : `${when}, it may move. It has no task to go on with.`);
    $("drop").hidden = !next_id;
  });
}
