// The panel by which the operator moves the arm's tool: buttons, keys and a gamepad, with the force that it meets.
import { showAim } from "./arm_views.js";
import { $, capitalised, holdToPress, isTyping, setText } from "./dom.js";

const SENDS_EVERY = 50; // ms; the tool stops by itself if an order is not sent again
const FINE = 0.2; // of the top speed
const DEAD_ZONE = 0.15;
const REFUSAL_SHOWS_FOR = 2500; // ms
const TOUCHING = 2; // N, from which a gamepad rumbles
// For each key: the axis and the sign of a move, and then of a turn.
const KEYS = { KeyI: [0, 1, 1, 1], KeyK: [0, -1, 1, -1], KeyJ: [1, 1, 2, 1], KeyL: [1, -1, 2, -1], KeyU: [2, 1, 0, -1], KeyO: [2, -1, 0, 1] };
const GRIPS = { KeyN: "open", KeyM: "close" };
// As the Gamepad API's standard mapping numbers them.
const MOVES = 4, TURNS = 5;
const PAD_ORDERS = { 0: { grip: "close" }, 1: { grip: "open" }, 8: { end: "give_up" }, 9: { end: "done" } };

export function offerArm(link) {
  const tool = () => link.latest["/thymos/tool"] ?? {};
  const isOn = () => Boolean(tool().active && link.latest.session?.live);
  const held = new Set();
  let number = 0, isShifted = false, wasMoving = false, pressedBefore = new Set(), refusal = { text: "", at: 0 };

  const gamepad = () => [...(navigator.getGamepads?.() ?? [])].find((pad) => pad?.mapping === "standard");

  function motion() {
    const velocity = [0, 0, 0], turn = [0, 0, 0];
    const turning = isShifted || $("arm-turn").checked;
    for (const [moveAxis, moveSign, turnAxis, turnSign] of [...held].map((key) => KEYS[key])) {
      if (turning) turn[turnAxis] += turnSign;
      else velocity[moveAxis] += moveSign;
    }
    const pad = document.hasFocus() && gamepad();
    if (pad && !held.size) {
      const [leftX, leftY, rightX, rightY] = pad.axes.map((axis) => (Math.sign(axis) * Math.max(0, Math.abs(axis) - DEAD_ZONE)) / (1 - DEAD_ZONE));
      if (pad.buttons[TURNS].pressed) turn.splice(0, 3, leftX, -leftY, -rightX);
      else if (pad.buttons[MOVES].pressed) velocity.splice(0, 3, -leftY, -leftX, -rightY);
    }
    const scaled = (parts) => parts.map((part) => Math.max(-1, Math.min(1, part)) * ($("arm-fine").checked ? FINE : 1));
    return { velocity: scaled(velocity), turn: scaled(turn) };
  }

  async function send(extra) {
    if (!isOn()) return;
    const order = motion();
    const isMoving = [...order.velocity, ...order.turn].some(Boolean);
    if (!(isMoving || wasMoving || extra)) return;
    wasMoving = isMoving;
    const keep = extra?.end === "done" ? $("arm-keep").value.trim() : "";
    const answer = await link.request({ do: "tool", order: { ...order, ...extra, keep, number: ++number, seen: tool().time } });
    if (answer.refusal) refusal = { text: answer.refusal, at: performance.now() };
    showHindrance();
  }

  function attendToGamepad() {
    const pad = gamepad();
    const pressed = new Set(Object.keys(PAD_ORDERS).filter((button) => pad?.buttons[button].pressed));
    for (const button of pressed) if (!pressedBefore.has(button) && document.hasFocus()) send(PAD_ORDERS[button]);
    pressedBefore = pressed;
    const force = isOn() ? Math.hypot(...tool().force) : 0;
    if (force > TOUCHING) {
      const strongMagnitude = Math.min(1, force / tool().force_limit);
      pad?.vibrationActuator?.playEffect("dual-rumble", { duration: 2 * SENDS_EVERY, strongMagnitude }).catch(() => {});
    }
  }

  function showHindrance() {
    const isFresh = refusal.text && performance.now() - refusal.at < REFUSAL_SHOWS_FOR;
    const text = isFresh ? refusal.text : tool().hindrance && `${tool().hindrance}.`;
    setText($("arm-hindrance"), capitalised(text || ""));
  }

  function change(act) {
    act();
    for (const button of $("arm-pad").children) button.classList.toggle("held", held.has(button.dataset.key));
    send();
  }
  const press = (key) => isOn() && !held.has(key) && change(() => held.add(key));
  const letGo = (key) => held.has(key) && change(() => held.delete(key));
  const letGoOfAll = () => [...held].forEach(letGo);

  addEventListener("keydown", (event) => {
    isShifted = event.shiftKey;
    const typing = isTyping(event);
    if (event.ctrlKey || event.metaKey || event.altKey) letGoOfAll(); // some systems then send no keyup
    else if (typing || event.repeat) return;
    else if (event.code in KEYS) press(event.code);
    else if (event.code in GRIPS && tool().has_gripper) send({ grip: GRIPS[event.code] });
  });
  addEventListener("keyup", (event) => ((isShifted = event.shiftKey), letGo(event.code)));
  for (const kind of ["blur", "contextmenu"]) addEventListener(kind, () => ((isShifted = false), letGoOfAll()));
  document.addEventListener("visibilitychange", letGoOfAll);
  holdToPress($("arm-pad"), press, letGo);
  $("arm-turn").onchange = () => {
    for (const button of $("arm-pad").children) setText(button.firstChild, button.dataset[$("arm-turn").checked ? "turn" : "move"]);
  };
  $("arm-open").onclick = () => send({ grip: "open" });
  $("arm-close").onclick = () => send({ grip: "close" });
  $("arm-done").onclick = () => send({ end: "done" });
  $("arm-give-up").onclick = () => send({ end: "give_up" });
  setInterval(() => (attendToGamepad(), send()), SENDS_EVERY);

  link.on("/thymos/tool", (now) => {
    $("arm").hidden = !now.active;
    if (!now.active) return letGoOfAll();
    const force = Math.hypot(...now.force);
    const limit = now.force_limit;
    Object.assign($("arm-meter"), { max: limit, low: 0.4 * limit, high: 0.75 * limit, value: force });
    setText($("arm-why"), now.why || "The robot is waiting for you to move its tool.");
    setText($("arm-left"), `It waits ${Math.ceil(now.seconds_left)} s more`);
    setText($("arm-force"), `${force.toFixed(1)} N of ${limit.toFixed(0)}`);
    const [ahead, left, up] = now.force.map((part) => Math.round(part) || 0);
    const facts = [
      `Pushed ${ahead} N ahead, ${left} left, ${up} up`,
      `round trip ${Math.round(100 * now.round_trip) * 10} ms`,
      `${(100 * now.speed).toFixed(1)} cm/s`,
      `${Math.round(now.stiffness / 10) * 10} N/m`,
      now.has_gripper && (now.holding ? "holding something" : now.gripping ? "fingers closed" : "fingers open"),
      now.mode && `hands: ${now.mode}${now.sign ? `, showing ${now.sign}` : ""}`,
      gamepad() && "gamepad: hold LB to move, RB to turn",
    ];
    setText($("arm-facts"), facts.filter(Boolean).join(" · "));
    $("arm-open").hidden = $("arm-close").hidden = !now.has_gripper;
    showAim(now);
    showHindrance();
  });
}
