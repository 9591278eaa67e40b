// A face that shows the mood. Pleasure bends the mouth, and arousal opens the eyes.
import { $, element, setText } from "./dom.js";

function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.append(...children);
  return made;
}

export function showFace(link) {
  const eyes = [54, 106].map((cx) => shape("ellipse", { cx, cy: 50, rx: 11, ry: 15 }));
  const [mouth, brows] = [shape("path", { class: "mouth" }), shape("path", {})];
  const caption = element("figcaption");
  const picture = shape("svg", { viewBox: "0 0 160 120", "aria-hidden": true }, shape("g", { class: "eyes" }, ...eyes), brows, mouth);
  $("face").append(picture, caption);

  link.on("/thymos/face", ({ name, mood, pleasure, arousal, speaking }) => {
    const glum = mood === "negative";
    const smile = glum ? Math.min(-8, -10 + 14 * pleasure) : Math.max(8, 16 + 16 * pleasure);
    for (const eye of eyes) eye.setAttribute("ry", (glum ? 11 : 14) + 5 * arousal);
    mouth.setAttribute("d", `M56 ${88 - smile / 4} q24 ${smile} 48 0`);
    brows.setAttribute("d", glum ? "M40 32 L62 25 M120 32 L98 25" : "");
    $("face").className = `${mood} ${speaking ? "speaking" : ""}`;
    const word = glum ? (arousal > 0.3 ? "on edge" : "low") : arousal > 0.3 ? "cheerful" : "content";
    setText(caption, `${name} is ${word}`);
    document.title = name;
  });
}
