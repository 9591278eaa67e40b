// Small helpers. Text always goes in as text, never as markup.

export const $ = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/** Give a list just these items, in this order. The one that has the focus is never moved, since that would take it away. */
export function arrange(list, items) {
  const wanted = new Set(items);
  for (const child of [...list.children]) if (!wanted.has(child)) child.remove();
  const focused = items.find((item) => item.parentNode === list && item.contains(document.activeElement));
  let next = list.firstChild;
  for (const item of items) {
    if (item === next || item === focused) next = item.nextSibling;
    else list.insertBefore(item, next);
  }
}

/** For a button that is replaced by another's once it is pressed: a double click counts as one. */
export const singleClick = (action) => (event) => event.detail > 1 || action();

/** Each button of a pad presses its `data-key` for as long as a pointer, Space or Enter holds it. */
export function holdToPress(pad, press, letGo) {
  for (const button of pad.children) {
    const { key } = button.dataset;
    button.onpointerdown = () => press(key);
    button.onkeydown = (event) => [" ", "Enter"].includes(event.key) && press(key);
    button.onpointerup = button.onpointerleave = button.onpointercancel = button.onblur = () => letGo(key);
    button.onkeyup = (event) => [" ", "Enter"].includes(event.key) && letGo(key);
    button.oncontextmenu = (event) => (event.preventDefault(), event.stopPropagation()); // a long touch
  }
}

/** Whether a key is meant for a field or a list, and so must not move the robot. */
export const isTyping = (event) => event.target.matches("textarea, select, input:not([type=range], [type=checkbox]), #tasks, #tasks *");

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const spoken = (name) => name.replaceAll("_", " ");

export function formatTime(seconds) {
  const whole = Math.floor(seconds);
  const two = (part) => String(Math.floor(part)).padStart(2, "0");
  return `${Math.floor(whole / 3600)}:${two((whole / 60) % 60)}:${two(whole % 60)}`;
}

let toastTimer;
export function toast(text) {
  Object.assign($("toast"), { textContent: capitalised(text), hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => ($("toast").hidden = true), 6000);
}

export const yawOf = ({ z, w }) => 2 * Math.atan2(z, w);

export const cellsOf = (grid) => Uint8Array.from(atob(grid.data), (letter) => letter.charCodeAt(0));
