// The task list. A task keeps its row while it is unfinished, so that news does not take the focus from a button.
import { $, arrange, element, setText, singleClick, spoken } from "./dom.js";
import { formatCount, formatMoment, REPEATS } from "./task_words.js";

const MOVES = { first: ["⤒", "Do next"], up: ["↑", "Move up"], down: ["↓", "Move down"] };
const MARKS = { finished: ["✓", "finished"], present: ["▶", "present step"], failed: ["✕", "failed"], ahead: ["·", "not done"] };

const isWaiting = ({ status }) => status === "queued" || status === "paused";

function stepState({ status, steps_done }, index) {
  if (index !== steps_done) return index < steps_done ? "finished" : "ahead";
  return { running: "present", paused: "present", failed: "failed" }[status] ?? "ahead";
}

function stepItem(task, step, index) {
  const state = stepState(task, index);
  const [mark, ariaLabel] = MARKS[state];
  const words = element("span", {}, element("b", {}, spoken(step.do)), " ", step.values);
  return element("li", { className: state }, element("span", { className: "mark", role: "img", ariaLabel }, mark), words);
}

function facts({ by, due, deadline, repeats, priority }, today) {
  const all = [
    { operator: "by the operator", duty: "a duty" }[by] ?? `by ${by}`,
    due && `due ${formatMoment(due, today)}`,
    deadline && `deadline ${formatMoment(deadline, today)}`,
    repeats && `repeats ${REPEATS[repeats] ?? repeats}`,
    priority && `priority ${priority}`,
  ];
  return all.filter(Boolean).join(" · ");
}

function taskRow(link, id) {
  const [words, about, reason, answer] = ["words", "about", "reason", "answer"].map((className) => element("p", { className }));
  const steps = element("ol", { className: "steps" });
  const button = ([mark, title]) => element("button", { title }, mark);
  const moves = Object.fromEntries(Object.entries(MOVES).map(([to, look]) => [to, button(look)]));
  const cancel = button(["✕", "Cancel"]);
  const buttons = element("div", { className: "buttons live-only" }, ...Object.values(moves), cancel);
  const item = element("li", {}, buttons, words, about, reason, answer, steps);
  let drawn = "";

  for (const [to, one] of Object.entries(moves)) one.onclick = () => one.ariaDisabled === "true" || link.ask({ do: "move_task", task: id, to });
  cancel.onclick = singleClick(() => link.ask({ do: "cancel_task", task: id }));

  function show(task, today, isOver) {
    const news = JSON.stringify([task, today]);
    if (news === drawn) return;
    drawn = news;
    item.className = `task ${task.status}`;
    setText(words, (words.title = task.words));
    about.replaceChildren(element("span", { className: "status" }, task.status), " ", facts(task, today));
    setText(reason, task.reason);
    setText(answer, task.answer && `Answer: ${task.answer}`);
    const showsSteps = !isOver || (task.status !== "done" && task.steps.length > 1);
    steps.replaceChildren(...(showsSteps ? task.steps.map((step, index) => stepItem(task, step, index)) : []));
    for (const one of buttons.children) one.ariaLabel = `${one.title}: ${task.words}`;
    for (const one of Object.values(moves)) one.hidden = !isWaiting(task);
    buttons.hidden = isOver;
  }

  /** Not `disabled`, which would take the focus from a button that has just moved its task to the end. */
  function allowMoves(up, down) {
    moves.first.ariaDisabled = moves.up.ariaDisabled = String(!up);
    moves.down.ariaDisabled = String(!down);
  }

  return { item, show, allowMoves };
}

export function showTasks(link) {
  let rows = new Map();

  link.on("/thymos/tasks", (news) => {
    const { today, ready, scheduled, finished, more_ready, more_scheduled } = news;
    const focused = $("task-lists").contains(document.activeElement) ? document.activeElement : null;
    const before = rows;
    rows = new Map();
    for (const [name, tasks] of Object.entries({ ready, scheduled, finished })) {
      const items = tasks.map((task) => {
        const key = `${name} ${task.id}`;
        const row = before.get(key) ?? taskRow(link, task.id);
        rows.set(key, row);
        row.show(task, today, name === "finished");
        return row.item;
      });
      arrange($(name), items);
    }
    const waiting = ready.filter(isWaiting);
    waiting.forEach(({ id }, index) => rows.get(`ready ${id}`).allowMoves(index > 0, index < waiting.length - 1 + more_ready));
    // If its button has gone, the focus goes to the list: not to another task's button, nor to where keys drive.
    if (focused && !focused.offsetParent) $("task-lists").focus({ preventScroll: true });

    const count = ready.length + scheduled.length + more_ready + more_scheduled;
    setText($("task-count"), count ? `${formatCount(count)} unfinished` : "");
    for (const [id, more] of [["more-ready", more_ready], ["more-scheduled", more_scheduled]]) {
      setText($(id), `And ${formatCount(more)} more.`);
      $(id).hidden = !more;
    }
    $("no-tasks").hidden = count > 0;
    $("scheduled-title").hidden = !scheduled.length;
    $("finished-title").hidden = !finished.length;
    $("tasks").hidden = false; // a recording may have no such topic
  });
}
