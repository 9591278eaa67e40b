// The header: what it is doing, the emergency stop, pausing, speed and a replay's slider. And driving by hand.
import { $, element, formatTime, holdToPress, isTyping, setText, toast } from "./dom.js";

const SPEEDS = [0.25, 0.5, 1, 2, 5, 10, 20];
const RESENDS_EVERY = 100; // ms; the robot stops by itself if a drive is not sent again
const KEYS = { KeyW: [0.8, 0], KeyS: [-0.4, 0], KeyA: [0, 0.7], KeyD: [0, -0.7] };

export function offerControls(link) {
  const session = () => link.latest.session ?? { live: true };
  const state = () => link.latest["/thymos/state"] ?? {};
  const still = () => (session().live ? state().paused : !session().speed);
  const halt = () => session().live && !link.tell({ do: "emergency_stop" }) && toast("there is no connection, so the stop was NOT sent.");

  $("halt").onclick = halt;
  addEventListener("keydown", ({ key }) => key === "Escape" && halt());
  $("release").onclick = () => link.tell({ do: "release" });
  $("resume").onclick = () => link.ask({ do: "resume" });
  $("pause").onclick = () => {
    if (session().live) link.ask({ do: still() ? "resume" : "pause" });
    else link.ask({ do: "speed", speed: still() ? Number($("speed").value) : 0 });
  };
  $("step").onclick = () => (session().live ? link.ask({ do: "step" }) : link.tell({ do: "seek", time: link.time + 0.1 }));
  $("speed").onchange = () => (session().live || !still()) && link.ask({ do: "speed", speed: Number($("speed").value) });

  let soughtAt = 0;
  $("seek").oninput = () => {
    soughtAt = performance.now();
    link.tell({ do: "seek", time: Number($("seek").value) });
  };

  link.on("session", ({ live, speed, end, cut_off }) => {
    document.body.classList.toggle("replay", !live);
    const chosen = speed || Number($("speed").value) || 1;
    const speeds = [...new Set([...SPEEDS, chosen])].sort((a, b) => a - b);
    const options = speed === null ? [element("option", {}, "max")] : speeds.map((value) => element("option", { value, selected: value === chosen }, `${value}×`));
    $("speed").replaceChildren(...options);
    $("speed").disabled = speed === null;
    if (!live) {
      $("seek").max = end;
      setText($("end"), formatTime(end) + (cut_off ? " (cut off)" : ""));
    }
  });
  link.on("frame", () => {
    const { live } = session();
    const { doing = "", clock = "", latched = false, paused, held } = state();
    setText($("name"), link.latest["/thymos/face"]?.name ?? "Thymos");
    setText($("clock"), live ? clock : `${clock} · replay`);
    setText($("doing"), doing);
    setText($("pause"), still() ? (live ? "Carry on" : "Play") : "Pause");
    setText($("elapsed"), formatTime(link.time));
    $("pause").disabled = live && latched;
    $("step").disabled = live ? !paused || latched : !still();
    $("resume").hidden = !held || paused;
    $("release").hidden = !latched;
    document.body.classList.toggle("latched", latched);
    if (performance.now() - soughtAt > 400) $("seek").value = link.time;
  });
}

export function offerDriving(link) {
  const held = new Set();
  const send = () => {
    const sum = (axis) => [...held].reduce((total, key) => total + KEYS[key][axis], 0);
    link.tell({ do: "drive", ahead: sum(0), left: sum(1), sent: Date.now() / 1000 });
    for (const button of $("pad").children) button.classList.toggle("held", held.has(button.dataset.key));
  };
  const press = (key) => link.latest.session?.live && !held.has(key) && held.add(key) && send();
  const letGo = (key) => held.delete(key) && send();
  const letGoOfAll = () => [...held].forEach(letGo);

  addEventListener("keydown", (event) => {
    const typing = isTyping(event);
    if (event.ctrlKey || event.metaKey || event.altKey) letGoOfAll(); // some systems then send no keyup
    else if (event.code in KEYS && !typing) press(event.code);
  });
  addEventListener("keyup", (event) => letGo(event.code));
  for (const kind of ["blur", "contextmenu"]) addEventListener(kind, letGoOfAll);
  document.addEventListener("visibilitychange", letGoOfAll);
  holdToPress($("pad"), press, letGo);
  setInterval(() => held.size && send(), RESENDS_EVERY);
  link.on("/thymos/world", ({ moves }) => ($("pad").hidden = $("world-hint").hidden = !moves));
}
