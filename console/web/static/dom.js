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

export const spoken = (name) => name.replaceAll("_", " ");

export function formatTime(seconds) {
  const whole = Math.floor(seconds);
  const two = (part) => String(Math.floor(part)).padStart(2, "0");
  return `${Math.floor(whole / 3600)}:${two((whole / 60) % 60)}:${two(whole % 60)}`;
}

let toastTimer;
export function toast(text) {
  Object.assign($("toast"), { textContent: text[0].toUpperCase() + text.slice(1), hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => ($("toast").hidden = true), 6000);
}

export const yawOf = ({ z, w }) => 2 * Math.atan2(z, w);

export const cellsOf = (grid) => Uint8Array.from(atob(grid.data), (letter) => letter.charCodeAt(0));
